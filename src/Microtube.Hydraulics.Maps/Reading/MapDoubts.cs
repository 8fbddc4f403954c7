using Microtube.Hydraulics.Results;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace Microtube.Hydraulics.Maps;

/// <summary>The warnings that a map may have been misread.</summary>
internal static class MapDoubts
{
    /// <summary>Degrees. Cape Horn is at 56° south, and the North Cape at 71° north.</summary>
    private const double SouthernmostField = -56;
    private const double NorthernmostField = 72;

    /// <summary>Metres. The highest crops, in Tibet and the Andes, grow below this.</summary>
    private const double HighestField = 5000;

    /// <summary>Feet that are taken for metres turn a slope of 9 % into this.</summary>
    private const double SteepestField = 0.3;

    private const int SamplesAcross = 24;

    private const string OrderInFile = "KML, GeoJSON and shapefiles put the longitude first.";

    public static HydraulicWarning[] OfLatitude(Position position) =>
        position.Y is >= SouthernmostField and <= NorthernmostField
            ? []
            :
            [
                Of(
                    $"The outline lies at {position}, where nothing is farmed, "
                        + "so its latitude and longitude seem to be swapped.",
                    $"Correct the file, or its lengths will be wrong: {OrderInFile}"
                ),
            ];

    public static HydraulicWarning SwappedOutline(Position position) =>
        Of(
            "The outline's latitude and longitude were swapped, since no latitude is beyond 90°, "
                + $"and it was read as lying at {position}.",
            $"Check that place, and correct the file: {OrderInFile}"
        );

    public static HydraulicWarning SwappedSurvey(bool isInDegrees) =>
        Of(
            "The surveyed points lie on the field only with their "
                + $"{(isInDegrees ? "latitude and longitude" : "easting and northing")} swapped, and were read so.",
            "Correct the sheet's headings; if it is the outline that is swapped, correct that, "
                + "or its lengths will be wrong."
        );

    public static HydraulicWarning StrayPoints(int count) =>
        Of(
            Invariant($"The sheet has {Say.Count(count, "point")} far from the field, which the ground leaves out."),
            "Look for a mistyped position, or a receiver that had no fix."
        );

    /// <summary>Looks for signs that heights which were read as metres are in feet.</summary>
    /// <param name="surface">The ground as it was read.</param>
    /// <param name="outline">The field, in the same plane.</param>
    /// <param name="isUnitNamed">Whether the file names the unit of its heights.</param>
    /// <param name="isPlanInFeet">Whether the coordinates of the ground are in feet.</param>
    public static HydraulicWarning[] OfHeights(Surface surface, Outline outline, bool isUnitNamed, bool isPlanInFeet)
    {
        (double Elevation, double Slope)[] samples = [.. Samples(surface, outline)];
        double[] slopes = [.. samples.Select(sample => sample.Slope).Where(double.IsFinite).Order()];
        double medianSlope = slopes.Length == 0 ? 0 : slopes[slopes.Length / 2];
        double highest = samples.Select(sample => sample.Elevation).Where(double.IsFinite).DefaultIfEmpty().Max();

        string? sign = null;
        if (highest > HighestField)
        {
            sign = Invariant($"as they were read the field reaches {highest:N0} m, which is higher than any farm");
        }
        else if (!isUnitNamed && (isPlanInFeet || MapUnits.IsFoot(outline.System.Unit)))
        {
            sign = "the file names no unit for them, so they were read as metres, but the map is in feet";
        }
        else if (!isUnitNamed && medianSlope > SteepestField)
        {
            sign =
                "the file names no unit for them, "
                + $"and as metres half of the field is steeper than {Say.Percent(medianSlope, "F0")}";
        }

        const string Advice =
            "Give their unit with WithElevationUnit, since feet taken for metres make every rise 3.3 times too large.";
        return sign is null ? [] : [Of($"The heights seem to be in feet: {sign}.", Advice)];
    }

    private static HydraulicWarning Of(string what, string advice) =>
        HydraulicWarning.Of(WarningKind.DoubtfulMap, _ => what, _ => advice);

    /// <summary>The ground on a lattice within the field. Either value is NaN near a gap.</summary>
    private static IEnumerable<(double Elevation, double Slope)> Samples(Surface surface, Outline outline)
    {
        Envelope box = outline.Polygon.EnvelopeInternal;
        var locator = new IndexedPointInAreaLocator(outline.Polygon);
        var east = new PlanePoint(box.Width / SamplesAcross, 0);
        var north = new PlanePoint(0, box.Height / SamplesAcross);
        for (int column = 0; column < SamplesAcross; column++)
        {
            for (int row = 0; row < SamplesAcross; row++)
            {
                PlanePoint point = new PlanePoint(box.MinX, box.MinY) + (east * (column + 0.5)) + (north * (row + 0.5));
                if (locator.Locate(new Coordinate(point.X, point.Y)) == Location.Exterior)
                {
                    continue;
                }

                double elevation = surface.ElevationAt(point);
                double eastward = (surface.ElevationAt(point + east) - elevation) / east.X;
                double northward = (surface.ElevationAt(point + north) - elevation) / north.Y;
                yield return (elevation, double.Hypot(eastward, northward));
            }
        }
    }
}
