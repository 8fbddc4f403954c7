using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Costing;

/// <summary>
/// Pipes and their prices, from which the cheapest that meet a limit are chosen. Each segment gets its own bore, and
/// none is wider than the one that feeds it. The friction law and the insertion loss stay as they are. Water passes
/// every crest of the pipes that are chosen, and they keep their ratings, running and at rest. Where the catalogue
/// has ratings, they are held to the lowest of those too.
/// </summary>
/// <example>
/// <code>
/// var catalogue = PipeCatalogue.Of([new(Length.FromMillimeters(28), 1.3), new(Length.FromMillimeters(44), 3.2)]);
/// PipeChoice&lt;Subunit&gt; choice = catalogue.CheapestManifold(block, limit, OperatingCondition.At(pressure));
/// </code>
/// </example>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record PipeCatalogue
{
    private const int MaxSizes = 100;

    private readonly ValueList<PipeSize> _sizes;

    private PipeCatalogue(PipeSize[] sizes) => _sizes = new(sizes);

    /// <summary>The pipes, by rising bore.</summary>
    public IReadOnlyList<PipeSize> Sizes => _sizes;

    /// <summary>A catalogue of up to 100 pipes, in any order.</summary>
    /// <exception cref="ArgumentException">There are none or too many, or two have one bore.</exception>
    public static PipeCatalogue Of(IEnumerable<PipeSize> sizes)
    {
        PipeSize[] sorted = [.. Guard.NoNulls(Guard.List(sizes, MaxSizes), nameof(sizes)).OrderBy(size => size.Bore)];
        if (sorted.CountBy(size => size.Bore).FirstOrDefault(tally => tally.Value > 1) is { Value: > 1 } twice)
        {
            throw new ArgumentException(
                $"sizes has the bore {Say.Bore(twice.Key, Say.AsGiven)} twice; keep the one that you would buy.",
                nameof(sizes)
            );
        }

        return new(sorted);
    }

    /// <summary>A catalogue of those sizes of a series that have a price.</summary>
    /// <param name="series">The series.</param>
    /// <param name="pricesPerMeter">The price of a metre of each nominal size, such as "32" or "1.5 in".</param>
    /// <exception cref="ArgumentException">
    /// There are no prices, one is negative, or a size is not in the series or is there twice.
    /// </exception>
    public static PipeCatalogue Of(PipeSeries series, IReadOnlyDictionary<string, double> pricesPerMeter)
    {
        Guard.NotNull(series);
        return Of(
            Guard.List(pricesPerMeter, MaxSizes).Select(price => PipeSize.Of(series.Size(price.Key), price.Value))
        );
    }

    /// <summary>The cheapest bores for a lateral, which may taper.</summary>
    /// <param name="lateral">The lateral.</param>
    /// <param name="limit">What it must keep to.</param>
    /// <param name="condition">Its inlet pressure or its supply.</param>
    /// <exception cref="ArgumentException">
    /// An argument is null, or segments times sizes are more than 10,000,000.
    /// </exception>
    /// <exception cref="DesignException">No bores were found that meet the limit.</exception>
    public PipeChoice<Lateral> CheapestLateral(Lateral lateral, DesignLimit limit, OperatingCondition condition) =>
        Choose(Guard.NotNull(lateral).On(Rated(lateral.Layout)), limit, condition, inCondition => new LateralTree(
            inCondition
        ));

    /// <summary>The cheapest bores for a block's manifold.</summary>
    /// <param name="block">The block.</param>
    /// <param name="limit">What it must keep to.</param>
    /// <param name="condition">Its inlet pressure or its supply.</param>
    /// <inheritdoc cref="CheapestLateral" path="/exception"/>
    public PipeChoice<Subunit> CheapestManifold(Subunit block, DesignLimit limit, OperatingCondition condition) =>
        Choose(Guard.NotNull(block), limit, condition, inCondition => new ManifoldTree(Rated(inCondition)));

    /// <summary>The cheapest bores for a farm's mainline and all its further mains.</summary>
    /// <param name="farm">The farm.</param>
    /// <param name="limit">
    /// What it must keep to in every shift. A limit on uniformity covers all emitters that run together.
    /// </param>
    /// <param name="condition">Its inlet pressure or its supply.</param>
    /// <param name="shifts">Up to 1,000 shifts. Unless given, the farm runs as it is.</param>
    /// <inheritdoc cref="CheapestLateral" path="/exception"/>
    public PipeChoice<Farm> CheapestMainline(
        Farm farm,
        DesignLimit limit,
        OperatingCondition condition,
        IEnumerable<Shift>? shifts = null
    )
    {
        Guard.NotNull(farm);
        Shift[] given = shifts is null ? [] : Array.ConvertAll(Shift.Checked(shifts, farm), each => each.Shift);
        return Choose(Rated(farm), limit, condition, inCondition => new MainTree(inCondition, given));
    }

    /// <summary>The pipes and their prices.</summary>
    public override string ToString() => $"Catalogue of {string.Join(", ", Sizes)}";

    /// <summary>The search's bounds need a rating that is the same whatever sizes are chosen.</summary>
    private PipeLayout Rated(PipeLayout pipe)
    {
        double? lowest = Sizes.Select(size => size.Rating).Append(pipe.Data.Rating).Min();
        return lowest == pipe.Data.Rating ? pipe : new(pipe.Data with { Rating = lowest }, "sizes");
    }

    private Subunit Rated(Subunit block) => block.WithManifold(Rated(block.Manifold));

    private Farm Rated(Farm farm)
    {
        Branch Followed(Branch branch) => branch.Network is Farm further ? branch.WithNetwork(Rated(further)) : branch;
        return farm.Rebuilt(Rated(farm.Mainline), [.. farm.Branches.Select(Followed)]);
    }

    private PipeChoice<TNetwork> Choose<TNetwork>(
        TNetwork network,
        DesignLimit limit,
        OperatingCondition condition,
        Func<TNetwork, PipeTree> treeOf
    )
        where TNetwork : Network
    {
        var inCondition = (TNetwork)Guard.NotNull(condition).Apply(network, nameof(condition));
        var problem = new CostProblem(treeOf(inCondition), [.. Sizes], Guard.NotNull(limit), condition);
        (CostTrial best, double lowerBound) = new CostSearch(problem).Run();
        var inItsOwnWater = (TNetwork)best.Built.Under(network.Fluid, network.Heating);
        return new(inItsOwnWater, problem, best, lowerBound);
    }
}
