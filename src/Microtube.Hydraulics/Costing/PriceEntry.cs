using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Costing;

/// <summary>How one thing of a <see cref="PriceList"/> is sold.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record PriceEntry
{
    internal PriceEntry(MaterialKind kind) => Kind = kind;

    /// <summary>What it is.</summary>
    public MaterialKind Kind { get; }

    /// <summary>The bore of pipe or tubing, or null for anything else.</summary>
    public Length? InnerDiameter => Bore is null ? null : Length.FromMeters(Bore.Value);

    /// <summary>The dripper or the tape, or null for anything else.</summary>
    public Emitter? Emitter { get; internal init; }

    /// <summary>What a pipe is sold as, or null.</summary>
    public string? Name { get; internal init; }

    /// <summary>The price of a metre or of a piece, or null where none was given.</summary>
    public double? UnitPrice { get; internal init; }

    /// <summary>The length of a roll, or null where it is sold cut to length or by the piece.</summary>
    public Length? RollLength => Roll is null ? null : Length.FromMeters(Roll.Value);

    internal double? Bore { get; init; }

    internal double? Roll { get; init; }

    /// <summary>What it is, its price and its roll.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            Kind.ToString(),
            Name ?? Emitter?.Name,
            Bore is { } bore ? $"{Say.Bore(bore, Say.AsGiven)} bore" : null,
            UnitPrice is { } price ? Invariant($"{price:G6} {(Stock.IsByLength(Kind) ? "a metre" : "each")}") : null,
            Roll is { } roll ? $"in rolls of {Say.Distance(roll, Say.AsGiven)}" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    /// <summary>Pipe is known by its bore, but two standard pipes that share a bore are not one.</summary>
    internal bool IsFor(Stock stock) =>
        Kind == stock.Kind
        && Equals(Emitter, stock.Emitter)
        && (Bore is null || Stock.Rounded(Bore.Value) == stock.Bore)
        && (Name == stock.PipeName || !PipeNames.IsStandard(Name) || !PipeNames.IsStandard(stock.PipeName));
}
