using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Projects;

/// <summary>
/// Laterals, blocks and farms in a project file. The fluid and the heating are written once, for the whole.
/// </summary>
internal static class NetworkFormat
{
    /// <summary>Any character but those that .NET counts as white space, which are not quite those of \s.</summary>
    private const string NotBlank = @"[^\t-\r \u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]";

    private static readonly Codec<Lateral> Lateral = Codec.Object<Lateral>(LateralFields).Named("lateral");
    private static readonly Codec<Subunit> Block = Codec.Object<Subunit>(BlockFields).Named("block");
    private static readonly Codec<Farm> Farm = Codec.Object<Farm>(FarmFields).Named("farm");
    private static readonly Codec<Branch> BareBranch = Codec
        .Object<Branch>(shape => BranchFields(shape, Pipes(shape, branch => branch.Network)))
        .Named("branch");

    public static Codec<Footer> Footer { get; } = Codec.Object<Footer>(FooterFields).Named("footer");

    public static Codec<Network> Network { get; } =
        Codec.Object<Network>(shape => InItsWater(shape, network => network)).Named("network");

    /// <summary>A branch on its own, which must then carry its water.</summary>
    public static Codec<Branch> Branch { get; } =
        Codec.Object<Branch>(shape => BranchFields(shape, InItsWater(shape, branch => branch.Network)));

    private static Func<JsonPlace, Network> InItsWater<T>(Shape<T> shape, Func<T, Network> get)
    {
        Field<Fluid> fluid = shape.Required("fluid", WaterFormat.Fluid, owner => get(owner).Fluid);
        Field<Heating> heating = shape.Usually(
            "heating",
            WaterFormat.Heating,
            owner => get(owner).Heating,
            Heating.None
        );
        Func<JsonPlace, Network> pipes = Pipes(shape, get);
        return at =>
        {
            Fluid itsFluid = fluid(at);
            Heating itsHeating = heating(at);
            Laterals.Network.RequireWaterToHeat(itsFluid, itsHeating, "heating");
            return pipes(at).Under(itsFluid, itsHeating);
        };
    }

    private static Func<JsonPlace, Network> Pipes<T>(Shape<T> shape, Func<T, Network> get)
    {
        Field<Lateral?> lateral = shape.Optional("lateral", Lateral, owner => get(owner) as Lateral);
        Field<Subunit?> block = shape.Optional("block", Block, owner => get(owner) as Subunit);
        Field<Farm?> farm = shape.Optional("farm", Farm, owner => get(owner) as Farm);
        Action<JsonPlace> requireOneKind = shape.ExactlyOneOf("lateral", "block", "farm");
        return at =>
        {
            requireOneKind(at);
            return lateral(at) ?? block(at) ?? (Network)farm(at)!;
        };
    }

    private static Func<JsonPlace, Lateral> LateralFields(Shape<Lateral> shape)
    {
        Field<PipeLayout> pipe = shape.Required("pipe", PipeFormat.Layout, lateral => lateral.Layout);
        Field<Emitter?> emitter = shape.Optional("emitter", ModelFormat.Emitter, lateral =>
            (lateral.EmitterList as SameEmitter)?.Emitter
        );
        Field<IReadOnlyList<Emitter>?> emitters = shape.Optional(
            "emitters",
            ModelFormat.Emitter.List(least: 1, Allowed.MostItems),
            lateral => lateral.EmitterList as ListedEmitters
        );
        Field<Tubing?> tubing = shape.Optional("tubing", ModelFormat.TubingOrName, lateral =>
            (lateral.EmitterList as CutTubes)?.Tubing
        );
        Field<double[]?> lengths = shape.Quantities(
            "tubeLengths",
            FileUnit.Distance,
            Allowed.Length.AboveZero(),
            lateral => (lateral.EmitterList as CutTubes)?.Lengths.ToArray()
        );
        Field<DesignPoint?> design = SizedFor(shape);
        Field<double[]?> targets = shape.Quantities("targetFlows", FileUnit.Flow, Allowed.Flow.AboveZero(), lateral =>
            lateral.SizedFlows
        );
        Action<JsonPlace> requireEmittersOrTubing = shape.ExactlyOneOf("emitter", "emitters", "tubing");
        Action<JsonPlace> requireEmittersOrLengths = shape.ExactlyOneOf("emitter", "emitters", "tubeLengthsM");

        EmitterList EmittersOn(PipeLayout layout, JsonPlace at)
        {
            requireEmittersOrTubing(at);
            requireEmittersOrLengths(at);
            if (tubing(at) is { } roll)
            {
                double[] cut = Guard.OneEach(lengths(at)!, layout.OutletCount, "outlet", "tubeLengths");
                return new CutTubes(
                    roll,
                    Array.ConvertAll(cut, meters => Guard.Positive(Si.Meters(meters), "tubeLengths"))
                );
            }

            return (
                emitter(at) is { } same ? layout.WithEmitters(same) : layout.WithEmitters(emitters(at)!)
            ).EmitterList;
        }

        return at =>
        {
            PipeLayout layout = pipe(at);
            double[]? flows = targets(at) is { } given
                ? Array.ConvertAll(Guard.OneEach(given, layout.OutletCount, "outlet", "targetFlows"), flow =>
                    Guard.Positive(Si.Flow(flow), "targetFlows")
                )
                : null;
            return new(layout, EmittersOn(layout, at), Water.Default)
            {
                Design = flows is null ? design(at) : new(design(at)?.Inlet ?? 0, flows),
            };
        };
    }

    private static Func<JsonPlace, Subunit> BlockFields(Shape<Subunit> shape)
    {
        Field<PipeLayout> manifold = shape.Required("manifold", PipeFormat.Layout, block => block.Manifold);
        Field<double> feed = shape.Usually(
            "feedDistanceM",
            Codec.Number(NumberRange.NotNegative),
            block => block.Feed,
            0
        );
        Field<IReadOnlyList<Lateral>> laterals = shape.Required(
            "laterals",
            Lateral.List(least: 1, Allowed.MostItems),
            block => block.Sides.Main
        );
        Field<IReadOnlyList<Lateral?>?> opposite = shape.Optional(
            "oppositeLaterals",
            Lateral.OrNull().List(least: 1, Allowed.MostItems),
            block => block.Sides.Opposite is { } side && side.Any(lateral => lateral is not null) ? side : null
        );
        Field<Footer?> footer = shape.Since(version: 2, "footer", Footer, block => block.Footer);
        Field<Footer?> oppositeFooter = shape.Since(version: 2, "oppositeFooter", Footer, block =>
            block.OppositeFooter
        );
        Field<DesignPoint?> design = SizedFor(shape);
        return at =>
        {
            Subunit block = Subunit.Of(manifold(at), laterals(at)).WithFeedAt(Si.Meters(feed(at)));
            block = opposite(at) is { } side ? block.WithOppositeSide(side) : block;
            block = footer(at) is { } main ? block.WithFooter(main) : block;
            block = oppositeFooter(at) is { } other
                ? Codec.Checked(at.Get("oppositeFooter"), () => block.WithFooter(other, ManifoldSide.Opposite))
                : block;
            return block.WithLaterals(index => block.AllLaterals[index], design(at));
        };
    }

    private static Func<JsonPlace, Footer> FooterFields(Shape<Footer> shape)
    {
        Field<PipeLayout> pipe = shape.Required("pipe", PipeFormat.Layout, footer => footer.Layout);
        Field<double> tail = shape.Usually("tailM", Codec.Number(Allowed.Length), footer => footer.TailMeters, 0);
        Field<double?> feed = shape.OptionalQuantity("feedLength", FileUnit.Distance, Allowed.Length, footer =>
            footer.FeedMeters
        );
        return at =>
            Subunits
                .Footer.Of(pipe(at), Si.Meters(tail(at)))
                .WithFeed(feed(at) is { } meters ? Si.Meters(meters) : null);
    }

    private static Func<JsonPlace, Farm> FarmFields(Shape<Farm> shape)
    {
        Field<PipeLayout> mainline = shape.Required("mainline", PipeFormat.Layout, farm => farm.Mainline);
        Field<IReadOnlyList<Branch>> branches = shape.Required(
            "branches",
            BareBranch.List(least: 1, Allowed.MostItems),
            farm => farm.Branches
        );
        Field<DesignPoint?> design = SizedFor(shape);
        return at =>
        {
            var farm = Farms.Farm.Of(mainline(at), branches(at));
            return Farms.Farm.Unchecked(farm.Mainline, [.. farm.Branches], design(at));
        };
    }

    private static Func<JsonPlace, Branch> BranchFields(Shape<Branch> shape, Func<JsonPlace, Network> network)
    {
        Field<string?> name = shape.Optional("name", Codec.Text.With("pattern", NotBlank), branch => branch.Name);
        Field<Fitting?> fitting = shape.Optional("fitting", SupplyFormat.Fitting, branch => branch.Fitting);
        Field<Regulator?> regulator = shape.Optional("regulator", SupplyFormat.Regulator, branch => branch.Regulator);
        Field<bool> isClosed = shape.Usually("closed", Codec.Flag, branch => branch.IsClosed, false);
        return at =>
        {
            Branch branch = Farms
                .Branch.To(network(at))
                .WithFitting(fitting(at))
                .WithRegulator(regulator(at))
                .WithClosed(isClosed(at));
            return name(at) is { } text ? branch.WithName(text) : branch;
        };
    }

    private static Field<DesignPoint?> SizedFor<T>(Shape<T> shape)
        where T : Network
    {
        Field<double?> inlet = shape.OptionalQuantity("sizedAt", FileUnit.Pressure, NumberRange.Any, network =>
            network.Design?.Inlet
        );
        return at => inlet(at) is { } pascals ? new(pascals, Flows: null) : null;
    }
}
