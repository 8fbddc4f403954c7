using System.Numerics;

namespace Microtube.Hydraulics.Maps;

/// <summary>
/// The transverse Mercator projection of WGS 84, by Krüger's series to the fourth power of the third flattening. It
/// errs by under a millimetre as far from its meridian as it is used here.
/// </summary>
internal sealed class TransverseMercator : Projection
{
    private const double MostDegreesFromMeridian = 30;
    private const double MostMetersFromMeridian = 3_000_000;

    private const double N = Ellipsoid.Flattening / (2 - Ellipsoid.Flattening);
    private const double N2 = N * N;
    private const double N3 = N2 * N;
    private const double N4 = N3 * N;
    private const double RectifyingRadius = Ellipsoid.Radius / (1 + N) * (1 + (N2 / 4) + (N4 / 64));

    private static readonly double Eccentricity = Math.Sqrt(Ellipsoid.EccentricitySquared);

    private static readonly double[] SphereToGrid =
    [
        (N / 2) - (2 * N2 / 3) + (5 * N3 / 16) + (41 * N4 / 180),
        (13 * N2 / 48) - (3 * N3 / 5) + (557 * N4 / 1440),
        (61 * N3 / 240) - (103 * N4 / 140),
        49561 * N4 / 161280,
    ];

    private static readonly double[] GridToSphere =
    [
        (N / 2) - (2 * N2 / 3) + (37 * N3 / 96) - (N4 / 360),
        (N2 / 48) + (N3 / 15) - (437 * N4 / 1440),
        (17 * N3 / 480) - (37 * N4 / 840),
        4397 * N4 / 161280,
    ];

    private static readonly double[] ConformalToLatitude =
    [
        (2 * N) - (2 * N2 / 3) - (2 * N3) + (116 * N4 / 45),
        (7 * N2 / 3) - (8 * N3 / 5) - (227 * N4 / 45),
        (56 * N3 / 15) - (136 * N4 / 35),
        4279 * N4 / 630,
    ];

    private readonly double _meridian;
    private readonly double _radius;
    private readonly double _falseEasting;
    private readonly double _northingOfEquator;

    /// <summary>Angles are in degrees, and the false easting and northing in metres.</summary>
    public TransverseMercator(double latitude, double meridian, double scale, double falseEasting, double falseNorthing)
    {
        _meridian = meridian;
        _radius = scale * RectifyingRadius;
        _falseEasting = falseEasting;
        _northingOfEquator = falseNorthing - (_radius * OnUnitGrid(latitude, 0).Real);
    }

    public static TransverseMercator Utm(int zone, bool south) =>
        new(latitude: 0, (6 * zone) - 183, scale: 0.9996, falseEasting: 500_000, south ? 10_000_000 : 0);

    public override Position? ToPosition(double x, double y)
    {
        var grid = new Complex(y - _northingOfEquator, x - _falseEasting) / _radius;
        if (!(Math.Abs(x - _falseEasting) <= MostMetersFromMeridian && Math.Abs(grid.Real) <= Math.PI / 2))
        {
            return null;
        }

        Complex sphere = grid - SineSeries(GridToSphere, grid);
        double conformal = Math.Asin(Math.Sin(sphere.Real) / Math.Cosh(sphere.Imaginary));
        double latitude = conformal + SineSeries(ConformalToLatitude, conformal).Real;
        double fromMeridian = Math.Atan2(Math.Sinh(sphere.Imaginary), Math.Cos(sphere.Real));
        double longitude = Math.IEEERemainder(_meridian + double.RadiansToDegrees(fromMeridian), 360);
        return Position.Of(isGeographic: true, longitude, double.RadiansToDegrees(latitude));
    }

    public override (double X, double Y) ToCoordinates(Position position)
    {
        double fromMeridian = Math.IEEERemainder(position.X - _meridian, 360);
        if (Math.Abs(fromMeridian) > MostDegreesFromMeridian)
        {
            return (double.NaN, double.NaN);
        }

        Complex grid = OnUnitGrid(position.Y, fromMeridian) * _radius;
        return (_falseEasting + grid.Imaginary, _northingOfEquator + grid.Real);
    }

    /// <summary>The northing from the equator and, as the imaginary part, the easting, for a radius of one.</summary>
    private static Complex OnUnitGrid(double latitude, double fromMeridian)
    {
        double radians = double.DegreesToRadians(latitude);
        double isometric =
            Math.Asinh(Math.Tan(radians)) - (Eccentricity * Math.Atanh(Eccentricity * Math.Sin(radians)));
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(fromMeridian));
        var sphere = new Complex(Math.Atan2(Math.Sinh(isometric), cos), Math.Atanh(sin / Math.Cosh(isometric)));
        return sphere + SineSeries(SphereToGrid, sphere);
    }

    /// <summary>The sum of each coefficient j, from 1, times sin(2 j angle), by Clenshaw's recurrence.</summary>
    private static Complex SineSeries(double[] coefficients, Complex angle)
    {
        Complex twiceCosine = 2 * Complex.Cos(2 * angle);
        Complex sum = 0;
        Complex before = 0;
        for (int index = coefficients.Length - 1; index >= 0; index--)
        {
            (sum, before) = (coefficients[index] + (twiceCosine * sum) - before, sum);
        }

        return sum * Complex.Sin(2 * angle);
    }
}
