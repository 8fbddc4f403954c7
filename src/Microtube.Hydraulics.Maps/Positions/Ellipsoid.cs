namespace Microtube.Hydraulics.Maps;

/// <summary>The WGS 84 ellipsoid. That of GRS 80 differs from it by 0.1 mm.</summary>
internal static class Ellipsoid
{
    public const double Radius = 6378137;
    public const double Flattening = 1 / 298.257223563;
    public const double EccentricitySquared = Flattening * (2 - Flattening);

    /// <summary>The straight distance in metres between two positions of one kind.</summary>
    public static double Chord(Position a, Position b) =>
        a.IsGeographic ? (Centred(a) - Centred(b)).Length : new PlanePoint(a.X - b.X, a.Y - b.Y).Length;

    /// <summary>A latitude and longitude as metres from the centre of the earth.</summary>
    public static Vector Centred(Position position)
    {
        (double sinLatitude, double cosLatitude) = Math.SinCos(double.DegreesToRadians(position.Y));
        (double sinLongitude, double cosLongitude) = Math.SinCos(double.DegreesToRadians(position.X));
        double normal = Radius / Math.Sqrt(1 - (EccentricitySquared * sinLatitude * sinLatitude));
        return new(
            normal * cosLatitude * cosLongitude,
            normal * cosLatitude * sinLongitude,
            normal * (1 - EccentricitySquared) * sinLatitude
        );
    }

    /// <summary>Where the line from a point near the surface, along an upward direction, meets the surface.</summary>
    public static Position Meet(Vector point, Vector up)
    {
        double a = StretchedDot(up, up);
        double halfB = StretchedDot(point, up);
        double c = StretchedDot(point, point) - (Radius * Radius);
        double rise = -c / (halfB + Math.Sqrt((halfB * halfB) - (a * c)));
        Vector surface = point + (up * rise);

        double fromAxis = Math.Sqrt((surface.X * surface.X) + (surface.Y * surface.Y));
        double latitude = Math.Atan2(surface.Z, (1 - EccentricitySquared) * fromAxis);
        double longitude = Math.Atan2(surface.Y, surface.X);
        return Position.Of(isGeographic: true, double.RadiansToDegrees(longitude), double.RadiansToDegrees(latitude));
    }

    /// <summary>The dot product once the axis is stretched, so that the ellipsoid is a sphere.</summary>
    private static double StretchedDot(Vector a, Vector b) =>
        (a.X * b.X) + (a.Y * b.Y) + (a.Z * b.Z / (1 - EccentricitySquared));

    /// <summary>A vector whose Z runs along the earth's axis, and whose X points to longitude 0.</summary>
    internal readonly record struct Vector(double X, double Y, double Z)
    {
        public double Length => Math.Sqrt(Dot(this));

        public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

        public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

        public static Vector operator *(Vector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

        public double Dot(Vector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);
    }
}
