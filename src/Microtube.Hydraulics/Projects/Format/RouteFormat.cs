using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Projects;

/// <summary>Where a pipe lies on a map, in a project file.</summary>
internal static class RouteFormat
{
    public static readonly Codec<PipeRoute> Route = Codec.Object<PipeRoute>(RouteFields).Named("route");

    private static Func<JsonPlace, PipeRoute> RouteFields(Shape<PipeRoute> shape)
    {
        Field<Origin?> origin = shape.Optional("origin", Codec.Object<Origin>(OriginFields), route =>
            route.OriginLatitude is { } latitude ? new(latitude, route.OriginLongitude!.Value) : null
        );
        Field<IReadOnlyList<(double East, double North)>> corners = shape.Required(
            "corners",
            Si.Point(
                    new("east", FileUnit.Distance, Allowed.Coordinate),
                    new("north", FileUnit.Distance, Allowed.Coordinate)
                )
                .List(least: 2, PipeRoute.MaxCorners),
            route => [.. route.Corners.Select(corner => (corner.X, corner.Y))]
        );
        Field<double?> accuracy = shape.OptionalQuantity(
            "groundAccuracy",
            FileUnit.Distance,
            new(0, PipeRoute.WorstAccuracy),
            route => route.Accuracy
        );
        Field<double?> cell = shape.OptionalQuantity(
            "coarseCell",
            FileUnit.Distance,
            Allowed.Length.AboveZero(),
            route => route.Cell
        );
        Field<IReadOnlyList<MapDoubt>?> doubts = shape.Optional(
            "warnings",
            Codec.Object<MapDoubt>(DoubtFields).List(least: 0, PipeRoute.MaxWarnings),
            route => route.Doubts.Count > 0 ? route.Doubts : null
        );
        return at =>
        {
            PipeRoute route = PipeRoute
                .Through(corners(at).Select(corner => new RoutePoint(Si.Meters(corner.East), Si.Meters(corner.North))))
                .WithGroundAccuracy(accuracy(at) is { } meters ? Si.Meters(meters) : null)
                .WithCoarseCell(cell(at) is { } width ? Si.Meters(width) : null);
            route = route with { Doubts = new(Guard.AtMost(doubts(at) ?? [], PipeRoute.MaxWarnings, "warnings")) };
            return origin(at) is { } place
                ? Codec.Checked(at.Get("origin"), () => route.WithOrigin(place.Latitude, place.Longitude))
                : route;
        };
    }

    private static Func<JsonPlace, Origin> OriginFields(Shape<Origin> shape)
    {
        Field<double> latitude = shape.Required("latitudeDeg", Codec.Number(new(-90, 90)), origin => origin.Latitude);
        Field<double> longitude = shape.Required("longitudeDeg", Codec.Number(new(-180, 180)), origin =>
            origin.Longitude
        );
        return at => new(latitude(at), longitude(at));
    }

    private static Func<JsonPlace, MapDoubt> DoubtFields(Shape<MapDoubt> shape)
    {
        Field<WarningKind> kind = shape.Required(
            "kind",
            Codec.Words(("doubtfulMap", WarningKind.DoubtfulMap), ("uncertainGround", WarningKind.UncertainGround)),
            doubt => doubt.Kind
        );
        Field<string> metric = shape.Required("metric", Codec.Text, doubt => doubt.Metric);
        Field<string> us = shape.Required("us", Codec.Text, doubt => doubt.US);
        return at => new(kind(at), metric(at), us(at));
    }

    private sealed record Origin(double Latitude, double Longitude);
}
