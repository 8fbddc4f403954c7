using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using OxyPlot;

namespace Microtube.Hydraulics.Charts;

/// <summary>Draws a block's footers and their feeds over its plan, and marks where two streams meet.</summary>
internal sealed class FooterOverlay(SubunitSolution solution, FlowRaster raster, DisplayUnit distance)
{
    /// <summary>More marks than this on one side would only cover each other.</summary>
    private const int MostMarks = 60;

    private readonly Subunit _block = solution.Subunit;

    public void DrawOn(Plot plot)
    {
        bool isFooterNamed = false;
        bool isFeedNamed = false;
        List<DataPoint> meetings = [];
        foreach (IGrouping<ManifoldSide, FooterJoin> side in solution.Joins.GroupBy(join => join.Side))
        {
            Footer footer = _block.FooterOn(side.Key)!;
            FooterJoin[] joins = [.. side];
            if (footer.FeedLength is not null)
            {
                plot.Line(isFeedNamed ? null : "Footer's feed", FeedTo(joins[0], footer), Pen.Red);
                isFeedNamed = true;
            }

            plot.Line(isFooterNamed ? null : "Footer", Through(joins, footer), Pen.Red.Solid());
            isFooterNamed = true;
            meetings.AddRange(Meetings(joins));
        }

        if (meetings.Count > 0)
        {
            plot.Marks("Streams meet", meetings);
        }
    }

    private static DataPoint Turned(DataPoint point) => new(point.Y, point.X);

    /// <summary>A footer runs up the chart, so it is thinned on its side.</summary>
    private IEnumerable<DataPoint> Through(FooterJoin[] joins, Footer footer)
    {
        DataPoint[] ends = Array.ConvertAll(joins, join => EndOf(join, footer));
        bool IsCorner(int join) =>
            join == 0
            || join == ends.Length - 1
            || ends[join - 1].X != ends[join].X
            || ends[join + 1].X != ends[join].X;

        DataPoint[] corners = [.. ends.Where((_, join) => IsCorner(join))];
        return Plot.Thin(corners.Length, corner => Turned(corners[corner])).Select(Turned);
    }

    /// <summary>Along the manifold, and then at the edge of the first lateral's strip, where it hides nothing.</summary>
    private DataPoint[] FeedTo(FooterJoin first, Footer footer)
    {
        DataPoint end = EndOf(first, footer);
        double beside = distance.FromSi(raster.StripOf(PlaceOf(first)).From);
        return [new(0, distance.FromSi(_block.FeedDistance.Meters)), new(0, beside), new(end.X, beside), end];
    }

    private IEnumerable<DataPoint> Meetings(FooterJoin[] joins)
    {
        FooterJoin[] met = Array.FindAll(joins, join => join.MeetingDistance is not null);
        int stride = (met.Length + MostMarks - 1) / MostMarks;
        return met.Where((_, index) => index % stride == 0)
            .Select(join => At(join, join.MeetingDistance!.Value.Meters));
    }

    private DataPoint EndOf(FooterJoin join, Footer footer) =>
        At(join, PlaceOf(join).Lateral.Layout.Length.Meters + footer.Tail.Meters);

    private DataPoint At(FooterJoin join, double alongLateral)
    {
        LateralPlace place = PlaceOf(join);
        double alongManifold = _block.Manifold.Positions[place.TakeOffNumber - 1].Meters;
        return new(distance.FromSi(place.Direction() * alongLateral), distance.FromSi(alongManifold));
    }

    private LateralPlace PlaceOf(FooterJoin join) => _block.LateralPlaces[join.LateralNumber - 1];
}
