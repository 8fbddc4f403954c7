using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;
using UnitsNet;

namespace Microtube.Hydraulics.Farms;

/// <summary>
/// A mainline whose outlets feed branches, with at most 10,000,000 emitters, in mains nested at most 100 deep. Its
/// outlets and laterals are those of the open branches, counted one branch after another. Mains count as buried.
/// </summary>
/// <example>
/// <code>
/// PipeLayout mainline = PipeLayout.Of(Length.FromMillimeters(55), outlets: 2, Length.FromMeters(80));
/// FarmSolution solution = Farm.Of(mainline, [Branch.To(orchard), Branch.To(beds)]).SolveOn(pump);
/// </code>
/// </example>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed partial class Farm : Network<FarmSolution>
{
    private const int MaxDepth = 100;
    private const int MostBranchesNamed = 5;

    private readonly Branch[] _branches;
    private readonly int _depth;

    /// <summary>The emitters of all branches, closed ones too.</summary>
    private readonly long _installed;

    private Farm(PipeLayout mainline, Branch[] branches, int running)
        : base(branches[0].Network.Fluid, branches[0].Network.Heating, running)
    {
        Mainline = mainline;
        _branches = branches;
        _depth = DepthOf(branches);
        _installed = branches.Sum(InstalledIn);
    }

    /// <summary>The mainline. Its outlet rise is the height of the branches' inlets above it.</summary>
    public PipeLayout Mainline { get; }

    /// <summary>The branch at each outlet of the mainline.</summary>
    public IReadOnlyList<Branch> Branches => field ??= Array.AsReadOnly(_branches);

    internal CompiledFarm CompiledFarm => field ??= Compile();

    internal override CompiledNetwork Compiled => CompiledFarm;

    internal override int[] OutletStarts => field ??= Spans.Starts(AllLaterals.Select(lateral => lateral.OutletCount));

    internal string Title =>
        $"Farm of {Say.Count(_branches.Length, "branch")}, with {Say.Count(OutletCount, "emitter")} running";

    /// <summary>The blocks and single laterals that run, in order.</summary>
    private Leaf[] Leaves => field ??= [.. LeavesAt("")];

    private int[] LeafStarts => field ??= Spans.Starts(Leaves.Select(leaf => leaf.Network.AllLaterals.Count));

    /// <summary>A farm with one branch at each outlet of a mainline.</summary>
    /// <exception cref="ArgumentException">
    /// There is not one branch for each outlet, they differ in fluid or heating, or there are too many emitters or
    /// mains nested too deep.
    /// </exception>
    public static Farm Of(PipeLayout mainline, IEnumerable<Branch> branches) =>
        Unchecked(mainline, Checked(mainline, branches));

    /// <summary>The same branches on another mainline.</summary>
    /// <exception cref="ArgumentException">It has another number of outlets.</exception>
    public Farm WithMainline(PipeLayout mainline) => Rebuilt(mainline, Checked(mainline, _branches));

    /// <summary>The same farm with one branch replaced.</summary>
    /// <param name="branchNumber">Its outlet of the mainline, counted from 1.</param>
    /// <param name="branch">The new branch.</param>
    /// <exception cref="ArgumentException">There is no such outlet, or the branch does not suit the others.</exception>
    public Farm WithBranchAt(int branchNumber, Branch branch)
    {
        Branch[] branches = [.. _branches];
        branches[Guard.Between(branchNumber, 1, branches.Length) - 1] = Guard.NotNull(branch);
        return Rebuilt(Mainline, Checked(Mainline, branches));
    }

    /// <summary>The same farm with another fluid in all of it.</summary>
    /// <exception cref="ArgumentException">The fluid is null, or the farm is heated and it is not water.</exception>
    public Farm WithFluid(Fluid fluid)
    {
        RequireWaterToHeat(Guard.NotNull(fluid), Heating, nameof(fluid));
        return Under(fluid, Heating);
    }

    /// <summary>The same farm with water that warms or cools along every lateral.</summary>
    /// <exception cref="ArgumentException">The fluid is not water, or a block has a footer.</exception>
    public Farm WithHeating(Heating heating)
    {
        RequireWaterToHeat(Fluid, Guard.NotNull(heating), nameof(heating));
        return Under(Fluid, heating);
    }

    /// <summary>
    /// Starts to size a microtube for every outlet of the open branches, so that all give the same flow. For a shift,
    /// call <see cref="During"/> first.
    /// </summary>
    /// <exception cref="ArgumentException">The tubing is null, or the flow is not above zero.</exception>
    public MicrotubeSizing<FarmDesign> SizeMicrotubes(Tubing tubing, VolumeFlow flow) =>
        new(SizingProblem.Of(Running(), tubing, flow), tubes => new FarmDesign(tubes));

    /// <summary>The same with a flow for each outlet of the open branches.</summary>
    /// <exception cref="ArgumentException">
    /// The tubing is null, or there is not one flow above zero for each outlet.
    /// </exception>
    public MicrotubeSizing<FarmDesign> SizeMicrotubes(Tubing tubing, IEnumerable<VolumeFlow> flows) =>
        new(SizingProblem.Of(Running(), tubing, flows), tubes => new FarmDesign(tubes));

    /// <summary>The numbers of branches and emitters, and the fluid.</summary>
    public override string ToString() => $"{Title}, {Fluid}{(Heating.IsNone ? "" : $", {Heating}")}";

    /// <summary>The name of the block or single lateral that an outlet is in.</summary>
    internal string BranchOf(int outlet) => Leaves[LeafOf(LateralOf(outlet))].Name;

    internal override Farm Under(Fluid fluid, Heating heating)
    {
        Func<Network, Network> changed = OnceForEach<Network>(network => network.Under(fluid, heating));
        return Rebuilt(Mainline, Array.ConvertAll(_branches, branch => branch.WithNetwork(changed(branch.Network))));
    }

    internal override Farm WithLaterals(Func<int, Lateral> lateral, DesignPoint? design)
    {
        int[] starts = Spans.Starts(_branches.Select(branch => branch.Runs ? branch.Network.AllLaterals.Count : 0));
        Branch Changed(Branch branch, int index) =>
            branch.Runs
                ? branch.WithNetwork(branch.Network.WithLaterals(own => lateral(starts[index] + own), design: null))
                : branch;
        return Unchecked(Mainline, [.. _branches.Select(Changed)], design);
    }

    internal override IEnumerable<JoinedLaterals> Joined()
    {
        Network[] running = [.. _branches.Where(branch => branch.Runs).Select(branch => branch.Network)];
        int[] starts = Spans.Starts(running.Select(network => network.AllLaterals.Count));
        return running.SelectMany((network, index) => network.Joined().Select(joined => joined.MovedBy(starts[index])));
    }

    internal override IEnumerable<FlowGauge> FlowGauges()
    {
        int StartOf(int branch) => CompiledFarm.EmittersOf(branch).Start.Value;
        IEnumerable<FlowGauge> OfBranch(Branch branch, int index) =>
            branch.Runs ? branch.Network.FlowGauges().Select(gauge => gauge.MovedBy(StartOf(index))) : [];
        return Mainline
            .Data.SectionStarts()
            .Select(start => new FlowGauge(StartOf(start.Segment), OutletCount, start.Area))
            .Concat(_branches.SelectMany(OfBranch));
    }

    internal override double[]? TemperaturesAt(ReadOnlySpan<double> flows)
    {
        if (Heating.IsNone)
        {
            return null;
        }

        List<double> celsius = [];
        foreach (Leaf leaf in Leaves)
        {
            celsius.AddRange(leaf.Network.TemperaturesAt(flows.Slice(celsius.Count, leaf.Network.OutletCount))!);
        }

        return [.. celsius];
    }

    internal override FarmSolution Wrap(RawSolution raw, IReadOnlyList<HydraulicWarning>? warnings = null) =>
        new(this, raw, warnings);

    internal override string NameLateral(int lateral)
    {
        int index = LeafOf(lateral);
        Leaf leaf = Leaves[index];
        return leaf.Network is Lateral
            ? leaf.Name
            : $"{leaf.Network.NameLateral(lateral - LeafStarts[index])} of {leaf.Name}";
    }

    private protected override Lateral[] ListLaterals() => [.. Leaves.SelectMany(leaf => leaf.Network.AllLaterals)];

    private protected override bool HasPipesOf(Network other) =>
        other is Farm farm && Mainline.Equals(farm.Mainline) && _branches.SequenceEqual(farm._branches);

    private protected override string NameLaterals(int[] laterals)
    {
        string[] names = [.. laterals.Select(lateral => Leaves[LeafOf(lateral)].Name).Distinct()];
        string others = names.Length > MostBranchesNamed ? " and more" : "";
        return $"in {string.Join(", ", names.Take(MostBranchesNamed))}{others}";
    }

    internal static Farm Unchecked(PipeLayout mainline, Branch[] branches, DesignPoint? design = null) =>
        new(mainline, branches, branches.Sum(branch => branch.Runs ? branch.Network.OutletCount : 0))
        {
            Design = design,
        };

    /// <summary>A changed copy, which keeps what it was sized for.</summary>
    internal Farm Rebuilt(PipeLayout mainline, Branch[] branches) => Unchecked(mainline, branches, Design);

    /// <summary>Reads branches only for as long as the farm stays within its limits.</summary>
    private static Branch[] Checked(PipeLayout mainline, IEnumerable<Branch> branches)
    {
        int outlets = Guard.NotNull(mainline).OutletCount;
        long installed = 0;
        Branch Counted(Branch branch, int index)
        {
            if (branch is not null)
            {
                installed += InstalledIn(branch);
                RequireWithinLimits(installed, DepthOf([branch]), index + 1, nameof(branches));
            }

            return branch!;
        }

        Branch[] given = Guard.OneEach(
            Guard.NotNull(branches).Select(Counted),
            outlets,
            "outlet of the mainline",
            nameof(branches)
        );
        RequireOneWater(Guard.NoNulls(given, nameof(branches)), nameof(branches));
        return given;
    }

    private static void RequireWithinLimits(long installed, int depth, int branchNumber, string name)
    {
        if (installed > MaxEmitters)
        {
            throw new ArgumentOutOfRangeException(
                name,
                Invariant($"By branch {branchNumber:N0} the farm would have {installed:N0} emitters; ")
                    + Invariant($"it may have at most {MaxEmitters:N0}.")
            );
        }

        if (depth > MaxDepth)
        {
            throw new ArgumentOutOfRangeException(
                name,
                Invariant($"Branches would be nested {depth} deep; they may be at most {MaxDepth}.")
            );
        }
    }

    private static int DepthOf(Branch[] branches) => 1 + branches.Max(branch => (branch.Network as Farm)?._depth ?? 0);

    private static long InstalledIn(Branch branch) =>
        (branch.Network as Farm)?._installed ?? branch.Network.OutletCount;

    private static void RequireOneWater(Branch[] branches, string name)
    {
        Network first = branches[0].Network;
        Network? other = Array
            .Find(branches, branch =>
                !branch.Network.Fluid.Equals(first.Fluid) || branch.Network.Heating != first.Heating
            )
            ?.Network;
        if (other is not null)
        {
            throw new ArgumentException(
                $"One branch has {other.Fluid} and {other.Heating}, "
                    + $"and another {first.Fluid} and {first.Heating}; all must have the same. Set them last, "
                    + $"on the farm.",
                name
            );
        }
    }

    private Farm Running() =>
        OutletCount > 0
            ? this
            : throw new DesignException(
                $"Every branch of the farm is closed. Open one, or take the farm during a shift."
            );

    private int LeafOf(int lateral) => Sorted.LastAtMost(LeafStarts, lateral);

    private IEnumerable<Leaf> LeavesAt(string main)
    {
        IEnumerable<Leaf> Of(Branch branch, int index)
        {
            string place = Branch.PlaceOf(main, index);
            return (branch.Network as Farm)?.LeavesAt(place) ?? [new(branch.NameAt(place), branch.Network)];
        }

        return _branches.SelectMany((branch, index) => branch.Runs ? Of(branch, index) : []);
    }

    private CompiledFarm Compile() =>
        new(
            Running().Mainline.Data.Compile(Fluid),
            Array.ConvertAll(_branches, branch =>
                branch.Runs ? new CompiledBranch(branch.Network.Compiled, branch.Valves) : null
            )
        );

    private sealed record Leaf(string Name, Network Network);
}
