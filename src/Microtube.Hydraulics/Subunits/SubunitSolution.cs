using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Subunits;

/// <summary>What a block delivers. Its uniformity and warnings cover all its emitters.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class SubunitSolution : NetworkSolution
{
    internal SubunitSolution(Subunit subunit, RawSolution raw, IReadOnlyList<HydraulicWarning>? warnings)
        : base(subunit, raw, warnings) { }

    /// <summary>The block that was solved.</summary>
    public Subunit Subunit => (Subunit)Network;

    /// <summary>The solution of each lateral, in the order of <see cref="Subunit.Laterals"/>.</summary>
    public IReadOnlyList<LateralSolution> Laterals =>
        field ??= [.. Enumerable.Range(0, Subunit.Laterals.Count).Select(SolutionOfLateral).Select(AsPart)];

    /// <summary>
    /// The manifold's outlets from its start, each with the flow of both its sides and the segment that feeds it.
    /// </summary>
    public IReadOnlyList<OutletSolution> TakeOffs =>
        field ??= new LazyList<OutletSolution>(Subunit.Manifold.OutletCount, SolutionOfTakeOff);

    /// <inheritdoc/>
    public override IReadOnlyList<LateralSolution> LateralSolutions => Laterals;

    /// <summary>
    /// The far end of each lateral that a footer joins, from the footer's start and the main side first. A block with
    /// no footer has none.
    /// </summary>
    public IReadOnlyList<FooterJoin> Joins =>
        field ??= [.. Footers.SelectMany(footer => Enumerable.Range(0, footer.Laid.Rows.Length).Select(footer.Join))];

    internal IReadOnlyList<SolvedPipe> ManifoldArms =>
        field ??= [.. Enumerable.Range(0, Subunit.Arms.Length).Select(SolutionOfArm)];

    internal SolvedFooter[] Footers =>
        field ??= [.. Enumerable.Range(0, Subunit.LaidFooters.Length).Select(index => new SolvedFooter(this, index))];

    internal override IReadOnlyList<SolvedPipe> Arms =>
        field ??= [.. ManifoldArms, .. Footers.SelectMany(footer => footer.Arms)];

    private protected override IReadOnlyList<SolvedPipe> OwnPipes => ManifoldArms;

    private double[] MixedSeconds => field ??= MixedTravel.SecondsIn(this);

    /// <summary>What each lateral passes on to its footer.</summary>
    private double[] EndFlows => field ??= FindEndFlows();

    internal override double[] TravelSeconds()
    {
        if (Footers.Length > 0)
        {
            return [.. MixedSeconds];
        }

        double[] toTakeOff = new double[Subunit.Manifold.OutletCount];
        foreach ((int arm, SolvedPipe pipe) in ManifoldArms.Index())
        {
            foreach ((int takeOff, double seconds) in Subunit.Arms[arm].TakeOffs.Zip(pipe.TravelSeconds()))
            {
                toTakeOff[takeOff] = seconds;
            }
        }

        IEnumerable<double> Along(LateralSolution line, int index) =>
            line.TravelSeconds().Select(seconds => seconds + toTakeOff[Subunit.Laterals[index].TakeOffNumber - 1]);
        return [.. Laterals.SelectMany(Along)];
    }

    internal override Summary Summarize(UnitSet units)
    {
        SummaryTable takeOffs = OutletSolution.Table(TakeOffs, "Take-off", units);
        return new(
            Subunit.Title,
            Facts(units),
            Joins.Count > 0 ? [takeOffs, FooterJoin.Table(Joins, units)] : [takeOffs]
        );
    }

    /// <summary>The take-offs' pressures are stored after those of all emitters.</summary>
    private double TakeOffPressure(int takeOff) => Raw.Pressures.Span[Network.OutletCount + takeOff];

    private double[] FindEndFlows()
    {
        double[] flows = new double[Subunit.Laterals.Count];
        foreach (SolvedFooter footer in Footers)
        {
            foreach ((int join, JoinedRow row) in footer.Laid.Rows.Index())
            {
                flows[row.Index] = footer.TailFlow(join);
            }
        }

        return flows;
    }

    private OutletSolution SolutionOfTakeOff(int takeOff)
    {
        // Only the first arm can run back toward the manifold's start.
        int arm = takeOff < Subunit.Arms[0].TakeOffs.Length ? 0 : 1;
        int placeOnArm = Math.Abs(takeOff - Subunit.Arms[arm].TakeOffs[0]);
        return ManifoldArms[arm].Outlet(placeOnArm, takeOff + 1, Subunit.Manifold.Distances[takeOff]);
    }

    private SolvedPipe SolutionOfArm(int arm)
    {
        CompiledSubunit compiled = Subunit.CompiledSubunit;
        int[] takeOffs = compiled.Arms[arm].TakeOffs;
        double[] flows = compiled.TakeOffFlows(takeOffs, FlowsInCubicMetersPerSecond);
        foreach ((int place, int takeOff) in takeOffs.Index())
        {
            flows[place] += Spans.Sum(EndFlows.AsSpan(compiled.FirstLines[takeOff]..compiled.FirstLines[takeOff + 1]));
        }

        double[] pressures = Array.ConvertAll(takeOffs, TakeOffPressure);
        var raw = new RawSolution(Raw.InletPressure, Spans.Sum(flows), pressures, flows);
        CompiledPipe pipe = compiled.Arms[arm].Pipe;
        if (Heating.IsManifoldExposed)
        {
            pipe = pipe.WarmedAt(Heating, flows);
        }

        double feed = Subunit.Feed;
        return new SolvedPipe(Subunit.Arms[arm].Layout, pipe, raw)
        {
            Origin = feed,
            RunsBack = Subunit.Manifold.Distances[takeOffs[^1]] < feed,
            IsEmpty = IsEmpty,
        };
    }

    private LateralSolution SolutionOfLateral(int index)
    {
        (Lateral lateral, int takeOffNumber, ManifoldSide side) = Subunit.Laterals[index];
        bool isJoined = Array.Exists(Subunit.LaidFooters, laid => laid.Side == side);
        Range outlets = Network.OutletStarts[index]..Network.OutletStarts[index + 1];
        double rise = IsEmpty ? 0 : Subunit.CompiledSubunit.Arms[0].Pipe.Rise;
        double inlet = TakeOffPressure(takeOffNumber - 1) - rise;
        double inletFlow = Spans.Sum(Raw.Flows.Span[outlets]) + EndFlows[index];
        var raw = new RawSolution(inlet, inletFlow, Raw.Pressures[outlets], Raw.Flows[outlets])
        {
            EndFlow = EndFlows[index],
        };
        return new(lateral, raw, Given)
        {
            Looped =
                Footers.Length > 0 ? new(isJoined, SolvedFooter.StillBelow(this), () => MixedSeconds[outlets]) : null,
            InletCelsius = Heating.IsManifoldExposed ? TakeOffs[takeOffNumber - 1].Temperature?.DegreesCelsius : null,
        };
    }
}
