namespace Microtube.Hydraulics.Maps;

/// <summary>A point or a step in a <see cref="LocalPlane"/>: metres to the east, and to true north.</summary>
internal readonly record struct PlanePoint(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    public static PlanePoint operator +(PlanePoint a, PlanePoint b) => new(a.X + b.X, a.Y + b.Y);

    public static PlanePoint operator -(PlanePoint a, PlanePoint b) => new(a.X - b.X, a.Y - b.Y);

    public static PlanePoint operator -(PlanePoint a) => new(-a.X, -a.Y);

    public static PlanePoint operator *(PlanePoint a, double factor) => new(a.X * factor, a.Y * factor);

    public static PlanePoint operator *(double factor, PlanePoint a) => a * factor;

    public double Dot(PlanePoint other) => (X * other.X) + (Y * other.Y);

    /// <summary>Positive where the other step turns to the left of this one.</summary>
    public double Cross(PlanePoint other) => (X * other.Y) - (Y * other.X);
}
