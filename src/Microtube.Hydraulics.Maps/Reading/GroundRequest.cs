namespace Microtube.Hydraulics.Maps;

/// <summary>What a ground is read for, and what the caller said of its file.</summary>
/// <param name="Outline">The field.</param>
/// <param name="Least">The south-west corner of the box round all that it must cover, in the field's plane.</param>
/// <param name="Most">The north-east corner.</param>
/// <param name="System">The caller's coordinate system, if any.</param>
/// <param name="HeightUnit">The caller's unit of height in metres, if any.</param>
internal sealed record GroundRequest(
    Outline Outline,
    PlanePoint Least,
    PlanePoint Most,
    CoordinateSystem? System,
    double? HeightUnit
)
{
    public LocalPlane Plane => Outline.Plane;

    public PlanePoint Middle => (Least + Most) * 0.5;

    /// <summary>Refuses a system whose positions are not of the outline's kind.</summary>
    public void RequireKind(CoordinateSystem system)
    {
        if (system.IsGeographic && !Plane.IsGeographic)
        {
            throw new MapDataException(
                $"The ground is in {system}, but the outline was measured from a peg. Give the outline's corners as "
                    + "an Offset from the peg's latitude and longitude, or from ToPosition of a CoordinateSystem."
            );
        }

        if (!system.IsGeographic && Plane.IsGeographic)
        {
            throw new MapDataException(
                "The ground was measured from a peg, but the outline is on a map. Say where the peg is, with "
                    + "WithCoordinateSystem(CoordinateSystem.FromPeg(…))."
            );
        }
    }

    /// <summary>The error for a file that names no system, and does not lie on the field in the outline's.</summary>
    /// <param name="subject">What the file holds.</param>
    /// <param name="sample">Coordinates from about its middle.</param>
    public MapDataException Unnamed(string subject, PlanePoint sample)
    {
        int zone = Math.Clamp((int)((Plane.Origin.X + 180) / 6) + 1, 1, 60);
        bool south = Plane.Origin.Y < 0;
        CoordinateSystem utm = CoordinateSystem.Utm(zone, south);
        bool fitsUtm = utm.ToPositionOrNull(sample.X, sample.Y) is { } position && Plane.Reaches(position);
        string advice = fitsUtm
            ? Invariant($"They would in {utm}. If that is right, and their datum is no old one, call ")
                + Invariant($"WithCoordinateSystem(CoordinateSystem.Utm({zone}, south: {(south ? "true" : "false")})).")
            : "Say which it is with WithCoordinateSystem; for metres from a peg, that is CoordinateSystem.FromPeg.";
        return new(
            Invariant($"No coordinate system is named for {subject}, which are near {sample.X:G9}, {sample.Y:G9}, ")
                + $"and they do not lie on the field in the outline's, {Outline.System}. {advice}"
        );
    }

    /// <summary>The error for a file whose data lie elsewhere.</summary>
    /// <param name="subject">What the file holds.</param>
    /// <param name="middle">About where they are, if that is any place.</param>
    public MapDataException Elsewhere(string subject, Position? middle)
    {
        Position field = Plane.ToPosition(Middle);
        string where = middle is { } position
            ? Invariant($", and they are round {position}, {Ellipsoid.Chord(position, field) / 1000:#,0.###} km away")
            : ", and they are no place in their coordinate system";
        return new($"The field is not covered by {subject}. It is at {field}{where}.");
    }
}
