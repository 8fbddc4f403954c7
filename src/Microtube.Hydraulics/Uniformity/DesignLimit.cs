using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Uniformity;

/// <summary>
/// What a design must keep to: limits on pressure and velocity, a <see cref="UniformityLimit"/>, or any of them
/// together. An emitter's pressure is the pipe's, less the outlet rise.
/// </summary>
/// <example>
/// <code>
/// DesignLimit limit = DesignLimit
///     .LeastPressure(Pressure.FromKilopascals(60))
///     .And(UniformityLimit.FlowVariation(Ratio.FromPercent(10)));
/// </code>
/// </example>
[JsonConverter(typeof(HydraulicJsonConverter))]
public class DesignLimit : IEquatable<DesignLimit>, IDescribed
{
    private protected DesignLimit(LimitData data) => Data = data;

    /// <summary>The limit on flow variation, or null.</summary>
    public Ratio? MaxFlowVariation => Share(Data.Variation);

    /// <summary>The least emission uniformity, or null.</summary>
    public Ratio? MinEmissionUniformity => Share(Data.Emission?.Minimum);

    /// <summary>The manufacturing CV that the emission uniformity allows for, or null.</summary>
    public Ratio? ManufacturingCv => Share(Data.Emission?.ManufacturingCv);

    /// <summary>The emitters to a plant that the emission uniformity allows for, or null.</summary>
    public int? EmittersPerPlant => Data.Emission?.EmittersPerPlant;

    /// <summary>The least pressure at any emitter, or null.</summary>
    public Pressure? MinPressure => Data.LeastPressure is { } pascals ? Pressure.FromPascals(pascals) : null;

    /// <summary>The greatest pressure at any emitter, or null.</summary>
    public Pressure? MaxPressure => Data.GreatestPressure is { } pascals ? Pressure.FromPascals(pascals) : null;

    /// <summary>The limit on pressure variation, or null.</summary>
    public Ratio? MaxPressureVariation => Share(Data.PressureVariation);

    /// <summary>The greatest velocity in any pipe, or null.</summary>
    public Speed? MaxVelocity => Data.Velocity is { } velocity ? Speed.FromMetersPerSecond(velocity) : null;

    internal LimitData Data { get; }

    /// <summary>Every emitter has at least a pressure, which must be above zero.</summary>
    public static DesignLimit LeastPressure(Pressure minimum) => new(new() { LeastPressure = Guard.Positive(minimum) });

    /// <summary>No emitter has more than a pressure, which must be above zero.</summary>
    public static DesignLimit GreatestPressure(Pressure maximum) =>
        new(new() { GreatestPressure = Guard.Positive(maximum) });

    /// <summary>A pressure variation of at most so much, which must be more than 0 and less than 100 %.</summary>
    public static DesignLimit PressureVariation(Ratio maximum) =>
        new(new() { PressureVariation = Guard.Proper(maximum) });

    /// <summary>No pipe has more than a mean velocity, which must be above zero. Microtubes do not count.</summary>
    public static DesignLimit GreatestVelocity(Speed maximum) => new(new() { Velocity = Guard.Positive(maximum) });

    /// <summary>Both limits together. Where they limit the same thing, the tighter holds.</summary>
    /// <exception cref="ArgumentException">
    /// The other is null, or the least pressure would be above the greatest.
    /// </exception>
    public DesignLimit And(DesignLimit other) => Of(Data.And(Guard.NotNull(other).Data), nameof(other));

    /// <summary>The same limits, with that on flow variation replaced, or with null, lifted.</summary>
    /// <exception cref="ArgumentException">The value is out of range, or nothing would be limited.</exception>
    public DesignLimit WithMaxFlowVariation(Ratio? maximum) =>
        Of(
            Data with
            {
                Variation = maximum is { } share ? Guard.Proper(share, nameof(maximum)) : null,
            },
            nameof(maximum)
        );

    /// <summary>The same limits, with that on emission uniformity replaced, or with null, lifted.</summary>
    /// <inheritdoc cref="WithMaxFlowVariation" path="/exception"/>
    public DesignLimit WithMinEmissionUniformity(
        Ratio? minimum,
        Ratio manufacturingCv = default,
        int emittersPerPlant = 1
    ) =>
        Of(
            Data with
            {
                Emission = minimum is { } share
                    ? UniformityLimit
                        .EmissionUniformity(
                            share,
                            Ratio.FromDecimalFractions(manufacturingCv.DecimalFractions),
                            emittersPerPlant
                        )
                        .Data.Emission
                    : null,
            },
            nameof(minimum)
        );

    /// <summary>The same limits, with the least pressure replaced, or with null, lifted.</summary>
    /// <inheritdoc cref="WithMaxFlowVariation" path="/exception"/>
    public DesignLimit WithMinPressure(Pressure? minimum) =>
        Of(
            Data with
            {
                LeastPressure = minimum is { } least ? Guard.Positive(least, nameof(minimum)) : null,
            },
            nameof(minimum)
        );

    /// <summary>The same limits, with the greatest pressure replaced, or with null, lifted.</summary>
    /// <inheritdoc cref="WithMaxFlowVariation" path="/exception"/>
    public DesignLimit WithMaxPressure(Pressure? maximum) =>
        Of(
            Data with
            {
                GreatestPressure = maximum is { } most ? Guard.Positive(most, nameof(maximum)) : null,
            },
            nameof(maximum)
        );

    /// <summary>The same limits, with that on pressure variation replaced, or with null, lifted.</summary>
    /// <inheritdoc cref="WithMaxFlowVariation" path="/exception"/>
    public DesignLimit WithMaxPressureVariation(Ratio? maximum) =>
        Of(
            Data with
            {
                PressureVariation = maximum is { } share ? Guard.Proper(share, nameof(maximum)) : null,
            },
            nameof(maximum)
        );

    /// <summary>The same limits, with that on velocity replaced, or with null, lifted.</summary>
    /// <inheritdoc cref="WithMaxFlowVariation" path="/exception"/>
    public DesignLimit WithMaxVelocity(Speed? maximum) =>
        Of(
            Data with
            {
                Velocity = maximum is { } most ? Guard.Positive(most, nameof(maximum)) : null,
            },
            nameof(maximum)
        );

    /// <summary>Whether the other sets the same limits.</summary>
    public bool Equals(DesignLimit? other) => Data == other?.Data;

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as DesignLimit);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => Data.GetHashCode();

    /// <summary>The limit in words.</summary>
    public override string ToString() => Data.Describe(UnitSet.Metric);

    string IDescribed.Describe(UnitSet units) => Data.Describe(units);

    private static DesignLimit Of(LimitData data, string name)
    {
        if (data.LeastPressure > data.GreatestPressure)
        {
            throw new ArgumentException($"Nothing can have {data.Describe(UnitSet.Metric)}.", name);
        }

        if (data == new LimitData())
        {
            throw new ArgumentException("A limit must limit something.", name);
        }

        return new(data);
    }

    private static Ratio? Share(double? fraction) =>
        fraction is null ? null : Ratio.FromDecimalFractions(fraction.Value);
}
