namespace Microtube.Hydraulics.Maps;

/// <summary>The most that is taken of each thing.</summary>
internal static class MapLimits
{
    /// <summary>Of one outline with its holes, or of one line.</summary>
    public const int Corners = 100_000;

    public const int SurveyedPoints = 1_000_000;

    /// <summary>Metres above or below the datum.</summary>
    public const double Elevation = 10_000;
}
