using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;

namespace Microtube.Hydraulics.Projects;

/// <summary>Pipe layouts in a project file.</summary>
internal static class PipeFormat
{
    public static readonly Codec<PipeLayout> Layout = Codec.Object<PipeLayout>(LayoutFields).Named("pipe");

    private static Func<JsonPlace, PipeSection> SectionFields(Shape<PipeSection> shape)
    {
        Field<double> bore = shape.Quantity("innerDiameter", FileUnit.Bore, section => section.Bore);
        Field<int> outlets = shape.Required("outlets", Codec.WholeNumber, section => section.Count);
        Field<double?> spacing = shape.OptionalQuantity("spacing", FileUnit.Distance, section =>
            section.Gaps is null ? section.Spacing : null
        );
        Field<double[]?> gaps = shape.Quantities("gaps", FileUnit.Distance, section => section.Gaps?[..section.Count]);
        return at =>
        {
            at.RequireOneOf("spacingM", "gapsM");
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
        };
    }

    private static Func<JsonPlace, PipeLayout> LayoutFields(Shape<PipeLayout> shape)
    {
        Field<IReadOnlyList<PipeSection>> sections = shape.Required(
            "sections",
            Codec.Object<PipeSection>(SectionFields).Named("section").List(),
            pipe => pipe.Data.Sections
        );
        Field<double?> leadIn = shape.OptionalQuantity("leadIn", FileUnit.Distance, pipe => pipe.Data.LeadIn);
        Field<double?> slope = shape.OptionalQuantity("slope", FileUnit.Share, pipe =>
            pipe.Slope?.DecimalFractions is not 0 and var share ? share : null
        );
        Field<IReadOnlyList<(double Distance, double Elevation)>?> terrain = shape.Optional(
            "terrain",
            Si.Points("distance", FileUnit.Distance, "elevation", FileUnit.Distance),
            TerrainOf
        );
        Field<double> rise = shape.Usually("outletRiseM", Codec.Number, pipe => pipe.Data.OutletRise, 0);
        Field<FrictionModel> friction = shape.Required("friction", ModelFormat.Friction, pipe => pipe.Friction);
        Field<MinorLoss?> loss = shape.Optional("insertionLoss", ModelFormat.Loss, pipe => pipe.Data.GivenLoss);
        Field<double?> rating = shape.OptionalQuantity("pressureRating", FileUnit.Pressure, pipe => pipe.Data.Rating);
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
                return pipe.WithSlope(Si.Share(slope(at) ?? 0));
            }

            at.RequireOneOf([.. FileUnit.Share.NamesOf("slope"), "terrain"]);
            return Codec.Checked(at.Get("terrain"), () =>
                pipe.WithTerrain(profile.Select(point => (Si.Meters(point.Distance), Si.Meters(point.Elevation))))
            );
        };
    }

    private static (double, double)[]? TerrainOf(PipeLayout pipe) =>
        pipe.Slope is null ? [.. pipe.Terrain.Select(point => (point.Distance.Meters, point.Elevation.Meters))] : null;
}
