using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>The inlet pressures between which flow variation stays within a limit.</summary>
internal sealed class RangeTask : NetworkTask
{
    private const double UsualLowestKPa = 0.1;
    private const double UsualHighestKPa = 1000;

    public override string Kind => "range";

    protected override void Check<TSolution>(Network<TSolution> network, ReferenceCase problem)
    {
        // The usual search, widened only where it would not hold the case's answer.
        Pressure lowest = KPa(Math.Min(UsualLowestKPa, problem.Expect.Number("minKPa") / 2));
        Pressure highest = KPa(Math.Max(UsualHighestKPa, problem.Expect.Number("maxKPa") * 2));
        Ratio limit = Ratio.FromDecimalFractions(problem.Task.Number("maxFlowVariation"));

        OperatingRange<TSolution> range = network.FindOperatingRange(limit, lowest, highest);

        Assert.True(range.HasMinimum && range.HasMaximum, range.ToString());
        problem.AssertNumber("minKPa", range.Minimum.InletPressure.Kilopascals);
        problem.AssertNumber("maxKPa", range.Maximum.InletPressure.Kilopascals);
    }
}
