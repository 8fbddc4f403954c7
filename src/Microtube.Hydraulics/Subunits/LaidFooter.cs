using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <summary>A footer on the ground of one block: the pipes that it and its tails make there.</summary>
internal sealed class LaidFooter
{
    /// <summary>The share by which rounding may carry a rise past its length.</summary>
    private const double Rounding = 1e-10;

    /// <param name="footer">The footer.</param>
    /// <param name="side">Its side.</param>
    /// <param name="rows">The laterals on that side.</param>
    /// <param name="changed">The argument to blame.</param>
    public LaidFooter(Footer footer, ManifoldSide side, JoinedRow[] rows, string changed)
    {
        Footer = footer;
        Side = side;
        Rows = rows;
        if (footer.Layout.OutletCount != rows.Length)
        {
            throw new ArgumentException(
                $"The footer has {Say.Count(footer.Layout.OutletCount, "join")}, and its side of the block "
                    + $"{Say.Count(rows.Length, "lateral")}; it needs one for each. Set the footer last.",
                changed
            );
        }

        Array.ForEach(rows, row => RequireTailToReach(row, changed));
        var tailOfPipe = new Dictionary<PipeLayout, PipeLayout>(ReferenceEqualityComparer.Instance);
        Tails = Array.ConvertAll(rows, row =>
            tailOfPipe.TryGetValue(row.Layout, out PipeLayout? known)
                ? known
                : tailOfPipe[row.Layout] = TailOf(row.Layout)
        );
        Heights = Array.ConvertAll(rows, row => row.HeightOfEnd(footer.TailMeters));
        Layout = LayOut(changed);
    }

    public Footer Footer { get; }

    public ManifoldSide Side { get; }

    public JoinedRow[] Rows { get; }

    public PipeLayout[] Tails { get; }

    /// <summary>The height of each join above the block's inlet.</summary>
    public double[] Heights { get; }

    /// <summary>Its pipe from the block's inlet where it is fed, and otherwise from its first join.</summary>
    public PipeLayout Layout { get; }

    public bool IsFed => Footer.FeedMeters is not null;

    /// <summary>What a message calls its <see cref="Layout"/>, along which distances start at any feed's inlet.</summary>
    public string Role => $"the {(Side == ManifoldSide.Main ? "" : "opposite ")}{(IsFed ? "feed and " : "")}footer";

    public CompiledFooter Compile(Fluid fluid)
    {
        var compiled = Tails
            .Distinct<PipeLayout>(ReferenceEqualityComparer.Instance)
            .ToDictionary<PipeLayout, PipeLayout, CompiledPipe>(
                tail => tail,
                tail => tail.Data.Compile(fluid),
                ReferenceEqualityComparer.Instance
            );
        return new(
            Layout.Data.Compile(fluid),
            IsFed,
            Array.ConvertAll(Rows, row => row.Index),
            Array.ConvertAll(Tails, tail => compiled[tail]),
            Array.ConvertAll(Heights, height => fluid.Weight * height)
        );
    }

    private PipeLayout TailOf(PipeLayout row)
    {
        LayoutData data = row.Data;
        var section = new PipeSection(data.Sections.Last.Bore, Count: 1, JoinedRow.TailOf(row, Footer.TailMeters));
        var ground = new GroundFrom(data.Ground, data.Length, direction: 1);
        return new(
            new LayoutData([section], LeadIn: null, ground, OutletRise: 0, data.Friction, MinorLoss.None)
            {
                Rating = data.Rating,
            },
            "tail"
        );
    }

    private PipeLayout LayOut(string changed)
    {
        LayoutData data = Footer.Layout.Data with { LeadIn = Footer.FeedMeters ?? 0 };
        double[] distances = data.Distances();
        GroundPoint[] joins = [.. distances.Zip(Heights, (distance, height) => new GroundPoint(distance, height))];
        GroundPoint start = IsFed ? default : joins[0];
        RequireReach([start, .. joins], changed);

        GroundPoint[] points = [start, .. IsFed ? BesideFirstRow(distances[0]) : [], .. joins];
        var ground = new SurveyedGround(
            points.Select(point => (Length.FromMeters(point.Distance), Length.FromMeters(point.Elevation)))
        );
        return new(data with { Ground = ground }, changed);
    }

    /// <summary>The ground under a feed whose last stretch, or all of which, lies beside the first lateral.</summary>
    private IEnumerable<GroundPoint> BesideFirstRow(double feed)
    {
        JoinedRow first = Rows[0];
        double length = first.LengthWith(Footer.TailMeters);
        double shrinking = Math.Min(feed / length, 1);
        return first
            .Layout.Data.Ground.PointsPassed(from: 0, length)
            .Select(point => new GroundPoint(
                feed - (shrinking * (length - point.Distance)),
                first.InletHeight + point.Elevation
            ))
            .Where(point => point.Distance > 0 && point.Distance < feed);
    }

    private void RequireTailToReach(JoinedRow row, string changed)
    {
        LayoutData data = row.Layout.Data;
        if (data.Ground.HasSteps && data.Ground.IsTooSteep(data.Length, row.LengthWith(Footer.TailMeters)))
        {
            throw new ArgumentException(
                $"The tail of lateral {row.Index + 1} would have to climb or fall by more than its "
                    + $"{Say.Distance(Footer.TailMeters)}. Change the tail, or smooth the terrain there.",
                changed
            );
        }
    }

    private void RequireReach(GroundPoint[] points, string changed)
    {
        for (int join = 1; join < points.Length; join++)
        {
            double length = points[join].Distance - points[join - 1].Distance;
            double rise = Math.Abs(points[join].Elevation - points[join - 1].Elevation);
            if (rise > length + (Rounding * (1 + points[join].Distance)))
            {
                throw new ArgumentException(
                    $"The footer must climb or fall by {Say.Distance(rise)} to the end of lateral {Rows[join - 1].Index + 1}, "
                        + $"and has only {Say.Distance(length)} of pipe there. Lengthen it, or let WithEndsJoined lay it.",
                    changed
                );
            }
        }
    }
}

/// <summary>A lateral as a footer sees it.</summary>
/// <param name="Index">Its index in the block.</param>
/// <param name="Layout">Its pipe.</param>
/// <param name="Along">How far its take-off is along the manifold.</param>
/// <param name="InletHeight">The height of its inlet above the block's.</param>
internal readonly record struct JoinedRow(int Index, PipeLayout Layout, double Along, double InletHeight)
{
    /// <summary>A lateral that carries the footer's flush valve has its tail as a last segment of its own.</summary>
    public static double TailOf(PipeLayout layout, double tail) => layout.Data.ExitLoss is null ? tail : 0;

    public double LengthWith(double tail) => Layout.Data.Length + TailOf(Layout, tail);

    /// <summary>Past the end of its terrain, a tail lies level.</summary>
    public double HeightOfEnd(double tail) => InletHeight + Layout.Data.Ground.Elevation(LengthWith(tail));
}
