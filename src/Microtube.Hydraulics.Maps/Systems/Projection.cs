namespace Microtube.Hydraulics.Maps;

/// <summary>
/// Turns a file's coordinates, east first and in metres or degrees, into positions and back. What it cannot turn
/// becomes null or NaN.
/// </summary>
internal abstract class Projection
{
    public static Projection Degrees { get; } = new InDegrees();

    public static Projection Local { get; } = new FromUnknownPeg();

    public static Projection FromPegAt(Position peg) => new FromKnownPeg(LocalPlane.At(peg));

    public abstract Position? ToPosition(double x, double y);

    public abstract (double X, double Y) ToCoordinates(Position position);

    private sealed class InDegrees : Projection
    {
        public override Position? ToPosition(double x, double y) =>
            x is >= -180 and <= 360 && Math.Abs(y) <= 90
                ? Position.Of(isGeographic: true, x > 180 ? x - 360 : x, y)
                : null;

        public override (double X, double Y) ToCoordinates(Position position) => (position.X, position.Y);
    }

    private sealed class FromUnknownPeg : Projection
    {
        public override Position? ToPosition(double x, double y) =>
            Math.Abs(x) <= MapLimits.FromPeg && Math.Abs(y) <= MapLimits.FromPeg
                ? Position.Of(isGeographic: false, x, y)
                : null;

        public override (double X, double Y) ToCoordinates(Position position) => (position.X, position.Y);
    }

    private sealed class FromKnownPeg(LocalPlane plane) : Projection
    {
        public override Position? ToPosition(double x, double y) =>
            double.Hypot(x, y) <= LocalPlane.Reach ? plane.ToPosition(new(x, y)) : null;

        public override (double X, double Y) ToCoordinates(Position position)
        {
            PlanePoint point = plane.Reaches(position) ? plane.Project(position) : new(double.NaN, double.NaN);
            return (point.X, point.Y);
        }
    }
}
