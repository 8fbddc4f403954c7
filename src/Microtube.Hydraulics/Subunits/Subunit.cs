using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <summary>
/// A block: a manifold whose outlets feed laterals, with at most 10,000,000 emitters in all. Laterals are counted
/// take-off by take-off from the manifold's start, the main side before the opposite one. Each lateral's slope and
/// terrain are relative to its own inlet.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed partial class Subunit : Network<SubunitSolution>
{
    private readonly Manifold _manifold;
    private readonly FooterPair _footers;

    // These two have an item for each take-off.
    private readonly Lateral[] _main;
    private readonly Lateral?[]? _opposite;

    // These three have an item for each lateral, in the order that laterals are counted in.
    private readonly Lateral[] _laterals;
    private readonly Place[] _places;
    private readonly int[] _outletStarts;

    private Subunit(
        Manifold manifold,
        Lateral[] main,
        Lateral?[]? opposite,
        string changed,
        FooterPair footers = default
    )
        : base(main[0].Fluid, main[0].Heating, CountEmitters([.. main, .. opposite ?? []], changed))
    {
        _manifold = manifold;
        _main = main;
        _opposite = opposite;
        _places = [.. FindPlaces()];
        _laterals = Array.ConvertAll(_places, LateralAt);
        RequireOneFluid([.. main, .. opposite ?? []], changed);

        RequireOneHeating(changed);

        _outletStarts = Spans.Starts(_laterals.Select(lateral => lateral.OutletCount));
        _footers = footers;
        LaidFooters = LayFooters(changed);
    }

    /// <summary>The manifold.</summary>
    public PipeLayout Manifold => _manifold.Layout;

    /// <summary>How far along the manifold it is fed.</summary>
    public Length FeedDistance => Length.FromMeters(Feed);

    /// <summary>The laterals, each with its take-off, counted from 1 at the manifold's start, and its side.</summary>
    public IReadOnlyList<(Lateral Lateral, int TakeOffNumber, ManifoldSide Side)> Laterals =>
        field ??= new LazyList<(Lateral, int, ManifoldSide)>(_laterals.Length, index =>
            (_laterals[index], _places[index].TakeOff + 1, _places[index].Side)
        );

    /// <summary>The same as <see cref="Laterals"/>, with named parts.</summary>
    public IReadOnlyList<LateralPlace> LateralPlaces =>
        new LazyList<LateralPlace>(_laterals.Length, index =>
            new(_laterals[index], _places[index].TakeOff + 1, _places[index].Side)
        );

    internal (PipeLayout Layout, int[] TakeOffs)[] Arms => _manifold.Arms;

    internal double Feed => _manifold.Feed;

    internal string Title =>
        $"Block of {Say.Count(_laterals.Length, "lateral")} and {Say.Count(OutletCount, "emitter")}"
        + (LaidFooters.Length > 0 ? ", with joined ends" : "");

    internal CompiledSubunit CompiledSubunit => field ??= Compile();

    internal override CompiledNetwork Compiled =>
        field ??= Heating.IsNone ? CompiledSubunit : new HeatedNetwork(CompiledSubunit, Heating);

    /// <summary>The lateral of each take-off on the main side, and any on the other.</summary>
    internal (Lateral[] Main, Lateral?[]? Opposite) Sides => (_main, _opposite);

    internal override int[] OutletStarts => _outletStarts;

    /// <summary>
    /// A block with a copy of one lateral at each take-off, fed at the manifold's start, in the lateral's fluid.
    /// </summary>
    /// <example>
    /// <code>
    /// PipeLayout manifold = PipeLayout.Of(Length.FromMillimeters(40), outlets: 20, Length.FromMeters(1.5));
    /// SubunitSolution solution = Subunit.Of(manifold, lateral).SolveAtInletPressure(Pressure.FromKilopascals(110));
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">An argument is null, or there would be too many emitters.</exception>
    public static Subunit Of(PipeLayout manifold, Lateral lateral)
    {
        Guard.NotNull(manifold);
        Guard.NotNull(lateral);
        return new(new Manifold(manifold), AtEachTakeOff(manifold, lateral), opposite: null, nameof(lateral));
    }

    /// <summary>A block with its own lateral at each take-off, as on an irregular plot.</summary>
    /// <example>
    /// <code>
    /// PipeLayout manifold = PipeLayout.Of(Length.FromMillimeters(25), outlets: 3, Length.FromMeters(1.5));
    /// Subunit block = Subunit.Of(manifold, [shortRow, longRow, longRow]);
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">
    /// There is not one lateral for each take-off, they differ in fluid, or there would be too many emitters.
    /// </exception>
    public static Subunit Of(PipeLayout manifold, IEnumerable<Lateral> laterals)
    {
        Guard.NotNull(manifold);
        Lateral[] main = OneForEachTakeOff(laterals, manifold, nameof(laterals));
        Guard.NoNulls(main, nameof(laterals));
        return new(new Manifold(manifold), main, opposite: null, nameof(laterals));
    }

    /// <summary>Puts a copy of one lateral on the other side of each take-off.</summary>
    /// <exception cref="ArgumentException">
    /// The lateral has another fluid than the block, or there would be too many emitters.
    /// </exception>
    public Subunit WithOppositeSide(Lateral lateral) =>
        Rebuilt(nameof(lateral), opposite: AtEachTakeOff(Manifold, Guard.NotNull(lateral)));

    /// <summary>Puts its own lateral on the other side of each take-off, or none where the item is null.</summary>
    /// <exception cref="ArgumentException">
    /// There is not one item for each take-off, a lateral has another fluid than the block, or there would be too many
    /// emitters.
    /// </exception>
    public Subunit WithOppositeSide(IEnumerable<Lateral?> laterals)
    {
        Lateral?[] opposite = OneForEachTakeOff(laterals, Manifold, nameof(laterals));
        return Rebuilt(nameof(laterals), opposite: opposite);
    }

    /// <summary>
    /// Feeds the manifold at a distance along it, up to its last take-off. Water then runs both ways from there, and
    /// each segment has the bore of the take-off that it feeds. Pressures and elevations are relative to the feed.
    /// </summary>
    /// <exception cref="ArgumentException">The distance is not on the manifold.</exception>
    public Subunit WithFeedAt(Length distance) => Rebuilt(nameof(distance), _manifold.FedAt(distance));

    /// <summary>The same block with one lateral replaced. The new one takes the block's water.</summary>
    /// <param name="lateralNumber">The lateral, counted from 1 as in <see cref="Laterals"/>.</param>
    /// <param name="lateral">The new lateral.</param>
    /// <exception cref="ArgumentException">There is no such lateral, or there would be too many emitters.</exception>
    public Subunit WithLateralAt(int lateralNumber, Lateral lateral)
    {
        int replaced = Guard.Between(lateralNumber, 1, _laterals.Length) - 1;
        Lateral changed = Guard.NotNull(lateral).Under(Fluid, Heating);
        return WithLaterals(index => index == replaced ? changed : _laterals[index], Design);
    }

    /// <summary>The same block with another fluid in all of it.</summary>
    /// <exception cref="ArgumentException">The fluid is null, or the block is heated and it is not water.</exception>
    public Subunit WithFluid(Fluid fluid)
    {
        RequireWaterToHeat(Guard.NotNull(fluid), Heating, nameof(fluid));
        return Under(fluid, Heating);
    }

    /// <summary>
    /// The same block with water that warms or cools along every lateral. The manifold counts as buried, unless the
    /// heating is <see cref="Heating.WithManifoldExposed"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The fluid is not water, or the block has a footer.</exception>
    public Subunit WithHeating(Heating heating)
    {
        RequireWaterToHeat(Fluid, Guard.NotNull(heating), nameof(heating));
        return Under(Fluid, heating);
    }

    /// <summary>
    /// Starts to size a microtube for every outlet, in place of the emitters there, so that all give the same flow in
    /// the block's fluid.
    /// </summary>
    /// <example>
    /// <code>
    /// var tubing = new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(entranceLoss: 8));
    /// SubunitDesign design = block
    ///     .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1.2))
    ///     .AtShortestTube(Length.FromCentimeters(60));
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">The tubing is null, or the flow is not above zero.</exception>
    public MicrotubeSizing<SubunitDesign> SizeMicrotubes(Tubing tubing, VolumeFlow flow) =>
        new(SizingProblem.Of(this, tubing, flow), tubes => new SubunitDesign(tubes));

    /// <summary>The same with a flow for each outlet, one lateral after another.</summary>
    /// <exception cref="ArgumentException">
    /// The tubing is null, or there is not one flow above zero for each outlet.
    /// </exception>
    public MicrotubeSizing<SubunitDesign> SizeMicrotubes(Tubing tubing, IEnumerable<VolumeFlow> flows) =>
        new(SizingProblem.Of(this, tubing, flows), tubes => new SubunitDesign(tubes));

    /// <summary>The number, through the whole block, of an outlet of one lateral. All three count from 1.</summary>
    /// <exception cref="ArgumentException">The block has no such lateral, or the lateral no such outlet.</exception>
    public int OutletNumberOf(int lateralNumber, int outletNumber)
    {
        int index = Guard.Between(lateralNumber, 1, _laterals.Length) - 1;
        Guard.Between(outletNumber, 1, _laterals[index].OutletCount);
        return _outletStarts[index] + outletNumber;
    }

    /// <summary>The numbers of laterals and emitters, and the fluid.</summary>
    public override string ToString() => $"{Title}, {Fluid}{(Heating.IsNone ? "" : $", {Heating}")}";

    internal override Subunit Under(Fluid fluid, Heating heating)
    {
        RequireNoFooterToHeat(heating, LaidFooters.Length > 0, nameof(heating));
        Func<Lateral, Lateral> changed = OnceForEach<Lateral>(lateral => lateral.Under(fluid, heating));
        return WithLaterals(index => changed(_laterals[index]), Design);
    }

    internal override IEnumerable<FlowGauge> FlowGauges()
    {
        int[] firstLines = CompiledSubunit.FirstLines;
        foreach ((PipeLayout arm, int[] takeOffs) in Arms)
        {
            foreach ((int segment, double area) in arm.Data.SectionStarts())
            {
                int first = Math.Min(takeOffs[segment], takeOffs[^1]);
                int last = Math.Max(takeOffs[segment], takeOffs[^1]);
                yield return new(_outletStarts[firstLines[first]], _outletStarts[firstLines[last + 1]], area);
            }
        }

        foreach (
            FlowGauge gauge in _laterals.SelectMany(
                (lateral, index) => lateral.FlowGauges().Select(own => own.MovedBy(_outletStarts[index]))
            )
        )
        {
            yield return gauge;
        }
    }

    internal override SubunitSolution Wrap(RawSolution raw, IReadOnlyList<HydraulicWarning>? warnings = null) =>
        new(this, raw, warnings);

    /// <summary>
    /// Where a lateral lies in plan: its inlet along the manifold and above the feed, and the way that it runs, 1 or
    /// −1.
    /// </summary>
    internal (double Along, double Height, int Direction) Placement(int line)
    {
        Place place = _places[line];
        double along = Manifold.Distances[place.TakeOff];
        double height = _manifold.Height(place.TakeOff) + Manifold.Data.OutletRise;
        int direction = place.Side == ManifoldSide.Main ? 1 : -1;
        return (along, height, direction);
    }

    private protected override Lateral[] ListLaterals() => _laterals;

    private protected override bool HasPipesOf(Network other)
    {
        if (
            other is not Subunit block
            || !Manifold.Equals(block.Manifold)
            || Feed != block.Feed
            || _footers != block._footers
            || !_places.SequenceEqual(block._places)
        )
        {
            return false;
        }

        // Copies of one lateral are compared once.
        bool IsAsBefore(int i) =>
            i > 0
            && ReferenceEquals(_laterals[i], _laterals[i - 1])
            && ReferenceEquals(block._laterals[i], block._laterals[i - 1]);
        return Enumerable.Range(0, _laterals.Length).All(i => IsAsBefore(i) || _laterals[i].Equals(block._laterals[i]));
    }

    private static Lateral[] AtEachTakeOff(PipeLayout manifold, Lateral lateral) =>
        [.. Enumerable.Repeat(lateral, manifold.OutletCount)];

    /// <summary>Reads laterals only for as long as the block stays within its limit.</summary>
    private static T[] OneForEachTakeOff<T>(IEnumerable<T> laterals, PipeLayout manifold, string name)
    {
        long emitters = 0;
        T Counted(T item)
        {
            emitters += (item as Lateral)?.OutletCount ?? 0;
            RequireWithinLimit(emitters, "at least ", name);
            return item;
        }

        return Guard.OneEach(Guard.NotNull(laterals, name).Select(Counted), manifold.OutletCount, "take-off", name);
    }

    private static int CountEmitters(Lateral?[] laterals, string name)
    {
        long count = laterals.OfType<Lateral>().Sum(lateral => (long)lateral.OutletCount);
        RequireWithinLimit(count, "", name);
        return (int)count;
    }

    private static void RequireWithinLimit(long emitters, string qualifier, string name)
    {
        if (emitters > MaxEmitters)
        {
            throw new ArgumentOutOfRangeException(
                name,
                Invariant(
                    $"The block would have {qualifier}{emitters:N0} emitters; it may have at most {MaxEmitters:N0}."
                )
            );
        }
    }

    /// <summary>A changed copy, which keeps whatever is not named.</summary>
    private Subunit Rebuilt(
        string changed,
        Manifold? manifold = null,
        Lateral[]? main = null,
        Lateral?[]? opposite = null,
        FooterPair? footers = null
    ) =>
        new(manifold ?? _manifold, main ?? _main, opposite ?? _opposite, changed, footers ?? _footers)
        {
            Design = Design,
        };

    private void RequireOneFluid(Lateral?[] laterals, string name)
    {
        Lateral? other = Array.Find(laterals, lateral => lateral is not null && !lateral.Fluid.Equals(Fluid));
        if (other is not null)
        {
            throw new ArgumentException(
                $"One lateral has {other.Fluid} and another {Fluid}; all must have one fluid. "
                    + "Set it last, with the block's WithFluid.",
                name
            );
        }
    }

    private void RequireOneHeating(string name)
    {
        Lateral? other = Array.Find(_laterals, lateral => lateral.Heating != Heating);
        if (other is not null)
        {
            throw new ArgumentException(
                $"One lateral has {other.Heating} and another {Heating}; all must have one heating. "
                    + "Set it last, with the block's WithHeating.",
                name
            );
        }
    }

    private IEnumerable<Place> FindPlaces()
    {
        for (int takeOff = 0; takeOff < _main.Length; takeOff++)
        {
            yield return new(takeOff, ManifoldSide.Main);
            if (_opposite?[takeOff] is not null)
            {
                yield return new(takeOff, ManifoldSide.Opposite);
            }
        }
    }

    private Lateral LateralAt(Place place) =>
        place.Side == ManifoldSide.Main ? _main[place.TakeOff] : _opposite![place.TakeOff]!;

    private CompiledSubunit Compile()
    {
        CompiledLine[] lines = Array.ConvertAll(_laterals, lateral => lateral.CompiledLine);
        IEnumerable<int> firstOfEachTakeOff = Enumerable
            .Range(0, _laterals.Length)
            .Where(index => _places[index].Side == ManifoldSide.Main);
        return new(
            lines,
            _outletStarts,
            [.. firstOfEachTakeOff, _laterals.Length],
            Array.ConvertAll(Arms, arm => new CompiledArm(arm.Layout.Data.Compile(Fluid), arm.TakeOffs)),
            CompileLoops()
        );
    }

    internal override Subunit WithLaterals(Func<int, Lateral> lateral, DesignPoint? design)
    {
        var main = new Lateral[_main.Length];
        var opposite = new Lateral?[_main.Length];
        for (int index = 0; index < _places.Length; index++)
        {
            Place place = _places[index];
            if (place.Side == ManifoldSide.Main)
            {
                main[place.TakeOff] = lateral(index);
            }
            else
            {
                opposite[place.TakeOff] = lateral(index);
            }
        }

        return new(_manifold, main, opposite, nameof(lateral), _footers) { Design = design };
    }

    /// <summary>Where a lateral joins the manifold.</summary>
    private readonly record struct Place(int TakeOff, ManifoldSide Side);
}
