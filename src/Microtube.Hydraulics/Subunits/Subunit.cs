using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <summary>
/// A block: a manifold whose outlets feed laterals, with at most 10,000,000 emitters in all. Laterals are counted take-off by take-off from the
/// manifold's start, the main side before the opposite one. Each lateral's slope and terrain are relative to its own inlet.
/// </summary>
public sealed class Subunit : Network<SubunitSolution>
{
    private const int MaxEmitters = 10_000_000;

    private readonly Manifold _manifold;
    private readonly Lateral[] _main;
    private readonly Lateral?[]? _opposite;
    private readonly Lateral[] _lines;
    private readonly (int TakeOff, ManifoldSide Side)[] _places;
    private readonly int[] _starts;

    private Subunit(Manifold manifold, Lateral[] main, Lateral?[]? opposite, string changed)
        : base(main[0].Fluid, CountEmitters([.. main, .. opposite ?? []], changed))
    {
        _manifold = manifold;
        _main = main;
        _opposite = opposite;
        _places =
        [
            .. Enumerable
                .Range(0, main.Length)
                .SelectMany(i =>
                    opposite?[i] is null
                        ? new[] { (i, ManifoldSide.Main) }
                        : [(i, ManifoldSide.Main), (i, ManifoldSide.Opposite)]
                ),
        ];
        _lines = Array.ConvertAll(_places, place =>
            place.Side == ManifoldSide.Main ? main[place.TakeOff] : opposite![place.TakeOff]!
        );
        _starts = new int[_lines.Length + 1];
        for (int i = 0; i < _lines.Length; i++)
        {
            _starts[i + 1] = _starts[i] + _lines[i].OutletCount;
        }
    }

    /// <summary>The manifold.</summary>
    public PipeLayout Manifold => _manifold.Layout;

    /// <summary>The laterals, each with its take-off, counted from 1 at the manifold's start, and its side.</summary>
    public IReadOnlyList<(Lateral Lateral, int TakeOffNumber, ManifoldSide Side)> Laterals =>
        field ??= new LazyList<(Lateral, int, ManifoldSide)>(_lines.Length, i =>
            (_lines[i], _places[i].TakeOff + 1, _places[i].Side)
        );

    internal (PipeLayout Layout, int[] TakeOffs)[] Arms => _manifold.Arms;

    internal double Feed => _manifold.Feed;

    internal CompiledSubunit CompiledSubunit =>
        field ??= new(
            Array.ConvertAll(_lines, lateral => lateral.CompiledLine),
            _starts,
            [.. Enumerable.Range(0, _lines.Length).Where(i => _places[i].Side == ManifoldSide.Main), _lines.Length],
            Array.ConvertAll(Arms, arm => (arm.Layout.Data.Compile(Fluid), arm.TakeOffs))
        );

    internal override CompiledNetwork Compiled => CompiledSubunit;

    internal override IReadOnlyList<Lateral> AllLaterals => _lines;

    internal override int[] OutletStarts => _starts;

    /// <summary>A block with a copy of one lateral at each take-off, fed at the manifold's start, in the lateral's fluid.</summary>
    public static Subunit Of(PipeLayout manifold, Lateral lateral) =>
        new(new(Guard.NotNull(manifold)), Each(manifold, Guard.NotNull(lateral)), null, nameof(lateral));

    /// <summary>A block with its own lateral at each take-off, as on an irregular plot. All must have one fluid.</summary>
    public static Subunit Of(PipeLayout manifold, IEnumerable<Lateral> laterals) =>
        new(
            new(Guard.NotNull(manifold)),
            Guard.NoNulls(Guard.OneEach(laterals, manifold.OutletCount, "take-off"), nameof(laterals)),
            null,
            nameof(laterals)
        );

    /// <summary>Puts a copy of one lateral on the other side of each take-off. It must have the block's fluid.</summary>
    public Subunit WithOppositeSide(Lateral lateral) =>
        new(_manifold, _main, Each(Manifold, Guard.NotNull(lateral)), nameof(lateral));

    /// <summary>Puts its own lateral on the other side of each take-off, or none where the item is null. All must have the block's fluid.</summary>
    public Subunit WithOppositeSide(IEnumerable<Lateral?> laterals) =>
        new(_manifold, _main, Guard.OneEach(laterals, Manifold.OutletCount, "take-off"), nameof(laterals));

    /// <summary>
    /// Feeds the manifold at a distance along it, up to its last take-off. Water then runs both ways from there,
    /// and each segment has the bore of the take-off that it feeds. Pressures and elevations are relative to the feed.
    /// </summary>
    public Subunit WithFeedAt(Length distance) =>
        new(_manifold.FedAt(distance), _main, _opposite, nameof(distance)) { Design = Design };

    /// <summary>The same block with another fluid in all of it.</summary>
    public Subunit WithFluid(Fluid fluid)
    {
        Guard.NotNull(fluid);
        var changed = _lines.Distinct().ToDictionary(lateral => lateral, lateral => lateral.WithFluid(fluid));
        return Replace(i => changed[_lines[i]], Design);
    }

    /// <summary>Starts to size a microtube for every outlet, in place of the emitters there, so that all give the same flow in the block's fluid.</summary>
    public MicrotubeSizing<SubunitDesign> SizeMicrotubes(Tubing tubing, VolumeFlow flow) =>
        new(SizingProblem.Of(this, tubing, flow), tubes => new(tubes));

    /// <summary>The same with a flow for each outlet, one lateral after another.</summary>
    public MicrotubeSizing<SubunitDesign> SizeMicrotubes(Tubing tubing, IEnumerable<VolumeFlow> flows) =>
        new(SizingProblem.Of(this, tubing, flows), tubes => new(tubes));

    /// <summary>The number, through the whole block, of an outlet of one lateral. All three count from 1.</summary>
    public int OutletNumberOf(int lateralNumber, int outletNumber) =>
        _starts[Guard.Between(lateralNumber, 1, _lines.Length) - 1]
        + Guard.Between(outletNumber, 1, _lines[lateralNumber - 1].OutletCount);

    /// <summary>The numbers of laterals and emitters, and the fluid.</summary>
    public override string ToString() => $"{Title}, {Fluid}";

    internal string Title => Invariant($"Block of {_lines.Length:N0} laterals and {OutletCount:N0} emitters");

    internal override Subunit InFluid(Fluid fluid) => WithFluid(fluid);

    internal override Subunit WithTubes(Tubing tubing, ReadOnlyMemory<double> lengths, DesignPoint? design) =>
        Replace(i => _lines[i].WithTubes(tubing, lengths[_starts[i].._starts[i + 1]], null), design);

    internal override SubunitSolution Wrap(RawSolution answer, IReadOnlyList<HydraulicWarning>? warnings = null) =>
        new(this, answer, warnings);

    internal override (double Along, double Height, int Direction) Placement(int line) =>
        (
            Manifold.Distances[_places[line].TakeOff],
            _manifold.Height(_places[line].TakeOff) + Manifold.Data.OutletRise,
            _places[line].Side == ManifoldSide.Main ? 1 : -1
        );

    private static Lateral[] Each(PipeLayout manifold, Lateral lateral) =>
        [.. Enumerable.Repeat(lateral, manifold.OutletCount)];

    private static int CountEmitters(Lateral?[] laterals, string name)
    {
        long count = laterals.Sum(lateral => (long)(lateral?.OutletCount ?? 0));
        Fluid fluid = laterals[0]!.Fluid;
        return count > MaxEmitters
                ? throw new ArgumentOutOfRangeException(
                    name,
                    Invariant($"The block would have {count:N0} emitters; it may have at most {MaxEmitters:N0}.")
                )
            : Array.Find(laterals, lateral => lateral?.Fluid.Equals(fluid) == false) is { } other
                ? throw new ArgumentException(
                    $"One lateral has {other.Fluid} and another {fluid}; all must have one fluid. Set it last, with the block's WithFluid.",
                    name
                )
            : (int)count;
    }

    private Subunit Replace(Func<int, Lateral> lateral, DesignPoint? design)
    {
        Lateral[] main = new Lateral[_main.Length],
            opposite = new Lateral[_main.Length];
        for (int i = 0; i < _lines.Length; i++)
        {
            (_places[i].Side == ManifoldSide.Main ? main : opposite)[_places[i].TakeOff] = lateral(i);
        }

        return new(_manifold, main, opposite, nameof(lateral)) { Design = design };
    }
}
