using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Costing;

/// <summary>
/// All that a network is built from, closed branches included: pipe by size, tape, tubing, drippers, take-offs, tees,
/// end caps, valves and regulators. Couplers, reducers and risers are not counted, nor is a pump or a tank.
/// </summary>
/// <example>
/// <code>
/// BillOfMaterials bill = BillOfMaterials.Of(plan.Network).WithPrices(prices);
/// </code>
/// </example>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class BillOfMaterials : HydraulicResult
{
    private const int MostRowsShown = 100;

    private readonly long _bareOutlets;

    private BillOfMaterials(Network network, PriceList prices, Supply? supply, int copies)
    {
        Network = network;
        Prices = prices;
        Supply = supply;
        Copies = copies;
        var count = new StockCount(network, copies, supply);
        _bareOutlets = count.BareOutlets;
        Items =
        [
            .. count
                .Needs.OrderBy(need => need.Key.Kind)
                .ThenBy(need => need.Key.Bore)
                .Select(need => new BillItem(need.Key, need.Value, prices)),
        ];
    }

    /// <summary>The network.</summary>
    public Network Network { get; }

    /// <summary>The prices, rolls and waste.</summary>
    public PriceList Prices { get; }

    /// <summary>The supply whose pipes, valves and regulators are counted too, or null.</summary>
    public Supply? Supply { get; }

    /// <summary>How many of the network are built.</summary>
    public int Copies { get; }

    /// <summary>Its lines, by kind and then by rising bore.</summary>
    public IReadOnlyList<BillItem> Items { get; }

    /// <summary>What the items that have a price cost together, or null where none has.</summary>
    public double? Cost => Unpriced < Items.Count ? Items.Sum(item => item.Cost) : null;

    /// <summary>Whether every item has a price, so that <see cref="Cost"/> is that of the whole bill.</summary>
    public bool IsFullyPriced => Unpriced == 0;

    private int Unpriced => Items.Count(item => item.Cost is null);

    /// <summary>The bill of a lateral, a block or a farm, with no prices, rolls or waste.</summary>
    /// <exception cref="ArgumentNullException">The network is null.</exception>
    public static BillOfMaterials Of(Network network) =>
        new(Guard.NotNull(network), PriceList.Empty, supply: null, copies: 1);

    /// <summary>The same bill with prices, rolls and waste, in place of any that it had.</summary>
    /// <exception cref="ArgumentException">The list is null, or a microtube is longer than its roll.</exception>
    public BillOfMaterials WithPrices(PriceList prices) => new(Network, Guard.NotNull(prices), Supply, Copies);

    /// <summary>The same bill with the pipes, valves and regulators of a supply, or with null, of none.</summary>
    public BillOfMaterials WithSupply(Supply? supply) => new(Network, Prices, supply, Copies);

    /// <summary>
    /// The same bill for so many identical networks on one supply. What joins them is not known, and is not counted.
    /// </summary>
    /// <exception cref="ArgumentException">The number is outside 1 to 1,000,000.</exception>
    public BillOfMaterials WithCopies(int copies) => new(Network, Prices, Supply, Supply.Copies(copies));

    internal override Summary Summarize(UnitSet units)
    {
        bool hasPurchases = Items.Any(item => item.Rolls is not null) || Waste().Any();
        string[] Cells(string item, string purpose, string needed, string bought, string cost) =>
            [
                item,
                purpose,
                needed,
                .. hasPurchases ? [bought] : Array.Empty<string>(),
                .. Cost is null ? [] : new[] { cost },
            ];

        string[] Row(int index)
        {
            BillItem item = Items[index];
            string cost = item.Cost is { } known ? Invariant($"{known:N2}") : "unpriced";
            return Cells(item.Label.Describe(units), item.Purpose, item.Needed(units), item.Bought(units), cost);
        }

        var table = new SummaryTable(Cells("Item", "For", "Needed", "To buy", "Cost"), Items.Count, Row)
        {
            MaxRows = MostRowsShown,
        };
        return new("Bill of materials", [.. Facts()], table);
    }

    private protected override IEnumerable<HydraulicWarning> FindWarnings()
    {
        if (_bareOutlets > 0)
        {
            yield return new(
                WarningKind.DoubtfulDesign,
                $"The bill has no emitter for {Say.Count(_bareOutlets, "outlet")} of bare pipe.",
                $"Size their tubes, or give them drippers."
            );
        }
    }

    private IEnumerable<(string Name, string Value)> Facts()
    {
        if (Copies > 1)
        {
            yield return ("Copies", Invariant($"{Copies:N0}, without what joins them"));
        }

        yield return ("Allowance for waste", string.Join(", ", Waste().DefaultIfEmpty("none")));
        if (Cost is { } cost)
        {
            string lacking = IsFullyPriced ? "" : $", leaving out {Say.Count(Unpriced, "item")} with no price";
            yield return ("Cost", Invariant($"{cost:N2}{lacking}"));
        }
    }

    private IEnumerable<string> Waste() =>
        Items
            .Select(item => item.Kind)
            .Distinct()
            .Where(kind => Stock.IsByLength(kind) && Prices.WasteOf(kind) > 0)
            .Select(kind => $"{Say.Percent(Prices.WasteOf(kind), "G4")} of {kind.ToString().ToLowerInvariant()}");
}
