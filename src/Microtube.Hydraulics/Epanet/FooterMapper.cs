using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Epanet;

/// <summary>Expresses what lies past the laterals' last outlets in EPANET's terms: tails, footers and feeds.</summary>
internal sealed class FooterMapper
{
    private static readonly Phrase WithoutItsFooter =
        $"A lateral is written without its block, so the flow of its tail is a fixed demand.";

    private readonly Network _whole;
    private readonly PipeMapper _pipes;
    private readonly Dictionary<int, PipeEnd> _joinOfLateral = [];

    public FooterMapper(NetworkSolution solution, FeedMapper feed, PipeMapper pipes)
    {
        _whole = solution.Network;
        _pipes = pipes;
        foreach (PlacedBlock block in feed.Blocks)
        {
            Array.ForEach(block.Solution.Footers, footer => Add(footer, block, feed.Laterals));
        }

        if (solution is LateralSolution { Raw.EndFlow: not 0 } lateral)
        {
            AddTailAsDemand(lateral);
        }
    }

    public List<Node> Nodes { get; } = [];

    public List<Link> Links { get; } = [];

    /// <summary>How its pipes are approximated, with repeats.</summary>
    public List<Phrase> Notes { get; } = [];

    /// <summary>Where a lateral joins its footer, with the bore of that footer's far end, or null.</summary>
    public PipeEnd? JoinOf(int lateral) => _joinOfLateral.TryGetValue(lateral, out PipeEnd join) ? join : null;

    private void Add(SolvedFooter footer, PlacedBlock block, List<Anchor> inlets)
    {
        LaidFooter laid = footer.Laid;
        string? before = laid.IsFed ? block.Inlet.Id : null;
        foreach ((int join, JoinedRow row) in laid.Rows.Index())
        {
            int lateral = block.FirstLateral + row.Index;
            Anchor inlet = inlets[lateral];
            var node = new Node(
                Node.IdOf("F", lateral + 1),
                block.Inlet.Level + laid.Heights[join],
                inlet.X + (inlet.Direction * row.LengthWith(laid.Footer.TailMeters)),
                inlet.Y
            );
            Nodes.Add(node);
            _joinOfLateral[lateral] = new(node, laid.Footer.EndBore);

            // The lateral that carries a flush valve has its tail as a last segment of its own.
            SolvedPipe own = block.Solution.Laterals[row.Index].SolvedPipe;
            MappedPipe tail = own.Layout.Data.ExitLoss is null
                ? Map(footer.Tails[join], segment: 0)
                : Map(own, own.Pipe.Count - 1);
            Links.Add(new(Node.IdOf("FT", lateral + 1), LastOutletOf(lateral), node.Id, tail));
            if (before is not null)
            {
                Links.Add(new(Node.IdOf("FP", lateral + 1), before, node.Id, Map(footer.Pipe, join)));
            }

            before = node.Id;
        }
    }

    private void AddTailAsDemand(LateralSolution lateral)
    {
        OutletSolution last = lateral.Outlets[^1];
        Nodes.Add(new("F1", last.Elevation.Meters, last.Distance.Meters, Y: 0, Demand: lateral.Raw.EndFlow));
        Links.Add(new("FT1", LastOutletOf(0), "F1", _pipes.Connector(last.SegmentDiameter.Meters, lossCoefficient: 0)));
        Notes.Add(WithoutItsFooter);
    }

    private string LastOutletOf(int lateral) => Node.IdOf("O", _whole.LastOutletNumberOf(lateral));

    private MappedPipe Map(SolvedPipe pipe, int segment)
    {
        Notes.AddRange(_pipes.NotesAt(pipe, segment));
        return _pipes.Map(pipe, segment);
    }
}
