using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using UnitsNet;

namespace Microtube.Hydraulics.Projects;

/// <summary>Pipe layouts in a project file.</summary>
internal static class PipeFormat
{
    public static readonly Codec<PipeLayout> Layout = Codec.Object<PipeLayout>(LayoutFields).Named("pipe");

    private static Func<JsonPlace, PipeSection> SectionFields(Shape<PipeSection> shape)
    {
        Field<string?> name = shape.Since(version: 2, "pipeName", Codec.Text, section => section.Name);
        Field<double> bore = shape.Quantity("innerDiameter", FileUnit.Bore, Allowed.Bore, section => section.Bore);
        Field<int> outlets = shape.Required("outlets", Codec.WholeNumber(1, PipeLayout.MaxOutlets), section =>
            section.Count
        );
        Field<double?> spacing = shape.OptionalQuantity(
            "spacing",
            FileUnit.Distance,
            Allowed.Length.AboveZero(),
            section => section.Gaps is null ? section.Spacing : null
        );
        Field<double[]?> gaps = shape.Quantities("gaps", FileUnit.Distance, Allowed.Length, section =>
            section.Gaps?[..section.Count]
        );
        Action<JsonPlace> requireSpacingOrGaps = shape.ExactlyOneOf("spacingM", "gapsM");
        PipeSection Unnamed(JsonPlace at)
        {
            requireSpacingOrGaps(at);
            double meters = Guard.Bore(Si.Meters(bore(at)), "innerDiameter");
            int count = Guard.Between(outlets(at), 1, PipeLayout.MaxOutlets, "outlets");
            if (gaps(at) is not { } listed)
            {
                return new(meters, count, Guard.Positive(Si.Meters(spacing(at)!.Value), "spacing"));
            }

            return new(
                meters,
                count,
                double.NaN,
                Array.ConvertAll(Guard.OneEach(listed, count, "outlet", "gaps"), gap =>
                    Guard.NotNegative(Si.Meters(gap), "gaps")
                )
            );
        }

        return at => Unnamed(at) with { Name = name(at) };
    }

    private static Func<JsonPlace, PipeLayout> LayoutFields(Shape<PipeLayout> shape)
    {
        Field<IReadOnlyList<PipeSection>> sections = shape.Required(
            "sections",
            Codec.Object<PipeSection>(SectionFields).Named("section").List(least: 1, PipeLayout.MaxOutlets),
            pipe => pipe.Data.Sections
        );
        Field<double?> leadIn = shape.OptionalQuantity("leadIn", FileUnit.Distance, Allowed.Length, pipe =>
            pipe.Data.LeadIn
        );
        Field<double?> slope = shape.OptionalQuantity("slope", FileUnit.Share, new(-1, 1), pipe =>
            pipe.Slope?.DecimalFractions is not 0 and var share ? share : null
        );
        Field<IReadOnlyList<(double Distance, double Elevation)>?> terrain = shape.Optional(
            "terrain",
            Si.Point(
                    new("distance", FileUnit.Distance, Allowed.Coordinate),
                    new("elevation", FileUnit.Distance, Allowed.Coordinate)
                )
                .List(least: 2, PipeLayout.MaxOutlets + 1),
            TerrainOf
        );
        Field<PipeRoute?> route = shape.Since(version: 2, "route", RouteFormat.Route, pipe => pipe.Route);
        Field<double> rise = shape.Usually(
            "outletRiseM",
            Codec.Number(Allowed.Height),
            pipe => pipe.Data.OutletRise,
            0
        );
        Field<FrictionModel> friction = shape.Required("friction", ModelFormat.Friction, pipe => pipe.Friction);
        Field<MinorLoss?> loss = shape.Optional("insertionLoss", ModelFormat.Loss, pipe => pipe.Data.GivenLoss);
        Field<double?> rating = shape.OptionalQuantity(
            "pressureRating",
            FileUnit.Pressure,
            Allowed.Pressure.AboveZero(),
            pipe => pipe.Data.Rating
        );
        Action<JsonPlace> requireOneGround = shape.AtMostOneOf([.. FileUnit.Share.NamesOf("slope"), "terrain"]);
        return at =>
        {
            PipeSection[] laid = Guard.List(sections(at), PipeLayout.MaxOutlets, "sections");
            at.Context.Count(laid.Sum(section => (long)section.Count), at);
            var pipe = new PipeLayout(
                new([.. laid], LeadIn: null, Ground.Level, OutletRise: 0, friction(at), loss(at)),
                "sections"
            ).WithOutletRise(Si.Meters(rise(at)));
            pipe = leadIn(at) is { } meters ? pipe.WithLeadIn(Si.Meters(meters)) : pipe;
            pipe = Si.Pascals(rating(at)) is { } rated ? pipe.WithPressureRating(rated) : pipe;
            if (terrain(at) is not { } profile)
            {
                return route(at) is null
                    ? pipe.WithSlope(Si.Share(slope(at) ?? 0))
                    : throw at.Get("route").Fault("a pipe that has a route must have terrain too.");
            }

            requireOneGround(at);
            IEnumerable<(Length, Length)> points = profile.Select(point =>
                (Si.Meters(point.Distance), Si.Meters(point.Elevation))
            );
            PipeRoute? course = route(at);
            return Codec.Checked(at.Get("terrain"), () =>
                course is null ? pipe.WithTerrain(points) : pipe.WithRoute(course, points)
            );
        };
    }

    private static (double, double)[]? TerrainOf(PipeLayout pipe) =>
        pipe.Slope is null ? [.. pipe.Terrain.Select(point => (point.Distance.Meters, point.Elevation.Meters))] : null;
}
