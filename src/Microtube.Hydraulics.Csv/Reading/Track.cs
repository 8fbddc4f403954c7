using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>A point on the earth, in degrees of WGS 84 and metres.</summary>
internal readonly record struct Waypoint(double Latitude, double Longitude, double Elevation);

/// <summary>Turns the points of a walk along a pipe into its terrain profile.</summary>
internal static class Track
{
    private const double EquatorialRadius = 6_378_137;
    private const double EccentricitySquared = 6.69437999014e-3;

    /// <summary>No two points of a pipe are further apart, so one that is was misread, as 0, 0 often is.</summary>
    private const double LongestStep = 10_000;

    public static Waypoint PointOf(TableRow row)
    {
        var point = new Waypoint(
            row.Get(CsvColumn.Latitude, latitude => Guard.Between(latitude, -90, 90, unit: "°")),
            row.Get(CsvColumn.Longitude, longitude => Guard.Between(longitude, -180, 360, unit: "°")),
            row[CsvColumn.Elevation]
        );
        if (row.Previous is { } before)
        {
            double step = Between(
                new(before[CsvColumn.Latitude], before[CsvColumn.Longitude], before[CsvColumn.Elevation]),
                point
            );
            row.Get(CsvColumn.Latitude, _ => Guard.Between(step, 0, LongestStep, "the step from the row before", "m"));
        }

        return point;
    }

    public static IReadOnlyList<(Length Distance, Length Elevation)> Profile(IReadOnlyList<Waypoint> points)
    {
        var profile = new (Length, Length)[points.Count];
        double distance = 0;
        for (int i = 0; i < profile.Length; i++)
        {
            distance += i == 0 ? 0 : Between(points[i - 1], points[i]);
            profile[i] = (Length.FromMeters(distance), Length.FromMeters(points[i].Elevation));
        }

        return Array.AsReadOnly(profile);
    }

    /// <summary>The length of pipe between two near points, by the ellipsoid's two radii of curvature there.</summary>
    private static double Between(Waypoint from, Waypoint to)
    {
        double latitude = double.DegreesToRadians((from.Latitude + to.Latitude) / 2);
        double flattening = 1 - (EccentricitySquared * Math.Pow(Math.Sin(latitude), 2));
        double eastRadius = EquatorialRadius / Math.Sqrt(flattening);
        double northRadius = eastRadius * (1 - EccentricitySquared) / flattening;

        double north = northRadius * double.DegreesToRadians(to.Latitude - from.Latitude);
        double east =
            eastRadius
            * Math.Cos(latitude)
            * double.DegreesToRadians(Math.IEEERemainder(to.Longitude - from.Longitude, 360));
        return double.Hypot(double.Hypot(north, east), to.Elevation - from.Elevation);
    }
}
