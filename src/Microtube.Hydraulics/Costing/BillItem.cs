using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Costing;

/// <summary>One line of a <see cref="BillOfMaterials"/>: all of one thing that is bought.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class BillItem
{
    private readonly Stock _stock;
    private readonly PriceEntry? _entry;

    internal BillItem(Stock stock, Need need, PriceList prices)
    {
        _stock = stock;
        _entry = prices.EntryFor(stock);
        UsedFor = [.. need.Uses.Order(StringComparer.Ordinal)];
        Count = Kind is MaterialKind.Pipe or MaterialKind.Tape ? null : need.Count;
        if (!Stock.IsByLength(Kind))
        {
            return;
        }

        double withWaste = need.Meters * (1 + prices.WasteOf(Kind));
        Length = UnitsNet.Length.FromMeters(need.Meters);
        Rolls = _entry?.Roll is { } roll ? RollsFor(need, withWaste, roll, nameof(prices)) : null;
        LengthToBuy = UnitsNet.Length.FromMeters(Rolls * _entry?.Roll ?? withWaste);
    }

    /// <summary>What it is.</summary>
    public MaterialKind Kind => _stock.Kind;

    /// <summary>What to ask a supplier for, in metric units.</summary>
    public string Name => Label.ToString();

    /// <summary>Where pipe or tape lies, such as "laterals" and "manifolds"; none for anything else.</summary>
    public IReadOnlyList<string> UsedFor { get; }

    /// <summary>The bore of pipe, tape or tubing, or null for anything else.</summary>
    public Length? InnerDiameter => _stock.Bore is { } bore ? UnitsNet.Length.FromMeters(bore) : null;

    /// <summary>The number of pieces, or of the tubes that are cut from tubing. It is null for pipe and tape.</summary>
    public long? Count { get; }

    /// <summary>The length that is laid or cut, with no waste, or null for what is sold by the piece.</summary>
    public Length? Length { get; }

    /// <summary>That length with its waste, and in whole rolls where a roll's length is given.</summary>
    public Length? LengthToBuy { get; }

    /// <summary>The length of a roll, or null where none was given.</summary>
    public Length? RollLength => _entry?.RollLength;

    /// <summary>
    /// The number of rolls, or null where no roll's length was given. No microtube is joined from two of them.
    /// </summary>
    public long? Rolls { get; }

    /// <summary>The price of a metre or of a piece, or null where none was given.</summary>
    public double? UnitPrice => _entry?.UnitPrice;

    /// <summary>What all that is bought of it costs, or null where it has no price.</summary>
    public double? Cost => UnitPrice * (LengthToBuy?.Meters ?? Count);

    internal Phrase Label => _stock.Label(soldAs: _entry?.Name);

    /// <summary>Its name in some units.</summary>
    public string NameIn(DisplayUnits units) => Label.Describe(UnitSet.Of(units));

    /// <summary>How much is needed, and of what.</summary>
    public override string ToString() => ToString(DisplayUnits.Metric);

    /// <summary>The same in some units.</summary>
    public string ToString(DisplayUnits units)
    {
        string purpose = Purpose.Length > 0 ? $", for {Purpose}" : "";
        return $"{Needed(UnitSet.Of(units))} of {NameIn(units)}{purpose}";
    }

    internal string Purpose =>
        Kind == MaterialKind.Tubing ? Say.Count(Count!.Value, "tube") : string.Join(", ", UsedFor);

    internal string Needed(UnitSet units) =>
        Length is { } length ? units.Distance.Text(length.Meters) : Invariant($"{Count:N0}");

    internal string Bought(UnitSet units)
    {
        if (Rolls is { } rolls)
        {
            return $"{Say.Count(rolls, "roll")} of {units.Distance.Text(_entry!.Roll!.Value, Say.AsGiven)}";
        }

        return LengthToBuy is { } length
            ? units.Distance.AtLeast(length.Meters, units.Distance.Decimals)
            : Needed(units);
    }

    private long RollsFor(Need need, double withWaste, double roll, string blamed)
    {
        double longest = need.Tubes.Keys.DefaultIfEmpty().Max();
        if (longest > 0 && RollCount.TubesIn(roll, longest, roll) == 0)
        {
            throw new ArgumentException(
                $"{blamed} has \"{Name}\" in rolls of {Say.Distance(roll, Say.AsGiven)}; "
                    + $"they must be as long as the longest tube, of {Say.Distance(longest)}.",
                blamed
            );
        }

        return Math.Max(RollCount.ForLength(withWaste, roll), RollCount.ForTubes(need.Tubes, roll));
    }
}
