using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <content>Reading back what was put in, and changing it.</content>
public sealed partial class PipeLayout
{
    /// <summary>Its sections, from the inlet.</summary>
    public IReadOnlyList<LayoutSection> Sections =>
        new LazyList<LayoutSection>(Data.Sections.Count, i => new(Data.Sections[i]));

    /// <summary>The bore at the inlet. A tapered pipe has the others in its <see cref="Sections"/>.</summary>
    public Length InnerDiameter => Sections[0].InnerDiameter;

    /// <summary>The spacing of its outlets, or null where they do not all have one.</summary>
    public Length? Spacing =>
        Data.Sections.All(section => section.Spacing == Data.Sections[0].Spacing) ? Sections[0].Spacing : null;

    /// <summary>Each outlet's distance from the inlet.</summary>
    public IReadOnlyList<Length> Positions =>
        field ??= new LazyList<Length>(OutletCount, i => Length.FromMeters(Distances[i]));

    /// <summary>The pipe before the first outlet.</summary>
    public Length LeadIn => Length.FromMeters(Data.LeadIn ?? Data.Sections[0].Gap(0));

    /// <summary>Its even slope, positive uphill, or null where it lies over a terrain profile.</summary>
    public Ratio? Slope => Data.Ground is SlopingGround even ? Ratio.FromDecimalFractions(even.Slope) : null;

    /// <summary>The points of its terrain profile, or none where it lies on an even slope.</summary>
    public IReadOnlyList<(Length Distance, Length Elevation)> Terrain =>
        ((Data.Ground as RoutedGround)?.Profile ?? Data.Ground as SurveyedGround)?.Points ?? [];

    /// <summary>How high each outlet discharges above the pipe.</summary>
    public Length OutletRise => Length.FromMeters(Data.OutletRise);

    /// <summary>The same outlets on pipe of one bore.</summary>
    /// <exception cref="ArgumentException">The bore is outside 0.01 mm to 10 m.</exception>
    public PipeLayout WithInnerDiameter(Length innerDiameter)
    {
        double bore = Guard.Bore(innerDiameter);
        return new(
            Data with
            {
                Sections = [.. Data.Sections.Select(section => section with { Bore = bore, Name = null })],
            },
            nameof(innerDiameter)
        );
    }

    /// <summary>The same pipe with all its outlets at one spacing. A lead-in that was set stays.</summary>
    /// <exception cref="ArgumentException">
    /// The spacing is not above zero, or takes the pipe beyond its terrain.
    /// </exception>
    public PipeLayout WithSpacing(Length spacing)
    {
        double meters = Guard.Positive(spacing);
        return new(
            Data with
            {
                Sections = [.. Data.Sections.Select(section => section with { Spacing = meters, Gaps = null })],
            },
            nameof(spacing)
        );
    }

    /// <summary>The same pipe cut short, or going on with its last bore and spacing.</summary>
    /// <exception cref="ArgumentException">
    /// The count is out of range, or takes the pipe beyond its listed positions or its terrain.
    /// </exception>
    public PipeLayout WithOutletCount(int outlets) =>
        new(
            Data.WithCount(Guard.Between(outlets, 1, Data.Sections[^1].Gaps is null ? MaxOutlets : OutletCount)),
            nameof(outlets)
        );

    /// <summary>Whether the other was laid with the same values.</summary>
    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is PipeLayout other && Data == other.Data);

    /// <inheritdoc/>
    public override int GetHashCode() => Data.GetHashCode();

    /// <summary>The outlets, length, bores and ground, in some units.</summary>
    public string ToString(DisplayUnits units) => Describe(UnitSet.Of(units));
}
