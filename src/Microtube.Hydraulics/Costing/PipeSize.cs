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
        PricePerMeter = Guard.Between(pricePerMeter, 0, 1e15);
        Name = name;
    }

    /// <summary>Its bore.</summary>
    public Length InnerDiameter => Length.FromMeters(Bore);

    /// <summary>The price of a metre.</summary>
    public double PricePerMeter { get; }

    /// <summary>Its name, or null.</summary>
    public string? Name { get; }

    internal double Bore { get; }

    /// <summary>The pipe and its price.</summary>
    public override string ToString() => Invariant($"{Describe(UnitSet.Metric)} at {PricePerMeter:G6} a metre");

    internal string Describe(UnitSet units) => Name ?? $"{units.Bore.Text(Bore, Say.AsGiven)} bore";
}
