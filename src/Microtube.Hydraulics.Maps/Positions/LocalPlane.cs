namespace Microtube.Hydraulics.Maps;

/// <summary>
/// The plane that touches the WGS 84 ellipsoid at a field, with Y to true north there. For positions from a peg it is
/// the plane in which they were measured, with its origin at the peg unless that is far away.
/// </summary>
internal sealed class LocalPlane
{
    /// <summary>How far from its origin a plane is used, in metres. Its scale errs there by 3 in 100,000.</summary>
    public const double Reach = 50_000;

    /// <summary>Metres. A round origin leaves the numbers of a field near its peg exactly as they were given.</summary>
    private const double PegOriginStep = 20_000;

    private readonly Ellipsoid.Vector _origin;
    private readonly Ellipsoid.Vector _east;
    private readonly Ellipsoid.Vector _north;
    private readonly Ellipsoid.Vector _up;

    private LocalPlane(Position origin)
    {
        Origin = origin;
        (double sinLatitude, double cosLatitude) = Math.SinCos(double.DegreesToRadians(origin.Y));
        (double sinLongitude, double cosLongitude) = Math.SinCos(double.DegreesToRadians(origin.X));
        _origin = Ellipsoid.Centred(origin);
        _east = new(-sinLongitude, cosLongitude, 0);
        _north = new(-sinLatitude * cosLongitude, -sinLatitude * sinLongitude, cosLatitude);
        _up = new(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);
    }

    public Position Origin { get; }

    public bool IsGeographic => Origin.IsGeographic;

    /// <summary>The plane at a latitude and longitude, or that of the peg near a place.</summary>
    public static LocalPlane At(Position origin)
    {
        static double Rounded(double meters) => Math.Round(meters / PegOriginStep) * PegOriginStep;

        return new(origin.IsGeographic ? origin : Position.Of(false, Rounded(origin.X), Rounded(origin.Y)));
    }

    /// <summary>The plane at the middle of the box round some positions, of which there is at least one.</summary>
    public static LocalPlane Around(IReadOnlyList<Position> positions)
    {
        Position first = positions[0];
        if (!first.IsGeographic)
        {
            return At(first);
        }

        // Longitudes count from the first, since a field may lie across the 180th meridian.
        double EastOfFirst(Position position) => Math.IEEERemainder(position.X - first.X, 360);

        double longitude = first.X + ((positions.Min(EastOfFirst) + positions.Max(EastOfFirst)) / 2);
        double latitude = (positions.Min(position => position.Y) + positions.Max(position => position.Y)) / 2;
        return new(Position.Of(isGeographic: true, Math.IEEERemainder(longitude, 360), latitude));
    }

    /// <summary>Whether a position is of this plane's kind, and near enough to be placed in it.</summary>
    public bool Reaches(Position position) =>
        position.IsGeographic == IsGeographic && Ellipsoid.Chord(position, Origin) <= Reach;

    /// <summary>Refuses a position that is not of this plane's kind.</summary>
    public void RequireKind(Position position, string name)
    {
        if (position.IsGeographic != IsGeographic)
        {
            throw new ArgumentException(
                $"Latitudes and longitudes cannot be mixed with distances from a peg, as they are at {position}. "
                    + "Where the peg's latitude and longitude are known, give each taped place as its Offset.",
                name
            );
        }
    }

    /// <exception cref="ArgumentException">The position is of the other kind, or out of reach.</exception>
    public PlanePoint ToPlane(Position position, string name = "position")
    {
        RequireKind(position, name);
        if (!Reaches(position))
        {
            double kilometers = Ellipsoid.Chord(position, Origin) / 1000;
            throw new ArgumentException(
                Invariant($"The place at {position} is {kilometers:N0} km from the middle of the field, ")
                    + Invariant($"and the limit is {Reach / 1000} km.")
                    + (Reaches(Swapped(position)) ? " Its latitude and longitude seem to be swapped." : ""),
                name
            );
        }

        return Project(position);
    }

    /// <summary>As <see cref="ToPlane"/>, for a position that is known to be near.</summary>
    public PlanePoint Project(Position position)
    {
        if (!IsGeographic)
        {
            return new(position.X - Origin.X, position.Y - Origin.Y);
        }

        Ellipsoid.Vector step = Ellipsoid.Centred(position) - _origin;
        return new(step.Dot(_east), step.Dot(_north));
    }

    public Position ToPosition(PlanePoint point) =>
        IsGeographic
            ? Ellipsoid.Meet(_origin + (_east * point.X) + (_north * point.Y), _up)
            : Position.Of(isGeographic: false, Origin.X + point.X, Origin.Y + point.Y);

    /// <summary>The position with its latitude and longitude exchanged, or itself where that is no position.</summary>
    public static Position Swapped(Position position) =>
        position.IsGeographic && Math.Abs(position.X) <= 90
            ? Position.Of(isGeographic: true, position.Y, position.X)
            : position;
}
