using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.Farms;

public class PumpDutyTests
{
    [Theory]
    [InlineData(0, false)]
    [InlineData(75, false)]
    [InlineData(100, true)]
    public void A_curve_is_tried_at_the_speed_of_its_pump(double speed, bool isEnough)
    {
        Farm farm = Farm.Of(PipeLayout.Of(Mm(44), 1, M(10)), [Branch.To(SoundDesignTests.Block)]);
        Supply pump = Supply.Pump(PumpCurve.Of([(Lh(2000), M(13))]), Percent(speed));

        Assert.Equal(isEnough, farm.FindPumpDuty(SoundDesignTests.Shifts, KPa(100), pump).IsMetBy(pump.Curve));
        Assert.Equal(isEnough, farm.SolveOn(pump).LeastPressure.Pressure >= KPa(100));
    }
}
