using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Solving;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <content>The footers that join its laterals' far ends.</content>
public sealed partial class Subunit
{
    /// <summary>The footer of its main side, or null where it has none.</summary>
    public Footer? Footer => _footers.Main;

    /// <summary>The footer of its opposite side, or null where it has none.</summary>
    public Footer? OppositeFooter => _footers.Opposite;

    /// <summary>Its footers on their ground, the main side's first.</summary>
    internal LaidFooter[] LaidFooters { get; }

    /// <summary>
    /// A row that is fed at its far end too, by a pipe as long as itself that lies beside it and has its friction law.
    /// It is a block of one lateral with a fed footer.
    /// </summary>
    /// <param name="row">The row.</param>
    /// <param name="feedDiameter">The bore of the pipe to its far end.</param>
    /// <example>
    /// <code>
    /// Subunit twoEnded = Subunit.FedFromBothEnds(lateral, Length.FromMillimeters(20));
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">The row is null or heated, or the bore is out of range.</exception>
    public static Subunit FedFromBothEnds(Lateral row, Length feedDiameter)
    {
        Guard.NotNull(row);
        var tee = new PipeSection(Guard.Bore(feedDiameter), Count: 1, double.NaN, Gaps: [0]);
        var data = new LayoutData(
            [tee],
            LeadIn: null,
            Ground.Level,
            OutletRise: 0,
            row.Layout.Friction,
            MinorLoss.None
        );
        Subunit block = Of(new PipeLayout(data, nameof(feedDiameter)), row);
        return block.Rebuilt(
            nameof(row),
            footers: new(block.FooterFor(ManifoldSide.Main, tee.Bore, tail: 0, isFed: true), null)
        );
    }

    /// <summary>The same block with a footer on one side, or with null, none there.</summary>
    /// <exception cref="ArgumentException">
    /// The footer has not one join for each lateral of that side, it is too short to climb from one end to the next,
    /// or the block is heated.
    /// </exception>
    public Subunit WithFooter(Footer? footer, ManifoldSide side = ManifoldSide.Main) =>
        Rebuilt(
            nameof(footer),
            footers: side switch
            {
                ManifoldSide.Main => _footers with { Main = footer },
                ManifoldSide.Opposite => _footers with { Opposite = footer },
                _ => throw new ArgumentOutOfRangeException(
                    nameof(side),
                    Invariant($"side is {(int)side}; it must be Main or Opposite.")
                ),
            }
        );

    /// <summary>
    /// The same block with a footer of one bore on each side that has laterals. It runs straight from each end to the
    /// next, with the laterals square to the manifold, and has the manifold's friction law and insertion loss.
    /// </summary>
    /// <param name="innerDiameter">The footer's bore.</param>
    /// <param name="tail">The pipe from each lateral's last outlet to the footer; none unless given.</param>
    /// <param name="isFed">Whether a pipe of that bore also feeds it, along the manifold and beside its first lateral.</param>
    /// <example>
    /// <code>
    /// Subunit joined = block.WithEndsJoined(Length.FromMillimeters(25));
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">The bore is out of range, the tail is negative, or the block is heated.</exception>
    public Subunit WithEndsJoined(Length innerDiameter, Length tail = default, bool isFed = false)
    {
        double bore = Guard.Bore(innerDiameter);
        double meters = Guard.NotNegative(tail);
        return Rebuilt(
            nameof(innerDiameter),
            footers: new(
                FooterFor(ManifoldSide.Main, bore, meters, isFed),
                FooterFor(ManifoldSide.Opposite, bore, meters, isFed)
            )
        );
    }

    /// <summary>Refuses a search that has no meaning where the ends are joined.</summary>
    internal void RequireNoFooter(string search, string why)
    {
        if (LaidFooters.Length > 0)
        {
            throw new DesignException(
                $"{search} does not take a block with a footer, since {why}. Search without it, and join the ends afterwards."
            );
        }
    }

    internal override IEnumerable<JoinedLaterals> Joined() =>
        LaidFooters.Select(laid => new JoinedLaterals(
            Array.ConvertAll(laid.Rows, row => row.Index),
            laid.Footer.TailMeters,
            laid.Footer.EndBore
        ));

    private static void RequireUnheated(Heating heating, FooterPair footers, string name)
    {
        if (!heating.IsNone && footers != default)
        {
            throw new ArgumentException(
                $"A block with a footer cannot have a heating ({heating}), since the mixing at its joins is not modelled. "
                    + "Give it water of one temperature, or leave the footer out.",
                name
            );
        }
    }

    private JoinedRow[] RowsOn(ManifoldSide side)
    {
        JoinedRow RowAt(int index)
        {
            (double along, double height, _) = Placement(index);
            return new(index, _laterals[index].Layout, along, height);
        }

        return [.. Enumerable.Range(0, _places.Length).Where(index => _places[index].Side == side).Select(RowAt)];
    }

    private Footer? FooterFor(ManifoldSide side, double bore, double tail, bool isFed)
    {
        JoinedRow[] rows = RowsOn(side);
        if (rows.Length == 0)
        {
            return null;
        }

        double Gap(JoinedRow before, JoinedRow row) =>
            Math.Max(
                double.Hypot(row.Along - before.Along, row.LengthWith(tail) - before.LengthWith(tail)),
                Math.Abs(row.HeightOfEnd(tail) - before.HeightOfEnd(tail))
            );

        var section = new PipeSection(bore, rows.Length, double.NaN, Gaps: [0, .. rows.Zip(rows.Skip(1), Gap)]);
        var data = new LayoutData(
            [section],
            LeadIn: null,
            Ground.Level,
            OutletRise: 0,
            Manifold.Friction,
            Manifold.Data.GivenLoss
        );
        Footer footer = Footer.Of(new PipeLayout(data, "innerDiameter"), Length.FromMeters(tail));
        double feed = Math.Abs(rows[0].Along - Feed) + Math.Abs(Manifold.Data.OutletRise) + rows[0].LengthWith(tail);
        return isFed ? footer.WithFeed(Length.FromMeters(feed)) : footer;
    }

    private LaidFooter[] LayFooters(string changed)
    {
        if (_footers == default)
        {
            return [];
        }

        RequireUnheated(Heating, _footers, changed);
        IEnumerable<LaidFooter> On(ManifoldSide side, Footer? footer) =>
            footer is null ? [] : [new(footer, side, RowsOn(side), changed)];

        return [.. On(ManifoldSide.Main, _footers.Main), .. On(ManifoldSide.Opposite, _footers.Opposite)];
    }

    private CompiledLoops? CompileLoops() =>
        LaidFooters.Length == 0
            ? null
            : new(Array.ConvertAll(LaidFooters, laid => laid.Compile(Fluid)), FlatNewton.Share);

    private readonly record struct FooterPair(Footer? Main, Footer? Opposite);
}
