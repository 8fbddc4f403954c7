using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>The cost of the cheapest manifold, lateral or mainline that never widens.</summary>
internal sealed class CheapestTask : ReferenceTask
{
    public override string Kind => "cheapest";

    public override void Check(ReferenceCase problem)
    {
        var catalogue = PipeCatalogue.Of(
            problem
                .Task.Children("catalogue")
                .Select(size => new PipeSize(Mm(size.Number("innerDiameterMm")), size.Number("pricePerM")))
        );
        var limit = UniformityLimit.FlowVariation(Ratio.FromDecimalFractions(problem.Task.Number("maxFlowVariation")));
        var inlet = OperatingCondition.At(KPa(problem.Task.Number("inletKPa")));

        double cost = problem.Network() switch
        {
            Farm farm => catalogue.CheapestMainline(farm, limit, inlet).Cost,
            Subunit block => catalogue.CheapestManifold(block, limit, inlet).Cost,
            Network lateral => catalogue.CheapestLateral((Lateral)lateral, limit, inlet).Cost,
        };

        problem.AssertNumber("cost", cost);
    }
}
