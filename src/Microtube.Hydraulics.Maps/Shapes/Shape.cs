namespace Microtube.Hydraulics.Maps;

internal enum ShapeKind
{
    Outline,
    Line,
    Point,
}

/// <summary>A pair of coordinates as its file has them, east first.</summary>
internal readonly record struct Vertex(double X, double Y);

/// <summary>One polygon, line or point of a file.</summary>
/// <param name="Kind">Which of these it is.</param>
/// <param name="Parts">The edge of a polygon and then its holes, or the one run of a line or a point.</param>
internal sealed record Shape(ShapeKind Kind, Vertex[][] Parts)
{
    public Labels Labels { get; init; } = Labels.None;

    /// <summary>
    /// Gives the system that the file names, or null. It is asked last, since the caller may give one in place of a
    /// system that would be refused.
    /// </summary>
    public Func<CoordinateSystem?> System { get; init; } = () => CoordinateSystem.Degrees;

    /// <summary>Whether it is a path that ends where it began, as people draw the edge of a field.</summary>
    public bool IsClosedLine => Kind == ShapeKind.Line && Parts[0].Length > 3 && Parts[0][0] == Parts[0][^1];
}
