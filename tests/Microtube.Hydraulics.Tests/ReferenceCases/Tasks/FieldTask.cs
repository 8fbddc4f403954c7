using Microtube.Hydraulics.Maps;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>A field's area, the rise of its ground, and the lengths of its rows, from its map files.</summary>
internal sealed class FieldTask : ReferenceTask
{
    public override string Kind => "field";

    public override void Check(ReferenceCase problem)
    {
        ReferenceNode root = problem.Root;
        string PathOf(string field) => Path.Combine(ReferenceCaseTests.Folder, root.Text(field));

        Outline outline = MapFile
            .Load(PathOf("outline"))
            .ReadOutline(root.Has("outlineName") ? root.Text("outlineName") : null);
        Ground ground = GroundFile.FromPath(PathOf("ground")).Read(outline);
        double[] heights = [.. Positions(problem, "points").Select(point => ground.ElevationAt(point).Meters)];

        problem.AssertNumber("areaM2", outline.Area.SquareMeters);
        problem.AssertNumbers("risesM", heights.Select(height => height - heights[0]));
        problem.AssertNumbers("rowLengthsM", RowLengths(problem, outline));
    }

    private static IEnumerable<Position> Positions(ReferenceCase problem, string field) =>
        problem.Task.Pairs(field).Select(pair => Position.FromDegrees(latitude: pair[0], longitude: pair[1]));

    /// <summary>
    /// The cases have no plants, so they are set as close as they can be, and no short row is left out.
    /// </summary>
    private static IEnumerable<double> RowLengths(ReferenceCase problem, Outline outline)
    {
        var pattern = PlantingPattern.Of(M(problem.Task.Number("rowSpacingM")), plantSpacing: M(0.01));
        var bearing = Angle.FromDegrees(problem.Task.Number("rowBearingDeg"));
        return FieldRows
            .Of(outline, pattern, Positions(problem, "manifold"), bearing)
            .Rows.Select(row => row.Length.Meters);
    }
}
