using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Maps;

/// <summary>What an export holds. Features are made as they are read, so a large farm is never held whole.</summary>
internal sealed class MapFeatures(TracedNetwork network, UnitSet units)
{
    public const string PipeColor = "#ffffff";

    private const string FeederColor = "#d55e00";

    /// <summary>A line that is shorter than so many metres is a point.</summary>
    private const double Dot = 1e-3;

    /// <summary>The inlet, and each pipe in sections of one bore.</summary>
    public IEnumerable<MapFeature> Pipes() =>
        network
            .Pipes.SelectMany(SectionsOf)
            .Prepend(new("inlet", "the inlet", "Water enters here", Placed([network.Inlet]), FeederColor, []));

    /// <summary>Each run of neighbours that take one length of one tubing, from its first outlet to its last.</summary>
    public IEnumerable<MapFeature> Runs()
    {
        IEnumerable<double> lengths = network.Laterals.SelectMany(RunsOf, (_, run) => run.Meters);
        var scale = ColorScale.OfLengths("Cut length", units.TubeLength, lengths);
        return network.Laterals.SelectMany(RunsOf, (row, run) => Feature(row, run, scale));
    }

    public long Count() =>
        network.Pipes.Sum(pipe => (long)pipe.Layout.Sections.Count) + network.Laterals.SelectMany(RunsOf).Count();

    private static IEnumerable<Run> RunsOf(TracedPipe row)
    {
        Run? open = null;
        foreach ((int outlet, Emitter emitter) in row.Lateral!.Emitters.Index())
        {
            if (open is not null && emitter.CutLength?.Meters == open.Meters && open.Tubing.Equals(emitter.CutFrom))
            {
                continue;
            }

            if (open is not null)
            {
                yield return open with
                {
                    Last = outlet - 1,
                };
            }

            open = emitter.CutLength is { } length ? new(outlet, outlet, length.Meters, emitter.CutFrom!) : null;
        }

        if (open is not null)
        {
            yield return open with
            {
                Last = row.Layout.OutletCount - 1,
            };
        }
    }

    private static double Tidy(double value) => Math.Round(value, 4);

    private MapFeature Feature(TracedPipe row, Run run, ColorScale scale)
    {
        string outlets =
            run.First == run.Last
                ? Invariant($"outlet {run.First + 1}")
                : Invariant($"outlets {run.First + 1}–{run.Last + 1}");
        double from = row.DistanceOf(run.First);
        double to = row.DistanceOf(run.Last);
        return new(
            "run",
            $"{units.TubeLength.ToCut(run.Meters)} {units.TubeLength.Symbol}: {row.Name}, {outlets}",
            $"{Say.Count(run.Last - run.First + 1, "tube")}, {units.Distance.Span(from, to)} along the lateral",
            Placed(row.Between(from, to)),
            scale.ColorOf(scale.ClassOf(run.Meters)),
            [
                ("pipe", row.Name),
                ("cutLengthCm", Tidy(run.Meters * 100)),
                ("tubeBoreMm", Tidy(run.Tubing.InnerDiameter.Millimeters)),
                ("firstOutlet", run.First + 1),
                ("lastOutlet", run.Last + 1),
                ("fromM", Tidy(from)),
                ("toM", Tidy(to)),
            ]
        );
    }

    private IEnumerable<MapFeature> SectionsOf(TracedPipe pipe)
    {
        double from = pipe.Start;
        int outlets = 0;
        foreach (LayoutSection section in pipe.Layout.Sections)
        {
            double to = pipe.DistanceOf(outlets + section.OutletCount - 1);
            string bore = units.Bore.Text(section.InnerDiameter.Meters, Say.AsGiven);
            yield return new(
                pipe.Role.ToString().ToLowerInvariant(),
                pipe.Name,
                $"{units.Distance.Text(to - from)} of {bore} bore",
                Placed(pipe.Between(from, to)),
                pipe.Role == PipeRole.Lateral ? PipeColor : FeederColor,
                [
                    ("pipe", pipe.Name),
                    ("innerDiameterMm", Tidy(section.InnerDiameter.Millimeters)),
                    ("firstOutlet", outlets + 1),
                    ("lastOutlet", outlets + section.OutletCount),
                    ("fromM", Tidy(from - pipe.Start)),
                    ("toM", Tidy(to - pipe.Start)),
                ]
            );
            from = to;
            outlets += section.OutletCount;
        }
    }

    private Position[] Placed(PlanePoint[] line)
    {
        bool isPoint = Array.TrueForAll(line, corner => (corner - line[0]).Length < Dot);
        return Array.ConvertAll(isPoint ? line[..1] : line, network.Plane.ToPosition);
    }

    private sealed record Run(int First, int Last, double Meters, Tubing Tubing);
}
