using Microtube.Hydraulics.Laterals;
using static Microtube.Hydraulics.Tests.ReferenceCases.ReferenceInputs;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>The lengths that give every outlet one volume over some periods.</summary>
internal sealed class EvenVolumesTask : ReferenceTask
{
    public override string Kind => "evenVolumes";

    public override void Check(ReferenceCase problem)
    {
        SupplyPeriod[] periods =
        [
            .. problem
                .Task.Children("conditions")
                .Select(node => SupplyPeriod.Of(Duration.FromHours(node.Number("hours")), ReadCondition(node))),
        ];
        VolumeFlow mean = Lh(problem.Task.Number("volumeL") / periods.Sum(period => period.Duration.Hours));

        MicrotubeDesign design = problem.IsBlock
            ? problem.BlockSizing(mean).ForEvenVolumes(periods)
            : problem.LateralSizing(mean).ForEvenVolumes(periods);

        problem.AssertNumbers("lengthsM", design.TubeLengths.Select(length => length.Meters));
    }
}
