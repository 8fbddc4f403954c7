using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Subunits;

/// <summary>
/// Travel times in a block with footers. Where streams meet they mix, so the time to a place is the mean of theirs,
/// weighted by their flows. Water only runs down the heads, so the places can be taken in the order that it does.
/// </summary>
internal sealed class MixedTravel
{
    private readonly List<Stream> _streams = [];
    private readonly double _still;
    private readonly int _inlet;

    private MixedTravel(SubunitSolution block)
    {
        _still = SolvedFooter.StillBelow(block);
        _inlet = block.Raw.Pressures.Length;

        int emitters = block.Network.OutletCount;
        foreach ((SolvedPipe arm, (_, int[] takeOffs)) in block.ManifoldArms.Zip(block.Subunit.Arms))
        {
            Add(arm, _inlet, outlet => emitters + takeOffs[outlet]);
        }

        int[] starts = block.Network.OutletStarts;
        foreach ((int index, LateralSolution lateral) in block.Laterals.Index())
        {
            Add(lateral.SolvedPipe, emitters + block.Subunit.Laterals[index].TakeOffNumber - 1, outlet =>
                starts[index] + outlet
            );
        }

        foreach ((int index, SolvedFooter footer) in block.Footers.Index())
        {
            int firstJoin = block.Subunit.CompiledSubunit.StartOfFooter(index);
            Add(footer.Pipe, _inlet, join => firstJoin + join);
            foreach ((int join, SolvedPipe tail) in footer.Tails.Index())
            {
                Add(tail, starts[footer.Laid.Rows[join].Index + 1] - 1, _ => firstJoin + join);
            }
        }
    }

    /// <summary>The seconds from the inlet to each emitter, which are infinite where water never gets there.</summary>
    public static double[] SecondsIn(SubunitSolution block) =>
        new MixedTravel(block).Follow()[..block.Network.OutletCount];

    private void Add(SolvedPipe pipe, int start, Func<int, int> nodeOf)
    {
        for (int segment = 0; segment < pipe.Pipe.Count; segment++)
        {
            double flow = pipe.SegmentFlow(segment);
            int before = segment == 0 ? start : nodeOf(segment - 1);
            if (flow > _still)
            {
                _streams.Add(new(before, nodeOf(segment), flow, pipe.VolumeOf(segment)));
            }
            else if (flow < -_still)
            {
                _streams.Add(new(nodeOf(segment), before, -flow, pipe.VolumeOf(segment)));
            }
        }
    }

    private double[] Follow()
    {
        int[] awaited = new int[_inlet + 1];
        _streams.ForEach(stream => awaited[stream.To]++);
        ILookup<int, Stream> leaving = _streams.ToLookup(stream => stream.From);

        double[] inflows = new double[_inlet + 1];
        double[] flowsTimesSeconds = new double[_inlet + 1];
        double[] seconds = new double[_inlet + 1];
        var ready = new Queue<int>(Enumerable.Range(0, _inlet + 1).Where(node => awaited[node] == 0));
        Array.Fill(seconds, double.PositiveInfinity);
        seconds[_inlet] = 0;
        while (ready.TryDequeue(out int node))
        {
            seconds[node] = inflows[node] > 0 ? flowsTimesSeconds[node] / inflows[node] : seconds[node];
            foreach (Stream stream in leaving[node])
            {
                // A stream that only trickles feed has no time of its own.
                if (double.IsFinite(seconds[node]))
                {
                    inflows[stream.To] += stream.Flow;
                    flowsTimesSeconds[stream.To] += (stream.Flow * seconds[node]) + stream.Volume;
                }

                if (--awaited[stream.To] == 0)
                {
                    ready.Enqueue(stream.To);
                }
            }
        }

        return seconds;
    }

    private readonly record struct Stream(int From, int To, double Flow, double Volume);
}
