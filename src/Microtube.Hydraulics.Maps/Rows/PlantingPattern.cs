using UnitsNet;

namespace Microtube.Hydraulics.Maps;

/// <summary>How a crop is set out: how far apart its rows and its plants are, and what is left bare.</summary>
public sealed record PlantingPattern
{
    private const double WidestSpacing = 1000;

    private PlantingPattern() { }

    /// <summary>The distance between rows in plan, measured square to them.</summary>
    public Length RowSpacing => Length.FromMeters(RowMeters);

    /// <summary>The distance between outlets, measured along the ground as it is along the pipe.</summary>
    public Length PlantSpacing => Length.FromMeters(PlantMeters);

    /// <summary>What is left bare where a row meets the outline or a hole, measured along the row in plan.</summary>
    public Length Headland => Length.FromMeters(HeadlandMeters);

    /// <summary>
    /// The furthest that a row runs from its manifold in plan, or null where only the outline ends it.
    /// </summary>
    public Length? LongestRow => double.IsFinite(LongestMeters) ? Length.FromMeters(LongestMeters) : null;

    internal double RowMeters { get; private init; }

    internal double PlantMeters { get; private init; }

    internal double HeadlandMeters { get; private init; }

    internal double LongestMeters { get; private init; } = double.PositiveInfinity;

    /// <summary>A pattern with one outlet to a plant, and no headland.</summary>
    /// <param name="rowSpacing">From 0.1 to 1,000 m.</param>
    /// <param name="plantSpacing">From 0.01 to 1,000 m.</param>
    /// <exception cref="ArgumentException">A spacing is out of range.</exception>
    public static PlantingPattern Of(Length rowSpacing, Length plantSpacing) =>
        new()
        {
            RowMeters = Guard.Between(rowSpacing, 0.1, WidestSpacing),
            PlantMeters = Guard.Between(plantSpacing, 0.01, WidestSpacing),
        };

    /// <summary>The same pattern with a <see cref="Headland"/>.</summary>
    /// <exception cref="ArgumentException">It is below zero.</exception>
    public PlantingPattern WithHeadland(Length headland) => this with { HeadlandMeters = Guard.NotNegative(headland) };

    /// <summary>The same pattern with a <see cref="LongestRow"/>, so that several blocks can share a field.</summary>
    /// <exception cref="ArgumentException">It is not above zero.</exception>
    public PlantingPattern WithLongestRow(Length length) => this with { LongestMeters = Guard.Positive(length) };

    /// <summary>The spacings and the headland.</summary>
    public override string ToString() =>
        Invariant($"Rows {RowMeters:G6} m apart, plants {PlantMeters:G6} m apart, headland {HeadlandMeters:G6} m");
}
