using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Solving;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Costing;

/// <summary>One segment whose bore is to be chosen.</summary>
/// <param name="Parent">The segment that feeds it, which comes before it, or −1 at the inlet.</param>
/// <param name="Pipe">What its pipe is called.</param>
/// <param name="Outlet">The outlet of that pipe that it feeds.</param>
/// <param name="Layout">Its pipe.</param>
/// <param name="Length">Its length.</param>
/// <param name="Lift">The pressure that the ground takes from the outlet before it to its own.</param>
/// <param name="Valves">What the water passes before it, at the start of a further main.</param>
internal sealed record TreeSegment(
    int Parent,
    string Pipe,
    int Outlet,
    PipeLayout Layout,
    double Length,
    double Lift,
    Valves Valves
)
{
    /// <summary>Whether it is the first of its pipe.</summary>
    public bool StartsPipe { get; init; }

    /// <summary>The points of the terrain within it.</summary>
    public Bend[] Bends { get; init; } = [];
}

/// <summary>
/// The pipes whose bores are to be chosen, as a tree of segments, and the cases in which they must meet a limit.
/// </summary>
internal abstract class PipeTree(Network network)
{
    public Network Network => network;

    public List<TreeSegment> Segments { get; } = [];

    /// <summary>The shifts, or none where the network runs as it is.</summary>
    public virtual Shift[] Shifts => [];

    /// <summary>Whether what each outlet draws depends on its own pressure alone, so that bounds hold.</summary>
    public abstract bool HasIndependentOutlets { get; }

    /// <summary>The network with a bore for each segment.</summary>
    public abstract Network With(double[] bores);

    /// <summary>What draws water at the end of each segment in one case, or null where nothing does.</summary>
    public abstract OutletResponse?[] Outlets(Network inCase, ResponseGrid grid);

    public Network[] Cases(Network built) =>
        Shifts.Length == 0 ? [built] : Array.ConvertAll(Shifts, ((Farm)built).During);

    protected static PipeLayout InBores(PipeLayout pipe, double[] bores) => new(pipe.Data.WithBores(bores), "sizes");

    /// <summary>Adds a pipe's segments, and returns the index of the first.</summary>
    protected int Add(PipeLayout layout, string name, int parent, Valves valves, int[]? outlets = null)
    {
        CompiledPipe pipe = layout.Data.Compile(network.Fluid);
        ILookup<int, Bend> bends = layout.Bends.ToLookup(bend => bend.Segment);
        int first = Segments.Count;
        for (int i = 0; i < pipe.Count; i++)
        {
            Segments.Add(
                new(
                    i == 0 ? parent : first + i - 1,
                    name,
                    outlets?[i] ?? i,
                    layout,
                    pipe.Length(i),
                    pipe.Lift(i),
                    i == 0 ? valves : Valves.None
                )
                {
                    StartsPipe = i == 0,
                    Bends = [.. bends[i]],
                }
            );
        }

        return first;
    }
}

internal sealed class LateralTree : PipeTree
{
    private readonly Lateral _lateral;

    public LateralTree(Lateral lateral)
        : base(lateral)
    {
        _lateral = lateral;
        Add(lateral.Layout, "lateral", parent: -1, Valves.None);
    }

    /// <summary>
    /// A tube's flow follows the water's temperature, and with some models or a winding, the lateral's bore.
    /// </summary>
    public override bool HasIndependentOutlets =>
        _lateral.Heating.IsNone
        && !_lateral.HasAny(emitter =>
            emitter
                is TubeEmitter
                {
                    Tubing: { Winding.IsRoundLateral: true } or { Model: GirgisModel or not PublishedTubeModel }
                }
        );

    public override Network With(double[] bores) => _lateral.On(InBores(_lateral.Layout, bores));

    public override OutletResponse?[] Outlets(Network inCase, ResponseGrid grid) =>
        [
            .. Enumerable
                .Range(0, Segments.Count)
                .Select(outlet => new EmitterResponse(_lateral.CompiledLine, outlet, inCase.Targets?[outlet] ?? 1)),
        ];
}

internal sealed class ManifoldTree : PipeTree
{
    private readonly Subunit _block;

    public ManifoldTree(Subunit block)
        : base(block)
    {
        block.RequireNoFooter("CheapestManifold", "its bounds take each lateral's flow from its own pressure alone");
        _block = block;
        Array.ForEach(block.Arms, arm => Add(arm.Layout, "manifold", parent: -1, Valves.None, arm.TakeOffs));
    }

    public override bool HasIndependentOutlets => !_block.Heating.IsManifoldExposed;

    public override Network With(double[] bores)
    {
        double[] byTakeOff = [.. Segments.Zip(bores).OrderBy(pair => pair.First.Outlet).Select(pair => pair.Second)];
        return _block.WithManifold(InBores(_block.Manifold, byTakeOff));
    }

    public override OutletResponse?[] Outlets(Network inCase, ResponseGrid grid)
    {
        ILookup<int, Lateral> byTakeOff = _block.Laterals.ToLookup(
            place => place.TakeOffNumber - 1,
            place => place.Lateral
        );
        return
        [
            .. Segments.Select(segment =>
                grid.Of(
                    byTakeOff[segment.Outlet].First(),
                    byTakeOff[segment.Outlet].ElementAtOrDefault(1),
                    Valves.None,
                    inCase
                )
            ),
        ];
    }
}

internal sealed class MainTree : PipeTree
{
    public MainTree(Farm farm, Shift[] shifts)
        : base(farm)
    {
        Shifts = shifts;
        AddMain(farm, "mainline", main: "", parent: -1, Valves.None);
    }

    public override Shift[] Shifts { get; }

    public override bool HasIndependentOutlets => true;

    public override Network With(double[] bores)
    {
        int next = 0;
        Farm Changed(Farm farm)
        {
            PipeLayout mainline = InBores(farm.Mainline, bores[next..(next + farm.Branches.Count)]);
            next += farm.Branches.Count;
            Branch Followed(Branch branch) =>
                branch.Network is Farm further ? branch.WithNetwork(Changed(further)) : branch;
            return farm.Rebuilt(mainline, [.. farm.Branches.Select(Followed)]);
        }

        return Changed((Farm)Network);
    }

    public override OutletResponse?[] Outlets(Network inCase, ResponseGrid grid)
    {
        IEnumerable<OutletResponse?> Of(Farm farm, bool runs) =>
            [
                .. farm.Branches.Select(branch =>
                    runs && branch.Runs && branch.Network is not Farm
                        ? grid.Of(branch.Network, null, branch.Valves, inCase)
                        : null
                ),
                .. farm.Branches.SelectMany(branch =>
                    branch.Network is Farm further ? Of(further, runs && branch.Runs) : []
                ),
            ];
        return [.. Of((Farm)inCase, runs: true)];
    }

    private void AddMain(Farm farm, string name, string main, int parent, Valves valves)
    {
        int first = Add(farm.Mainline, name, parent, valves);
        foreach ((int index, Branch branch) in farm.Branches.Index())
        {
            if (branch.Network is Farm further)
            {
                string place = Branch.PlaceOf(main, index);
                AddMain(further, branch.NameAt(place), place, first + index, branch.Valves);
            }
        }
    }
}
