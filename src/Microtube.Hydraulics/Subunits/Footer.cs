using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <summary>
/// A pipe that joins the far ends of the laterals on one side of a block, from the first to the last. It lies on the
/// ground at their ends. A flush valve is at its last join.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record Footer
{
    private Footer(PipeLayout layout, double tail, double? feed)
    {
        Layout = layout;
        TailMeters = tail;
        FeedMeters = feed;
    }

    /// <summary>Its pipe, with one outlet for each join. It starts at the first.</summary>
    public PipeLayout Layout { get; }

    /// <summary>The lateral's own pipe from its last outlet to the footer, which has no insertion loss.</summary>
    public Length Tail => Length.FromMeters(TailMeters);

    /// <summary>The length of the pipe that feeds it from the block's inlet, or null where it has none.</summary>
    public Length? FeedLength => FeedMeters is null ? null : Length.FromMeters(FeedMeters.Value);

    internal double TailMeters { get; }

    internal double? FeedMeters { get; }

    /// <summary>The bore at its last join, where its flush valve is.</summary>
    internal double EndBore => Layout.Data.Sections.Last.Bore;

    /// <summary>A footer that only its laterals feed.</summary>
    /// <param name="layout">
    /// Its pipe, with one outlet for each lateral that it joins. It may taper. The pipe before its first outlet is not
    /// laid.
    /// </param>
    /// <param name="tail">The pipe from each lateral's last outlet to its join; none unless given.</param>
    /// <example>
    /// <code>
    /// PipeLayout pipe = PipeLayout.Of(Length.FromMillimeters(25), outlets: 20, Length.FromMeters(1.5));
    /// Subunit joined = block.WithFooter(Footer.Of(pipe, tail: Length.FromMeters(0.5)));
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">
    /// The pipe has a lead-in, a slope, a terrain or an outlet rise, or the tail is negative.
    /// </exception>
    public static Footer Of(PipeLayout layout, Length tail = default)
    {
        LayoutData data = Guard.NotNull(layout).Data;
        if (!data.Ground.Equals(Ground.Level) || data.OutletRise != 0)
        {
            throw new ArgumentException(
                "layout has a slope, a terrain or an outlet rise, but a footer lies on the ground at its laterals' ends. Leave them out.",
                nameof(layout)
            );
        }

        if (data.LeadIn is not null)
        {
            throw new ArgumentException(
                "layout has a lead-in, but a footer starts at its first join. Give a pipe from the inlet with WithFeed.",
                nameof(layout)
            );
        }

        return new(layout, Guard.NotNegative(tail), feed: null);
    }

    /// <summary>
    /// The same footer, fed at its first join by a pipe from the block's inlet, or with null, not fed. That pipe has
    /// the bore of the footer's first section, and is taken to lie beside the first lateral.
    /// </summary>
    /// <exception cref="ArgumentException">The length is negative.</exception>
    public Footer WithFeed(Length? length) =>
        new(Layout, TailMeters, length is null ? null : Guard.NotNegative(length.Value, nameof(length)));

    /// <summary>Its joins, its bore, its tails and its feed.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    /// <summary>The same in some units.</summary>
    public string ToString(DisplayUnits units) => Describe(UnitSet.Of(units));

    /// <summary>The same footer, with any feed, in one bore.</summary>
    internal Footer InBore(double bore) =>
        new(Layout.WithInnerDiameter(Length.FromMeters(bore)), TailMeters, FeedMeters);

    private string Describe(UnitSet units)
    {
        string bores = string.Join(
            " then ",
            Layout
                .Data.Sections.Select(section => section.Bore)
                .Distinct()
                .Take(4)
                .Select(bore => units.Bore.Text(bore))
        );
        string tails = TailMeters > 0 ? $", with tails of {units.Distance.Text(TailMeters)}" : "";
        string feed = FeedMeters is { } meters ? $", fed through {units.Distance.Text(meters)}" : "";
        return $"Footer of {Say.Count(Layout.OutletCount, "join")} on {bores} bore{tails}{feed}";
    }
}
