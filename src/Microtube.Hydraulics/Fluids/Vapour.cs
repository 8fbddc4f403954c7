namespace Microtube.Hydraulics.Fluids;

/// <summary>The pressure at which a liquid boils, so that its column breaks.</summary>
internal static class Vapour
{
    /// <summary>The standard atmosphere at sea level, in pascals.</summary>
    private const double Atmosphere = 101_325;

    /// <summary>A liquid that has no temperature is taken to boil as water does at this one.</summary>
    private const double UsualCelsius = 20;

    /// <summary>The gauge pressure at sea level, by Buck's (1996) formula for water: −99.0 kPa at 20 °C.</summary>
    public static double GaugePressure(Fluid fluid)
    {
        double celsius = fluid.Celsius ?? UsualCelsius;
        double absolute = 611.21 * Math.Exp((18.678 - (celsius / 234.5)) * celsius / (257.14 + celsius));
        return Math.Min(absolute - Atmosphere, 0);
    }
}
