using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Farms;

/// <content>A farm whose every branch is closed. It has nothing to compile, and its mains hold still water.</content>
public sealed partial class Farm
{
    internal bool IsShut => OutletCount == 0;

    internal override NetworkSolution AnswerFor(OperatingCondition condition, int copies)
    {
        if (!IsShut)
        {
            return base.AnswerFor(condition, copies);
        }

        if (condition.Supply is not { } supply)
        {
            return StillAt(condition.InletPressure.GetValueOrDefault().Pascals);
        }

        double inlet = Math.Min(supply.PressureAtRest(Fluid), Physics.MaxPressure);
        if (inlet > 0)
        {
            return StillAt(inlet).FedBy(supply, copies);
        }

        var empty = new RawSolution(0, 0, new double[Mainline.OutletCount], Flows: default);
        return Wrap(empty, [supply.NothingFlows(inlet / Fluid.Weight)]).FedBy(supply, copies);
    }

    private FarmSolution StillAt(double inlet) =>
        Wrap(SolvedPipe.Still(Mainline, Fluid, inlet, StillMains.MainlineRole).Raw with { Flows = default });
}
