using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>Turns the points of a walk along a pipe into its terrain profile.</summary>
internal static class Track
{
    private const double EquatorialRadius = 6_378_137;
    private const double EccentricitySquared = 6.69437999014e-3;

    /// <summary>No two points of a pipe are further apart, so one that is was misread, as 0, 0 often is.</summary>
    private const double LongestStep = 10_000;

    /// <summary>The length of pipe from the row before, and the row's elevation.</summary>
    public static (double Step, double Elevation) StepTo(TableRow row)
    {
        bool isOnGrid = row.Has(CsvColumn.Easting);
        if (!isOnGrid)
        {
            row.Get(CsvColumn.Latitude, latitude => Guard.Between(latitude, -90, 90, unit: "°"));
            row.Get(CsvColumn.Longitude, longitude => Guard.Between(longitude, -180, 360, unit: "°"));
        }

        if (row.Previous is not { } before)
        {
            return (0, row[CsvColumn.Elevation]);
        }

        double level = isOnGrid ? OnGrid(before, row) : OnEllipsoid(before, row);
        double step = double.Hypot(level, row[CsvColumn.Elevation] - before[CsvColumn.Elevation]);
        row.Get(isOnGrid ? CsvColumn.Easting : CsvColumn.Latitude, _ =>
            Guard.Between(step, 0, LongestStep, "the step from the row before", "m")
        );
        return (step, row[CsvColumn.Elevation]);
    }

    public static IReadOnlyList<(Length Distance, Length Elevation)> Profile(
        IReadOnlyList<(double Step, double Elevation)> steps
    )
    {
        var profile = new (Length, Length)[steps.Count];
        double distance = 0;
        for (int i = 0; i < profile.Length; i++)
        {
            (double step, double elevation) = steps[i];
            distance += step;
            profile[i] = (Length.FromMeters(distance), Length.FromMeters(elevation));
        }

        return Array.AsReadOnly(profile);
    }

    private static double OnGrid(TableRow from, TableRow to) =>
        double.Hypot(
            to[CsvColumn.Easting] - from[CsvColumn.Easting],
            to[CsvColumn.Northing] - from[CsvColumn.Northing]
        );

    /// <summary>The level distance between two near points of WGS 84, by its two radii of curvature there.</summary>
    private static double OnEllipsoid(TableRow from, TableRow to)
    {
        double latitude = double.DegreesToRadians((from[CsvColumn.Latitude] + to[CsvColumn.Latitude]) / 2);
        double flattening = 1 - (EccentricitySquared * Math.Pow(Math.Sin(latitude), 2));
        double eastRadius = EquatorialRadius / Math.Sqrt(flattening);
        double northRadius = eastRadius * (1 - EccentricitySquared) / flattening;

        double north = northRadius * double.DegreesToRadians(to[CsvColumn.Latitude] - from[CsvColumn.Latitude]);
        double east =
            eastRadius
            * Math.Cos(latitude)
            * double.DegreesToRadians(Math.IEEERemainder(to[CsvColumn.Longitude] - from[CsvColumn.Longitude], 360));
        return double.Hypot(north, east);
    }
}
