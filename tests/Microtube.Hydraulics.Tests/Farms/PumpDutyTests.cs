using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Farms;

public class PumpDutyTests
{
    private static readonly Subunit Block = Subunit.Of(
        PipeLayout.Of(Mm(35), 10, M(1.5)),
        PipeLayout.Of(Mm(13.6), 100, M(0.5)).WithEmitters(Papers.Dripper)
    );

    private static readonly Shift[] Shifts = [Shift.Of("all", Duration.FromHours(1), "branch 1")];

    [Theory]
    [InlineData(0, false)]
    [InlineData(75, false)]
    [InlineData(100, true)]
    public void A_curve_is_tried_at_the_speed_of_its_pump(double speed, bool isEnough)
    {
        Farm farm = Farm.Of(PipeLayout.Of(Mm(44), 1, M(10)), [Branch.To(Block)]);
        Supply pump = Supply.Pump(PumpCurve.Of([(Lh(2000), M(13))]), Percent(speed));

        Assert.Equal(isEnough, farm.FindPumpDuty(Shifts, KPa(100), pump).IsMetBy(pump.Curve));
        Assert.Equal(isEnough, farm.SolveOn(pump).LeastPressure.Pressure >= KPa(100));
    }
}
