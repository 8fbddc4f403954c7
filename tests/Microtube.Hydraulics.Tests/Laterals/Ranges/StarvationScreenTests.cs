using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Laterals;

public class StarvationScreenTests
{
    [Property(MaxTest = 300)]
    public void What_it_proves_a_solve_confirms(Draw draw)
    {
        Subunit block = Subunit.Of(draw.Layout(jumps: false, most: 6, bore: 2), draw.Lateral(jumps: false, most: 30));
        var screen = new StarvationScreen(block);
        Pressure inlet = KPa(draw.Log(0.5, 200));
        double variation = block.SolveAtInletPressure(inlet).VariationOverTarget.DecimalFractions;

        Assert.False(variation < 1 && screen.ProvesOver(inlet.Pascals, ceiling: variation + 1e-6));
    }

    [Fact]
    public void It_proves_every_starved_pressure_of_a_stiff_block_out()
    {
        var screen = new StarvationScreen(StiffBlock());

        Assert.All([15e3, 10e3, 5e3, 2e3, 1e3], inlet => Assert.True(screen.ProvesOver(inlet, ceiling: 0.15)));
    }

    [Fact]
    public void A_stiff_blocks_range_ends_where_its_pressures_are_as_the_limit_allows()
    {
        // With q = k p^0.05, flows that are 10 % apart have pressures in the ratio 0.9^20.
        SubunitSolution atMinimum = StiffBlock().FindOperatingRange(Percent(10)).Minimum!;

        Near(Math.Pow(0.9, 20), atMinimum.LeastPressure.Pressure / atMinimum.GreatestPressure.Pressure, 1e-7);
    }

    private static Subunit StiffBlock() =>
        Subunit.Of(
            PipeLayout.Of(Mm(25), 20, M(1.5)),
            PipeLayout.Of(Mm(10), 100, M(0.4)).WithEmitters(Emitter.PowerLaw(Lh(2), KPa(100), 0.05))
        );
}
