using Microtube.Hydraulics.Maps;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Maps;

/// <summary>Synthetic fields, in metres east and north of a peg or of a place on the globe.</summary>
internal sealed class Fields(Position origin)
{
    public static Fields Taped { get; } = new(default);

    public static Fields Mapped { get; } = new(Position.FromDegrees(-22.7, -47.6));

    public static BlockPipes Pipes { get; } = BlockPipes.Of(manifold: Mm(44), laterals: Mm(13.6));

    public static PlantingPattern Pattern { get; } = PlantingPattern.Of(rowSpacing: M(4), plantSpacing: M(0.5));

    /// <summary>60 m from west to east, and 40 m from south to north.</summary>
    public Outline Rectangle => Outline.FromCorners(Line((0, 0), (60, 0), (60, 40), (0, 40)));

    /// <summary>Ten pairs of rows in the rectangle: 40 m to the east, and 20 m to the west.</summary>
    public FieldRows Rows => RowsIn(Rectangle, Pattern, (20, 0), (20, 40));

    public Ground Rolling => field ??= Surveyed((east, north) => (0.4 * Math.Sin(east / 9)) + (0.01 * north));

    public SubunitCutPlan Cut =>
        field ??= Rows.Lay(Rolling, Pipes)
            .SizeMicrotubes(Papers.Tube, Lh(1))
            .AtShortestTube(M(0.6))
            .CutToLengths(4, M(0.01));

    public static void AssertAt(double east, double north, Position place, double meters = 1e-6)
    {
        Near(east, place.East.Value.Meters, 0, meters);
        Near(north, place.North.Value.Meters, 0, meters);
    }

    public Position At(double east, double north) => origin.Offset(M(east), M(north));

    public Position[] Line(params (double East, double North)[] corners) =>
        Array.ConvertAll(corners, corner => At(corner.East, corner.North));

    /// <summary>Rows that run east and west.</summary>
    public FieldRows RowsIn(Outline outline, PlantingPattern pattern, params (double, double)[] manifold) =>
        FieldRows.Of(outline, pattern, Line(manifold), Angle.FromDegrees(90));

    /// <summary>A plane that is levelled at four corners, far beyond the rectangle.</summary>
    public Ground Plane(double eastward, double northward) =>
        Ground.FromPoints(
            new (double East, double North)[] { (-200, -200), (300, -200), (300, 300), (-200, 300) }.Select(
                corner => new SurveyedPoint(
                    At(corner.East, corner.North),
                    M(100 + (eastward * corner.East) + (northward * corner.North))
                )
            )
        );

    /// <summary>Heights every 2 m, up to 10 m beyond the rectangle.</summary>
    public Ground Surveyed(Func<double, double, double> height) =>
        Ground.FromPoints(
            from east in Enumerable.Range(-5, 41)
            from north in Enumerable.Range(-5, 31)
            select new SurveyedPoint(At(2 * east, 2 * north), M(100 + height(2 * east, 2 * north)))
        );
}
