using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <summary>Works out a footer and its tails from what a block's answer keeps of them.</summary>
internal sealed class SolvedFooter
{
    /// <summary>A flow below this share of the mean outlet's is rounding.</summary>
    private const double Trickle = 1e-9;

    private readonly SubunitSolution _block;
    private readonly CompiledFooter _compiled;
    private readonly ReadOnlyMemory<double> _pressures;
    private readonly ReadOnlyMemory<double> _tailFlows;

    public SolvedFooter(SubunitSolution block, int index)
    {
        CompiledSubunit compiled = block.Subunit.CompiledSubunit;
        _block = block;
        _compiled = compiled.Loops!.Footers[index];
        Laid = block.Subunit.LaidFooters[index];
        _pressures = block.Raw.Pressures.Slice(compiled.StartOfFooter(index), _compiled.JoinCount);
        _tailFlows = block.Raw.Pressures.Slice(
            compiled.StartOfFooter(index) + _compiled.JoinCount,
            _compiled.JoinCount
        );
    }

    public LaidFooter Laid { get; }

    /// <summary>The footer as a pipe whose outlets feed the tails, so that their flows are the tails' turned round.</summary>
    public SolvedPipe Pipe => field ??= SolutionOfPipe();

    /// <summary>Each tail, from its lateral's last outlet to its join.</summary>
    public SolvedPipe[] Tails => field ??= [.. Enumerable.Range(0, _compiled.JoinCount).Select(SolutionOfTail)];

    /// <summary>
    /// Its pipe and its tails. The lateral that carries a flush valve has its tail as its own last segment, and what
    /// stands here in its place is no pipe: it takes the whole footer's water to the valve.
    /// </summary>
    public IEnumerable<SolvedPipe> Arms =>
        Tails.Where((_, join) => Laid.Rows[join].Layout.Data.ExitLoss is null).Prepend(Pipe);

    /// <summary>Any flow that is no more than this is still water.</summary>
    public static double StillBelow(SubunitSolution block) => Trickle * block.Raw.InletFlow / block.Network.OutletCount;

    public double TailFlow(int join) => _tailFlows.Span[join];

    public FooterJoin Join(int join)
    {
        int lateral = Laid.Rows[join].Index;
        int? meeting = _block.Laterals[lateral].MeetingOutletNumber;
        return new()
        {
            LateralNumber = lateral + 1,
            Side = Laid.Side,
            Pressure = Pressure.FromPascals(_pressures.Span[join]),
            TailFlow = VolumeFlow.FromCubicMetersPerSecond(TailFlow(join)),
            TailVelocity = Speed.FromMetersPerSecond(TailFlow(join) / Physics.Area(_compiled.Tails[join].Bore(0))),
            FooterFlow = VolumeFlow.FromCubicMetersPerSecond(Pipe.SegmentFlow(join)),
            MeetingOutletNumber = meeting,
            MeetingDistance = meeting is null
                ? null
                : Length.FromMeters(Laid.Rows[join].Layout.Distances[meeting.Value - 1]),
        };
    }

    private SolvedPipe SolutionOfPipe()
    {
        double[] drawn = Array.ConvertAll(_tailFlows.ToArray(), flow => 0 - flow);
        double[] segmentFlows = Spans.SumsFromEnd(drawn);
        if (!Laid.IsFed)
        {
            // Nothing comes before its first join, not even rounding.
            drawn[0] = drawn.Length > 1 ? -segmentFlows[1] : 0;
        }

        double inlet = Laid.IsFed ? _block.Raw.InletPressure : _pressures.Span[0];
        var raw = new RawSolution(inlet, Laid.IsFed ? segmentFlows[0] : 0, _pressures, drawn);
        return new(Laid.Layout, _compiled.Pipe, raw) { Role = Laid.Role, IsEmpty = _block.IsEmpty };
    }

    private SolvedPipe SolutionOfTail(int join)
    {
        int lateral = Laid.Rows[join].Index;
        double atLastOutlet = _block.PressuresInPascals[_block.Network.OutletStarts[lateral + 1] - 1];
        var raw = new RawSolution(atLastOutlet, TailFlow(join), _pressures.Slice(join, 1), _tailFlows.Slice(join, 1));
        return new(Laid.Tails[join], _compiled.Tails[join], raw)
        {
            Role = Invariant($"the tail of lateral {lateral + 1}"),
            IsEmpty = _block.IsEmpty,
        };
    }
}
