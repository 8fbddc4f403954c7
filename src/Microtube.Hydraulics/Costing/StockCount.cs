using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Costing;

/// <summary>How much of one stock a network takes.</summary>
internal sealed class Need
{
    /// <summary>The length of all pipe, tape or tubing.</summary>
    public double Meters { get; set; }

    /// <summary>The number of pieces, or of tubes.</summary>
    public long Count { get; set; }

    /// <summary>How many tubes there are of each length.</summary>
    public Dictionary<double, long> Tubes => field ??= [];

    /// <summary>Where pipe lies, such as "laterals".</summary>
    public List<string> Uses => field ??= [];
}

/// <summary>Walks a network and its supply, and counts all that they are built from.</summary>
internal sealed class StockCount
{
    private readonly Dictionary<Lateral, long> _laterals = new(ReferenceEqualityComparer.Instance);

    public StockCount(Network network, long copies, Supply? supply)
    {
        Add(network, copies);
        foreach ((Lateral lateral, long times) in _laterals)
        {
            AddPipeOf(lateral, times);
            AddEmitters(lateral, times);
        }

        foreach (SupplyPart part in supply?.Parts ?? [])
        {
            AddPart(part, times: 1);
        }
    }

    public OrderedDictionary<Stock, Need> Needs { get; } = [];

    /// <summary>The outlets whose tubes are yet to be sized.</summary>
    public long BareOutlets { get; private set; }

    /// <summary>
    /// The tape that feeds each outlet, or null where the lateral is pipe. A plug or another dripper on tape lies on
    /// that before it, or else on the first.
    /// </summary>
    private static Emitter[]? TapesOf(Lateral lateral)
    {
        Emitter? tape = lateral.EmitterList.Kinds.FirstOrDefault(emitter => emitter is TapeEmitter);
        return tape is null ? null : [.. lateral.Emitters.Select(emitter => tape = emitter as TapeEmitter ?? tape)];
    }

    private static PipeSection[] SectionsByOutlet(PipeLayout pipe) =>
        [.. pipe.Data.Sections.SelectMany(section => Enumerable.Repeat(section, section.Count))];

    private void Add(Network network, long times)
    {
        switch (network)
        {
            case Farm farm:
                AddFarm(farm, times);
                break;
            case Subunit block:
                AddBlock(block, times);
                break;
            default:
                AddLateral((Lateral)network, times);
                AddPieces(new(MaterialKind.EndCap), times);
                break;
        }
    }

    private void AddFarm(Farm farm, long times)
    {
        AddPipe(farm.Mainline, "mains", times);
        AddPieces(new(MaterialKind.EndCap), times);
        foreach (Branch branch in farm.Branches)
        {
            AddPieces(new(branch.Network is Lateral ? MaterialKind.TakeOff : MaterialKind.Tee), times);
            AddPart(branch.Fitting, times);
            AddPart(branch.Regulator, times);
        }

        IEnumerable<Network> fed = farm.Branches.Select(branch => branch.Network);
        foreach (
            (Network network, int count) in fed.CountBy<Network, Network>(
                each => each,
                ReferenceEqualityComparer.Instance
            )
        )
        {
            Add(network, times * count);
        }
    }

    private void AddBlock(Subunit block, long times)
    {
        AddManifold(block, times);
        foreach (Lateral lateral in block.AllLaterals)
        {
            AddLateral(lateral, times);
        }

        int joined = block.LaidFooters.Sum(footer => footer.Rows.Length);
        AddPieces(new(MaterialKind.TakeOff), times * (block.AllLaterals.Count + joined));
        AddPieces(new(MaterialKind.EndCap), times * (block.AllLaterals.Count - joined));
        foreach (LaidFooter footer in block.LaidFooters)
        {
            AddFooter(footer, block, times);
        }
    }

    /// <summary>Only the pipe from the feed to the take-offs is laid, and an arm of no length needs no cap.</summary>
    private void AddManifold(Subunit block, long times)
    {
        PipeSection[] sections = SectionsByOutlet(block.Manifold);
        foreach ((PipeLayout arm, int[] takeOffs) in block.Arms)
        {
            foreach ((int takeOff, double meters) in takeOffs.Zip(arm.Data.Lengths()))
            {
                AddLength(Stock.OfPipe(sections[takeOff].Bore, sections[takeOff].Name), meters * times, "manifolds");
            }
        }

        int arms = block.Arms.Count(arm => arm.Layout.Data.Length > 0);
        AddPieces(new(MaterialKind.EndCap), times * arms);
        AddPieces(new(MaterialKind.Tee), arms > 1 ? times : 0);
    }

    private void AddFooter(LaidFooter footer, Subunit block, long times)
    {
        AddPipe(footer.Layout, footer.IsFed ? "footers with their feeds" : "footers", times);
        AddPieces(new(footer.IsFed ? MaterialKind.Tee : MaterialKind.EndCap), times);
        AddPieces(new(MaterialKind.FlushValve), times);
        foreach ((JoinedRow row, PipeLayout tail) in footer.Rows.Zip(footer.Tails))
        {
            Lateral lateral = block.AllLaterals[row.Index];
            PipeSection last = lateral.Layout.Data.Sections.Last;
            Stock stock = Stock.OfPipe(last.Bore, last.Name, TapesOf(lateral)?[^1]);
            AddLength(stock, tail.Data.Length * times, "tails");
        }
    }

    private void AddLateral(Lateral lateral, long times) =>
        _laterals[lateral] = _laterals.GetValueOrDefault(lateral) + times;

    private void AddPipeOf(Lateral lateral, long times)
    {
        if (TapesOf(lateral) is not { } tapes)
        {
            AddPipe(lateral.Layout, "laterals", times);
            return;
        }

        IEnumerable<(PipeSection, Emitter, double)> segments = SectionsByOutlet(lateral.Layout)
            .Zip(tapes, lateral.Layout.Data.Lengths());
        foreach ((PipeSection section, Emitter tape, double meters) in segments)
        {
            AddLength(Stock.OfPipe(section.Bore, section.Name, tape), meters * times, "laterals");
        }
    }

    private void AddEmitters(Lateral lateral, long times)
    {
        IEnumerable<KeyValuePair<Emitter, int>> counts = lateral.EmitterList is SameEmitter same
            ? [new(same.Emitter, same.Count)]
            : lateral.Emitters.Take(lateral.EmitterCount).Select(emitter => KeyValuePair.Create(emitter, 1));
        foreach ((Emitter emitter, int count) in counts)
        {
            AddEmitter(emitter, times * count);
        }
    }

    private void AddEmitter(Emitter emitter, long count)
    {
        if (emitter is TubeEmitter tube)
        {
            Need need = NeedOf(Stock.OfTubing(tube.Tubing));
            need.Meters += tube.Meters * count;
            need.Count += count;
            need.Tubes[tube.Meters] = need.Tubes.GetValueOrDefault(tube.Meters) + count;
        }
        else if (emitter.Equals(Emitter.Missing))
        {
            BareOutlets += count;
        }
        else if (emitter is not TapeEmitter)
        {
            AddPieces(new(MaterialKind.Emitter) { Emitter = emitter }, count);
        }
    }

    private void AddPipe(PipeLayout pipe, string use, long times)
    {
        double addedByLeadIn = pipe.Data.Length - pipe.Data.Sections.Meters;
        foreach (PipeSection section in pipe.Data.Sections)
        {
            AddLength(Stock.OfPipe(section.Bore, section.Name), (section.Length + addedByLeadIn) * times, use);
            addedByLeadIn = 0;
        }
    }

    private void AddPart(SupplyPart? part, long times)
    {
        switch (part)
        {
            case SupplyPipe pipe:
                AddLength(Stock.OfPipe(pipe.Bore, name: null), pipe.Meters * times, "the supply");
                break;
            case Fitting:
                AddPieces(new(MaterialKind.Valve) { Part = part }, times);
                break;
            case Regulator:
                AddPieces(new(MaterialKind.Regulator) { Part = part }, times);
                break;
        }
    }

    private void AddLength(Stock stock, double meters, string use)
    {
        if (meters <= 0)
        {
            return;
        }

        Need need = NeedOf(stock);
        need.Meters += meters;
        if (!need.Uses.Contains(use))
        {
            need.Uses.Add(use);
        }
    }

    private void AddPieces(Stock stock, long count)
    {
        if (count > 0)
        {
            NeedOf(stock).Count += count;
        }
    }

    private Need NeedOf(Stock stock) => Needs.TryGetValue(stock, out Need? need) ? need : Needs[stock] = new();
}
