using FsCheck.Xunit;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Tests.Numerics;

public class InterleavingTests
{
    [Property(MaxTest = 300)]
    public void Separate_gives_each_lane_its_own_values_and_writes_nothing_else(Draw draw)
    {
        int lanes = draw.OneOf(1, 2, 4, 8);
        int count = draw.Whole(1, 14);
        int start = draw.Whole(0, 3);
        double[] interleaved = [.. Enumerable.Range(1, count * lanes)];
        double[][] targets = [.. Enumerable.Range(0, draw.Whole(1, lanes)).Select(_ => new double[start + count + 4])];

        Interleaving.Separate(interleaved, lanes, targets, start);

        Assert.All(targets.Index(), lane =>
        {
            IEnumerable<int> own = Enumerable.Range(0, count).Select(i => (i * lanes) + lane.Index + 1);
            Assert.Equal([.. new double[start], .. own, .. new double[4]], lane.Item);
        });
    }
}
