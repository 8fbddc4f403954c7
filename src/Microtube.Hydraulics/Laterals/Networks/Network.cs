using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Pipes and emitters with one inlet: a <see cref="Lateral"/>, a block of them, or a farm. It is immutable, and safe to
/// share between threads.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public abstract class Network
{
    internal const int MaxEmitters = 10_000_000;

    private protected Network(Fluid fluid, Heating heating, int outletCount)
    {
        Fluid = fluid;
        Heating = heating;
        OutletCount = outletCount;
    }

    /// <summary>The fluid that enters it.</summary>
    public Fluid Fluid { get; }

    /// <summary>How its water warms or cools on the way.</summary>
    public Heating Heating { get; }

    /// <summary>The number of emitters.</summary>
    public int OutletCount { get; }

    /// <summary>The network as flat arrays, compiled on first use.</summary>
    internal abstract CompiledNetwork Compiled { get; }

    /// <summary>Its laterals, in the order that outlets are counted in. A lateral's is itself.</summary>
    public IReadOnlyList<Lateral> AllLaterals => field ??= Array.AsReadOnly(ListLaterals());

    /// <summary>
    /// The flow that each outlet's tube was sized for, where those differ from outlet to outlet; otherwise none. A
    /// block or a farm has them where all its laterals that run were sized, whether together or one by one.
    /// </summary>
    public IReadOnlyList<VolumeFlow> TargetFlows =>
        new LazyList<VolumeFlow>(Targets?.Length ?? 0, i => VolumeFlow.FromCubicMetersPerSecond(Targets![i]));

    /// <summary>
    /// The inlet pressure that its microtubes were sized for. It is null where they were not sized, or were sized for
    /// several conditions, for the fall of the ground alone, or as a part of a larger network.
    /// </summary>
    public Pressure? DesignPressure => Design is { Inlet: > 0 } ? Pressure.FromPascals(Design.Inlet) : null;

    /// <summary>
    /// The solution under a condition: at its pressure or on its supply, in its water and its sun. It serves where the
    /// kind of network is not known, as after opening a project.
    /// </summary>
    /// <param name="condition">The condition. What it leaves unsaid stays as it is here.</param>
    /// <param name="copies">How many identical laterals or blocks share its supply.</param>
    /// <exception cref="ArgumentException">
    /// It heats a fluid that is not water, or copies is outside 1 to 1,000,000.
    /// </exception>
    public NetworkSolution SolveUnder(OperatingCondition condition, int copies = 1) =>
        Guard.NotNull(condition).Apply(this, nameof(condition)).AnswerFor(condition, Supply.Copies(copies));

    /// <summary>
    /// One of <see cref="AllLaterals"/>, counted from 1, as a grower would find it: "lateral 3", or on a farm "lateral
    /// 3 of orchard".
    /// </summary>
    /// <exception cref="ArgumentException">There is no such lateral.</exception>
    public string NameOfLateral(int lateralNumber) =>
        NameLateral(Guard.Between(lateralNumber, 1, AllLaterals.Count) - 1);

    /// <summary>Whether the other has the same pipes, emitters and water, and was sized for the same flows.</summary>
    public sealed override bool Equals(object? obj) =>
        ReferenceEquals(this, obj)
        || (
            obj is Network other
            && Fluid.Equals(other.Fluid)
            && Heating == other.Heating
            && Design == other.Design
            && HasPipesOf(other)
        );

    /// <inheritdoc/>
    public sealed override int GetHashCode() => HashCode.Combine(GetType(), OutletCount, Fluid, Heating);

    private bool WasSizedForDifferentFlows()
    {
        if (OutletCount == 0 || AllLaterals.Any(lateral => lateral.SizedFlows is null))
        {
            return false;
        }

        double first = AllLaterals[0].SizedFlows![0];
        return AllLaterals.Any(lateral => lateral.SizedFlows.AsSpan().ContainsAnyExcept(first));
    }

    private protected abstract bool HasPipesOf(Network other);

    private protected abstract Lateral[] ListLaterals();

    /// <summary>The index of each lateral's first outlet, and last the count of all.</summary>
    internal abstract int[] OutletStarts { get; }

    /// <summary>What its microtubes were sized for, if they were.</summary>
    internal DesignPoint? Design { get; init; }

    /// <summary>
    /// The flow that each of its microtubes was sized for, whether it was sized whole or lateral by lateral. It is null
    /// unless all its laterals were sized.
    /// </summary>
    internal virtual double[]? SizedFlows =>
        field ??= AllLaterals.Any(lateral => lateral.SizedFlows is null)
            ? null
            : [.. AllLaterals.SelectMany(lateral => lateral.SizedFlows!)];

    /// <summary>The <see cref="SizedFlows"/> where they differ from outlet to outlet; otherwise null.</summary>
    internal double[]? Targets => DifferingFlows.Length > 0 ? DifferingFlows : null;

    private double[] DifferingFlows => field ??= WasSizedForDifferentFlows() ? SizedFlows! : [];

    internal Gauges Gauges => field ??= new(this);

    /// <summary>
    /// The same as <see cref="OutletStarts"/>, for outlets as users count them, which leaves out open ends.
    /// </summary>
    private int[] NumberStarts => field ??= Spans.Starts(AllLaterals.Select(lateral => lateral.EmitterCount));

    /// <summary>The first cross-section of each section of pipe, starting with that at the inlet.</summary>
    internal abstract IEnumerable<FlowGauge> FlowGauges();

    /// <summary>The laterals of each of its footers.</summary>
    internal virtual IEnumerable<JoinedLaterals> Joined() => [];

    /// <summary>The same pipes with each lateral replaced by the one given for its index.</summary>
    internal abstract Network WithLaterals(Func<int, Lateral> lateral, DesignPoint? design);

    /// <summary>The same network with another fluid and heating.</summary>
    internal abstract Network Under(Fluid fluid, Heating heating);

    internal Network InFluid(Fluid fluid) => Under(fluid, Heating);

    /// <summary>
    /// The temperature at each emitter when the emitters' flows are known, or null where it is the inlet's.
    /// </summary>
    internal virtual double[]? TemperaturesAt(ReadOnlySpan<double> flows)
    {
        if (Compiled is not HeatedNetwork heated)
        {
            return null;
        }

        return [.. heated.At(flows).Laterals.SelectMany(line => line.Pipe.Warmth!.Celsius)];
    }

    /// <summary>A change under which copies of one network stay one object, so that it is compiled once.</summary>
    internal static Func<T, T> OnceForEach<T>(Func<T, T> change)
        where T : Network
    {
        var changed = new Dictionary<T, T>(ReferenceEqualityComparer.Instance);
        return network => changed.TryGetValue(network, out T? known) ? known : changed[network] = change(network);
    }

    /// <summary>Only water has a viscosity that follows its temperature here.</summary>
    internal static void RequireWaterToHeat(Fluid fluid, Heating heating, string name)
    {
        if (!heating.IsNone && fluid.Celsius is null)
        {
            throw new ArgumentException(
                $"Only water can warm or cool along a line, and the fluid here is {fluid}.",
                name
            );
        }
    }

    internal static void RequireNoFooterToHeat(Heating heating, bool hasFooter, string name)
    {
        if (!heating.IsNone && hasFooter)
        {
            throw new ArgumentException(
                $"A block with a footer cannot have a heating ({heating}), since the mixing at its joins is not modelled. "
                    + "Give it water of one temperature, or leave the footer out.",
                name
            );
        }
    }

    /// <summary>The same pipes with a microtube at each outlet.</summary>
    internal virtual Network WithTubes(Tubing tubing, ReadOnlyMemory<double> lengths, DesignPoint design)
    {
        Lateral WithOwnTubes(int index)
        {
            Range outlets = OutletStarts[index]..OutletStarts[index + 1];
            return AllLaterals[index].WithTubes(tubing, lengths[outlets], design.OfLateral(outlets));
        }

        return WithLaterals(WithOwnTubes, design with { Flows = null });
    }

    internal abstract NetworkSolution Wrap(RawSolution raw, IReadOnlyList<HydraulicWarning>? warnings = null);

    /// <summary>
    /// The solution that a user gets under a condition whose water it has. A farm gives one with every branch closed,
    /// which no search can work on.
    /// </summary>
    internal virtual NetworkSolution AnswerFor(OperatingCondition condition, int copies) =>
        condition.Solve(this, copies);

    /// <summary>Solves at any inlet pressure, below atmospheric too.</summary>
    internal NetworkSolution SolveAt(double inlet) => Wrap(Solver.Solve(Compiled, inlet));

    /// <summary>Whether any emitter passes a test that depends on its model alone.</summary>
    internal bool HasAny(Func<Emitter, bool> test)
    {
        Lateral? before = null;
        foreach (Lateral lateral in AllLaterals)
        {
            if (!ReferenceEquals(lateral, before) && lateral.EmitterList.Kinds.Any(test))
            {
                return true;
            }

            before = lateral;
        }

        return false;
    }

    /// <summary>A temperature stands for water, and must not replace another fluid unnoticed.</summary>
    internal void RequireWater(string name)
    {
        if (Fluid.Celsius is null)
        {
            throw new ArgumentException(
                $"{name} gives water temperatures, but the fluid here is {Fluid}. Use WithFluid for each case instead.",
                name
            );
        }
    }

    /// <summary>The lateral that an outlet is on.</summary>
    internal int LateralOf(int outlet) => Sorted.LastAtMost(NumberStarts, outlet);

    /// <summary>The number of a lateral's last emitter, counted from 1 through the whole network.</summary>
    internal int LastOutletNumberOf(int lateral) => NumberStarts[lateral + 1];

    /// <summary>An outlet as a grower would find it.</summary>
    internal string NameOutlet(int outlet)
    {
        if (this is Lateral)
        {
            return Invariant($"outlet {outlet + 1}");
        }

        int lateral = LateralOf(outlet);
        return Invariant($"outlet {outlet - NumberStarts[lateral] + 1} of {NameLateral(lateral)}");
    }

    /// <summary>Some outlets, by their numbers in rising order, as a grower would find them.</summary>
    internal string NameOutlets(int[] numbers)
    {
        if (numbers.Length == 1)
        {
            return NameOutlet(numbers[0] - 1);
        }

        if (this is Lateral)
        {
            return $"outlets {NumberRuns.Of(numbers)}";
        }

        int[] laterals = [.. numbers.Select(number => LateralOf(number - 1)).Distinct()];
        return $"{Say.Count(numbers.Length, "outlet")}, {NameLaterals(laterals)}";
    }

    /// <summary>A lateral as a grower would find it.</summary>
    internal virtual string NameLateral(int lateral) => Invariant($"lateral {lateral + 1}");

    /// <summary>Where some laterals are, by their indices in rising order.</summary>
    private protected virtual string NameLaterals(int[] laterals) =>
        $"on {Say.Plural(laterals.Length, "lateral")} {NumberRuns.Of(laterals.Select(lateral => lateral + 1))}";
}
