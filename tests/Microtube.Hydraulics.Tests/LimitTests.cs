using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using UnitsNet.Units;

namespace Microtube.Hydraulics.Tests;

/// <summary>A value at a stated limit is taken, and work past one is refused or streamed.</summary>
public class LimitTests
{
    [Theory]
    [InlineData(LengthUnit.Micrometer)]
    [InlineData(LengthUnit.Centimeter)]
    [InlineData(LengthUnit.Inch)]
    [InlineData(LengthUnit.Foot)]
    public void A_limit_itself_is_taken_in_any_unit(LengthUnit unit)
    {
        Near(1e-5, new Tubing(Length.FromMicrometers(10).ToUnit(unit), Papers.Tube.Model).InnerDiameter.Meters, 1e-12);
        Near(10, new Tubing(M(10).ToUnit(unit), Papers.Tube.Model).InnerDiameter.Meters, 1e-12);
        Near(1000 * 998.232 * G, Supply.Tank(M(1000).ToUnit(unit)).PressureAt(Lh(0)).Pascals, 1e-6);
    }

    [Fact]
    public void Endless_fits_are_refused()
    {
        static IEnumerable<ObstructionFit> Endless()
        {
            while (true)
            {
                yield return ObstructionFit.Flores2017;
            }
        }

        Refused("fits", "more than 100", () => Chart.Obstruction(new ObstructionTest([(0.3, 1)]), Endless()));
    }

    [Fact]
    public void A_sweep_too_large_to_keep_solves_each_pressure_when_it_is_read()
    {
        Lateral lateral = PipeLayout.Of(Mm(16), 200, M(0.3)).WithEmitters(Papers.Dripper);
        long before = GC.GetAllocatedBytesForCurrentThread();

        IReadOnlyList<LateralSolution> sweep = lateral.SolveAtInletPressures(
            Enumerable.Range(1, 1_000_000).Select(pascals => Pressure.FromPascals(pascals))
        );

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000_000);
        Assert.Equal(1_000_000, sweep.Count);
        Near(lateral.SolveAtInletPressure(KPa(100)).InletFlow.Value, sweep[99_999].InletFlow.Value, 1e-9);
    }
}
