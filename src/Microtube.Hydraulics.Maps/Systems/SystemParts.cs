namespace Microtube.Hydraulics.Maps;

/// <summary>Checks the parts of a system that a file spells out, in place of giving its code.</summary>
internal static class SystemParts
{
    /// <summary>Metres, summed over the three axes. That of NAD83 comes to 3.5.</summary>
    private const double MostShift = 5;

    /// <summary>Whether an ellipsoid is that of WGS 84 or GRS 80.</summary>
    public static bool IsModernEllipsoid(double radius, double inverseFlattening) =>
        Math.Abs(radius - Ellipsoid.Radius) < 0.01 && Math.Abs(inverseFlattening - (1 / Ellipsoid.Flattening)) < 1e-3;

    /// <summary>Whether the parameters that take a datum to WGS 84, if any, move it far.</summary>
    public static bool IsShifted(IEnumerable<double> toWgs84) => !(toWgs84.Take(3).Sum(Math.Abs) <= MostShift);

    /// <summary>A transverse Mercator system. Angles are in degrees, and the rest in metres.</summary>
    public static CoordinateSystem Mercator(
        string name,
        (double Latitude, double Meridian) origin,
        double scale,
        (double Easting, double Northing) falseOrigin,
        double unit
    )
    {
        bool isSound =
            Math.Abs(origin.Latitude) <= 90
            && Math.Abs(origin.Meridian) <= 360
            && scale is > 0.9 and < 1.1
            && double.IsFinite(falseOrigin.Easting + falseOrigin.Northing);
        if (!isSound)
        {
            throw SystemRefusal.Of(name, "its origin or its scale is missing, or is not that of a grid to the north");
        }

        var projection = new TransverseMercator(
            origin.Latitude,
            origin.Meridian,
            scale,
            falseOrigin.Easting,
            falseOrigin.Northing
        );
        return new(name, projection, Unit(name, unit));
    }

    /// <summary>A unit of length in metres, which must be from a millimetre to a kilometre.</summary>
    public static double Unit(string name, double? unit) =>
        unit is >= 1e-3 and <= 1e3 ? unit.Value : throw SystemRefusal.Of(name, "its unit of length is not known");
}
