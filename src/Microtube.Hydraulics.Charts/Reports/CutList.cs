using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Microtube.Hydraulics.Charts;

/// <summary>The microtubes of a network, in runs of neighbours that are alike.</summary>
internal sealed class CutList(Network network, UnitSet units)
{
    private readonly Run[] _runs = [.. network.AllLaterals.SelectMany(RunsOf)];

    public bool IsEmpty => _runs.Length == 0;

    public string Lying =>
        Tubings.DistinctBy(tubing => tubing.Winding).Count() == 1
            ? Tubings[0].Winding.ToString(units.Kind)
            : "as their tubing says below";

    private Tubing[] Tubings => field ??= [.. _runs.Select(run => run.Tubing).Distinct()];

    /// <summary>What each tubing is, where the runs name several.</summary>
    public IEnumerable<(string Name, string Value)> Legend() =>
        Tubings.Length > 1 ? Tubings.Select(tubing => (NameOf(tubing), tubing.ToString(units.Kind))) : [];

    /// <summary>Every run, with where it lies and a box to tick.</summary>
    public SummaryTable Runs()
    {
        string[] Row(int index)
        {
            Run run = _runs[index];
            IReadOnlyList<Length> positions = network.AllLaterals[run.Lateral].Layout.Positions;
            string[] cells =
            [
                run.Count == 1 ? Invariant($"{run.First + 1}") : Invariant($"{run.First + 1}–{run.First + run.Count}"),
                units.Distance.Number(positions[run.First].Meters),
                units.Distance.Number(positions[run.First + run.Count - 1].Meters),
                LengthOf(run),
                Invariant($"{run.Count}"),
                "☐",
            ];
            return network is Lateral ? cells : [NameOf(run.Lateral), .. cells];
        }

        string[] columns =
        [
            "Outlets",
            units.Distance.Title("From"),
            units.Distance.Title("To"),
            units.TubeLength.Title("Cut to"),
            "Tubes",
            "Done",
        ];
        return new(network is Lateral ? columns : ["Lateral", .. columns], _runs.Length, Row)
        {
            MaxRows = int.MaxValue,
        };
    }

    /// <summary>How many tubes to cut of each length, longest first.</summary>
    public SummaryTable Counts()
    {
        IGrouping<(Tubing, double), Run>[] alike =
        [
            .. _runs.OrderByDescending(run => run.Meters).GroupBy(run => (run.Tubing, run.Meters)),
        ];
        string[] Row(int index) => [LengthOf(alike[index].First()), Invariant($"{alike[index].Sum(run => run.Count)}")];
        return new([units.TubeLength.Title("Length"), "Tubes"], alike.Length, Row) { MaxRows = int.MaxValue };
    }

    private static List<Run> RunsOf(Lateral lateral, int index)
    {
        List<Run> runs = [];
        foreach ((int outlet, Emitter emitter) in lateral.Emitters.Index())
        {
            if (emitter is not { CutFrom: { } tubing, CutLength.Meters: double meters })
            {
                continue;
            }

            if (
                runs is [.., Run last]
                && last.First + last.Count == outlet
                && last.Meters == meters
                && last.Tubing.Equals(tubing)
            )
            {
                runs[^1] = last with { Count = last.Count + 1 };
            }
            else
            {
                runs.Add(new(index, outlet, Count: 1, tubing, meters));
            }
        }

        return runs;
    }

    private string LengthOf(Run run) =>
        units.TubeLength.ToCut(run.Meters) + (Tubings.Length > 1 ? $" of {NameOf(run.Tubing)}" : "");

    private string NameOf(Tubing tubing) => Invariant($"tubing {Array.IndexOf(Tubings, tubing) + 1}");

    private string NameOf(int lateral) =>
        network is Subunit block
            ? Invariant($"{lateral + 1}: {block.LateralPlaces[lateral]}")
            : network.NameOfLateral(lateral + 1);

    private readonly record struct Run(int Lateral, int First, int Count, Tubing Tubing, double Meters);
}
