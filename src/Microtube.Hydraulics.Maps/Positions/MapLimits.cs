namespace Microtube.Hydraulics.Maps;

/// <summary>The most that is taken of each thing.</summary>
internal static class MapLimits
{
    /// <summary>
    /// Of one outline with its holes, or of one line. The search for crossings in a very jagged edge takes a time that
    /// grows as the square of this.
    /// </summary>
    public const int Corners = 20_000;

    /// <summary>Of one outline.</summary>
    public const int Holes = 1000;

    /// <summary>Of all the shapes in a file.</summary>
    public const int Vertices = 2_000_000;

    /// <summary>Of a file of shapes, packed or unpacked.</summary>
    public const int FileBytes = 100_000_000;

    public const int SurveyedPoints = 1_000_000;

    /// <summary>Of the part of a raster that is kept.</summary>
    public const int WindowCells = 100_000_000;

    /// <summary>Of the strips or tiles that must be unpacked to reach that part, and of an ASCII grid.</summary>
    public const long RasterBytes = 4_000_000_000;

    /// <summary>Metres above or below the datum.</summary>
    public const double Elevation = 10_000;

    /// <summary>Metres from a peg, which may be the far origin of a surveyor's grid.</summary>
    public const double FromPeg = 100_000_000;

    /// <summary>
    /// Whether an elevation from a file, in metres, could be that of land, even if it is really in feet. Marks for a
    /// missing value, such as −999 and 32,767, could not.
    /// </summary>
    public static bool IsLand(double elevation) => elevation is > -500 and < 30_000;
}
