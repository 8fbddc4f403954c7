using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Projects;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Uniformity;

/// <summary>Tubes that give just the 1 and 2 L/h that they were sized for vary by 50 %, and meet every limit.</summary>
public class FlowOverTargetTests
{
    private static readonly Pressure Inlet = KPa(40);
    private static readonly PipeLayout Pipe = PipeLayout.Of(Mm(13.6), 40, M(0.5));
    private static readonly UniformityLimit TenPercent = UniformityLimit.FlowVariation(Percent(10));

    private static readonly LateralDesign ByTurns = Pipe.SizeMicrotubes(
            Papers.Tube,
            Enumerable.Range(0, 40).Select(outlet => Lh(1 + (outlet % 2)))
        )
        .AtInletPressure(Inlet);

    public static TheoryData<bool> EitherLimit => [false, true];

    [Theory]
    [MemberData(nameof(EitherLimit))]
    public void A_limit_applies_to_flow_over_target(bool isOnEmission)
    {
        UniformityLimit limit = isOnEmission ? UniformityLimit.EmissionUniformity(Percent(90), Percent(0)) : TenPercent;
        Lateral line = ByTurns.Lateral;
        var catalogue = PipeCatalogue.Of([new(Mm(3), 1), new(Mm(10), 2), new(Mm(13.6), 3)]);
        ToleranceResult trials = ToleranceAnalysis.Of(line, Inlet).WithCuttingError(Mm(1)).Run(20);

        Near(50, ByTurns.Solution.Uniformity.FlowVariation.Percent, 1e-9);
        Assert.True(ByTurns.Solution.Meets(limit));
        Assert.True(limit.IsMetBy(ByTurns.Solution.Uniformity));
        Assert.True(limit.IsMetBy(line.RunOn([new(Duration.FromHours(1), Supply.Tank(M(4)))], Percent(10)).Uniformity));
        Assert.True(limit.IsMetBy(line.Drain(Supply.Tank(M(4.2)), Area.FromSquareMeters(1), M(4)).Uniformity));
        Assert.True(limit.IsMetBy(ByTurns.Solution.ByPlant(1).Uniformity));
        Assert.True(limit.IsMetBy(ByTurns.CutToStep(Mm(5)).Uniformity));
        Assert.Equal(100, trials.ChanceOfMeeting(limit).Percent);
        Assert.Equal(40, line.FindLongest(limit, Inlet).Lateral.OutletCount);
        Assert.Equal(0.01, line.FindSmallestBore([Mm(3), Mm(10)], limit, Inlet).Outlets[0].SegmentDiameter.Meters);
        Assert.True(
            limit.IsMetBy(catalogue.CheapestLateral(line, limit, OperatingCondition.At(Inlet)).Solutions[0].Uniformity)
        );
    }

    [Fact]
    public void Equal_flows_fail_where_different_ones_were_asked_for()
    {
        Lateral line = ByTurns.Lateral;
        for (int outlet = 1; outlet <= line.OutletCount; outlet++)
        {
            line = line.WithEmitterAt(outlet, Papers.Dripper);
        }

        DesignException refusal = Assert.Throws<DesignException>(() =>
            line.FindSmallestBore([Mm(50)], TenPercent, Inlet)
        );

        Assert.Contains("a variation of 50.00 % in flow over target", refusal.Message);
    }

    [Fact]
    public void A_row_that_is_split_keeps_its_targets()
    {
        ManifoldPosition split = ByTurns.Lateral.FindManifoldPosition(Inlet);

        Assert.True(UniformityLimit.FlowVariation(Percent(1)).IsMetBy(split.Uniformity));
        Assert.InRange(split.Forward.VariationOverTarget.Percent, 0, 1);
    }

    [Fact]
    public void An_evenly_sized_row_has_its_target_beside_another_even_after_it_is_saved()
    {
        Lateral even = Pipe.SizeMicrotubes(Papers.Tube, Lh(1.5)).AtInletPressure(Inlet).Lateral;
        var opened = (Lateral)Project.FromJson(Project.Empty.With("row", even).ToJson()).Networks["row"];

        Subunit block = Subunit.Of(PipeLayout.Of(Mm(50), 2, M(1)), [ByTurns.Lateral, opened]);

        Assert.Empty(opened.TargetFlows);
        Near(1.5, block.TargetFlows[^1].LitersPerHour, 1e-12);
        Assert.InRange(block.SolveAtInletPressure(Inlet).VariationOverTarget.Percent, 0, 0.01);
    }

    [Fact]
    public void A_farm_that_is_sized_shift_by_shift_keeps_the_flow_and_the_pressure_of_each()
    {
        Shift first = Shift.Of("first", Duration.FromHours(1), "branch 1");
        Shift second = Shift.Of("second", Duration.FromHours(1), "branch 2");
        Shift both = Shift.Of("both", Duration.FromHours(1), "branch 1", "branch 2");
        Branch bed = Branch.To(Pipe.WithEmitters(Papers.Dripper));
        Farm half = Farm.Of(PipeLayout.Of(Mm(50), 2, M(5)), [bed, bed])
            .During(first)
            .SizeMicrotubes(Papers.Tube, Lh(1))
            .AtInletPressure(Inlet)
            .Farm;
        Farm SizedAt(Pressure inlet) =>
            half.During(second).SizeMicrotubes(Papers.Tube, Lh(2)).AtInletPressure(inlet).Farm;

        Farm atOne = SizedAt(Inlet).During(both);
        Farm atTwo = SizedAt(KPa(55));

        Assert.InRange(atOne.SolveAtInletPressure(Inlet).VariationOverTarget.Percent, 0, 0.01);
        Assert.Equal(40e3, atOne.DesignPressure?.Pascals);
        Assert.Equal(40e3, atTwo.During(first).DesignPressure?.Pascals);
        Assert.Equal(55e3, atTwo.During(second).DesignPressure?.Pascals);
        Assert.Null(atTwo.During(both).DesignPressure);
    }
}
