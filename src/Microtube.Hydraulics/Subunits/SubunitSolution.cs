using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Subunits;

/// <summary>What a block delivers. Its uniformity and warnings cover all its emitters.</summary>
public sealed class SubunitSolution : NetworkSolution
{
    internal SubunitSolution(Subunit subunit, RawSolution answer, IReadOnlyList<HydraulicWarning>? warnings)
        : base(subunit, answer, warnings) { }

    /// <summary>The block that was solved.</summary>
    public Subunit Subunit => (Subunit)Network;

    /// <summary>The solution of each lateral, in the order of <see cref="Subunit.Laterals"/>.</summary>
    public IReadOnlyList<LateralSolution> Laterals =>
        field ??= [.. Subunit.Laterals.Select((placed, i) => Slice(placed.Lateral, placed.TakeOffNumber - 1, i))];

    /// <summary>The manifold's outlets from its start, each with the flow of both its sides and the segment that feeds it.</summary>
    public IReadOnlyList<OutletSolution> TakeOffs =>
        field ??= new LazyList<OutletSolution>(Subunit.Manifold.OutletCount, takeOff =>
        {
            // Only the first arm can run back toward the manifold's start.
            int arm = takeOff < Subunit.Arms[0].TakeOffs.Length ? 0 : 1;
            return Arms[arm]
                .Outlet(
                    Math.Abs(takeOff - Subunit.Arms[arm].TakeOffs[0]),
                    takeOff + 1,
                    Subunit.Manifold.Distances[takeOff]
                );
        });

    internal override IReadOnlyList<LateralSolution> LateralSolutions => Laterals;

    internal override IReadOnlyList<SolvedPipe> Arms =>
        field ??= [
            .. Subunit.CompiledSubunit.Arms.Select(
                (arm, i) =>
                {
                    double[] flows = Subunit.CompiledSubunit.TakeOffFlows(arm.TakeOffs, FlowsInCubicMetersPerSecond);
                    return new SolvedPipe(
                        Subunit.Arms[i].Layout,
                        arm.Pipe,
                        new(Raw.InletPressure, Spans.Sum(flows), Array.ConvertAll(arm.TakeOffs, TakeOffPressure), flows)
                    );
                }
            ),
        ];

    internal override Summary Summarize(UnitSet units) =>
        new(Subunit.Title, Facts(units), OutletSolution.Table(TakeOffs, "Take-off", units));

    private double TakeOffPressure(int takeOff) => Raw.Pressures.Span[Network.OutletCount + takeOff];

    private LateralSolution Slice(Lateral lateral, int takeOff, int line)
    {
        Range own = Network.OutletStarts[line]..Network.OutletStarts[line + 1];
        double inlet = TakeOffPressure(takeOff) - Subunit.CompiledSubunit.Arms[0].Pipe.Rise;
        return lateral.Wrap(new(inlet, Spans.Sum(Raw.Flows.Span[own]), Raw.Pressures[own], Raw.Flows[own]));
    }
}
