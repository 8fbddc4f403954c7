using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Tests.Fluids;

public class WaterTests
{
    [Theory]
    [InlineData(20, 998.232, 1.00542e-3)]
    [InlineData(25, 997.073, 0.892674e-3)]
    public void Density_and_viscosity(double celsius, double density, double viscosity)
    {
        Near(density, WaterAt(celsius).Density.KilogramsPerCubicMeter, 1e-6);
        Near(viscosity, WaterAt(celsius).Viscosity.PascalSeconds, 5e-6);
        Near(density * G * 2, WaterAt(celsius).PressureOf(M(2)).Pascals, 1e-6);
        Near(2, WaterAt(celsius).HeadOf(Pressure.FromPascals(density * G * 2)).Meters, 1e-6);
    }

    [Fact]
    public void The_range_is_0_to_60_C_in_any_unit()
    {
        Assert.Equal(WaterAt(60), Water.At(Temperature.FromDegreesFahrenheit(140)));
        Assert.Equal(WaterAt(0), Water.At(Temperature.FromDegreesFahrenheit(32)));
        Refused("temperature", "from 0 to 60 °C", () => WaterAt(61));
    }
}
