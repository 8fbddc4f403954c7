using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Costing;

/// <summary>One pipe of a catalogue.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record PipeSize
{
    /// <summary>Describes a pipe that can be bought.</summary>
    /// <param name="innerDiameter">Its bore.</param>
    /// <param name="pricePerMeter">The price of a metre, in any currency; zero or more.</param>
    /// <param name="name">What the bill of materials calls it; its bore unless given.</param>
    /// <exception cref="ArgumentException">The bore is outside 0.01 mm to 10 m, or the price is negative.</exception>
    public PipeSize(Length innerDiameter, double pricePerMeter, string? name = null)
    {
        Bore = Guard.Bore(innerDiameter);
        PricePerMeter = PriceList.Price(pricePerMeter);
        Name = name;
    }

    /// <summary>Its bore.</summary>
    public Length InnerDiameter => Length.FromMeters(Bore);

    /// <summary>The price of a metre.</summary>
    public double PricePerMeter { get; }

    /// <summary>Its name, or null.</summary>
    public string? Name { get; }

    /// <summary>The pressure that it is rated for, or null where none was given.</summary>
    public Pressure? PressureRating => Rating is null ? null : Pressure.FromPascals(Rating.Value);

    /// <summary>The length of its rolls or sticks, or null where it is sold cut to length.</summary>
    public Length? RollLength => Roll is null ? null : Length.FromMeters(Roll.Value);

    internal double Bore { get; }

    internal double? Rating { get; private init; }

    internal double? Roll { get; private init; }

    /// <summary>A standard pipe at a price, with its name and any rating.</summary>
    /// <exception cref="ArgumentException">The pipe is null, or the price is negative.</exception>
    public static PipeSize Of(StandardPipe pipe, double pricePerMeter) =>
        new(Guard.NotNull(pipe).InnerDiameter, pricePerMeter, pipe.Name) { Rating = pipe.Rating };

    /// <summary>The same pipe with a rating, or with null, none.</summary>
    /// <exception cref="ArgumentException">The pressure is not above zero.</exception>
    public PipeSize WithPressureRating(Pressure? rating) =>
        this with
        {
            Rating = rating is { } given ? Guard.Positive(given, nameof(rating)) : null,
        };

    /// <summary>
    /// The same pipe in whole rolls or sticks, or with null, cut to length. A bill of materials counts them; the search
    /// for the cheapest pipes goes by the metre.
    /// </summary>
    /// <exception cref="ArgumentException">The length is outside 0.1 m to 100 km.</exception>
    public PipeSize WithRollLength(Length? rollLength) => this with { Roll = PriceList.Roll(rollLength) };

    /// <summary>The pipe and its price.</summary>
    public override string ToString() => Invariant($"{Describe(UnitSet.Metric)} at {PricePerMeter:G6} a metre");

    internal string Describe(UnitSet units) => Name ?? $"{units.Bore.Text(Bore, Say.AsGiven)} bore";
}
