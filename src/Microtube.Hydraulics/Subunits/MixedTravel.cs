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

    /// <summary>
    /// Takes next the place that awaits the least flow. That is none, unless rounding sends a trace of water round a
    /// loop, whose places would otherwise wait for each other for ever.
    /// </summary>
    private double[] Follow()
    {
        int places = _inlet + 1;
        double[] awaited = new double[places];
        _streams.ForEach(stream => awaited[stream.To] += stream.Flow);
        ILookup<int, Stream> leaving = _streams.ToLookup(stream => stream.From);

        double[] inflows = new double[places];
        double[] flowsTimesSeconds = new double[places];
        double[] seconds = new double[places];
        Array.Fill(seconds, double.PositiveInfinity);

        var reached = new PriorityQueue<int, double>([(_inlet, 0)]);
        while (reached.TryDequeue(out int place, out _))
        {
            if (double.IsFinite(seconds[place]))
            {
                continue;
            }

            seconds[place] = place == _inlet ? 0 : flowsTimesSeconds[place] / inflows[place];
            foreach (Stream stream in leaving[place])
            {
                inflows[stream.To] += stream.Flow;
                flowsTimesSeconds[stream.To] += (stream.Flow * seconds[place]) + stream.Volume;
                reached.Enqueue(stream.To, awaited[stream.To] - inflows[stream.To]);
            }
        }

        return seconds;
    }

    private readonly record struct Stream(int From, int To, double Flow, double Volume);
}
