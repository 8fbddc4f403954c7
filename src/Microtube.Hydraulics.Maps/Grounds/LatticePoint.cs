namespace Microtube.Hydraulics.Maps;

/// <summary>
/// A point of a plane rounded to 0.1 mm. Within the plane's reach its tests are exact in whole numbers, so points in a
/// line or on a circle, as those of a surveyed grid are, cannot confuse a triangulation.
/// </summary>
internal readonly record struct LatticePoint(int X, int Y)
{
    private const double StepsPerMeter = 10_000;

    public PlanePoint InMeters => new(X / StepsPerMeter, Y / StepsPerMeter);

    public static LatticePoint Nearest(PlanePoint point) =>
        new((int)Math.Round(point.X * StepsPerMeter), (int)Math.Round(point.Y * StepsPerMeter));

    /// <summary>Twice the area of a triangle, which is positive if its corners run anticlockwise.</summary>
    public static long Turn(LatticePoint a, LatticePoint b, LatticePoint c) =>
        ((long)(b.X - a.X) * (c.Y - a.Y)) - ((long)(b.Y - a.Y) * (c.X - a.X));

    /// <summary>Whether this point is strictly inside the circle through an anticlockwise triangle.</summary>
    public bool IsInCircle(LatticePoint a, LatticePoint b, LatticePoint c)
    {
        Int128 determinant =
            Math.BigMul(Dot(a, a), Turn(this, b, c))
            + Math.BigMul(Dot(b, b), Turn(this, c, a))
            + Math.BigMul(Dot(c, c), Turn(this, a, b));
        return determinant > 0;
    }

    /// <summary>Whether this point, which is in line with two others, is strictly between them.</summary>
    public bool IsBetween(LatticePoint a, LatticePoint b) => Dot(a, b) < 0;

    /// <summary>The dot product of the steps from this point to two others.</summary>
    private long Dot(LatticePoint a, LatticePoint b) => ((long)(a.X - X) * (b.X - X)) + ((long)(a.Y - Y) * (b.Y - Y));
}
