using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>A manifold with its laterals. Each arm of the manifold is a <see cref="Line"/> whose outlets are laterals.</summary>
/// <param name="lines">The laterals, take-off by take-off.</param>
/// <param name="starts">The index of each lateral's first emitter, and last the count of all.</param>
/// <param name="firstLines">The index of each take-off's first lateral, and last the count of all.</param>
/// <param name="arms">The pipes that leave the inlet, each with the take-offs on it in the order that water reaches them.</param>
internal sealed class Block(Line[] lines, int[] starts, int[] firstLines, (Pipe Pipe, int[] TakeOffs)[] arms) : Circuit
{
    public override IReadOnlyList<Line> Lines => lines;

    public int[] Starts => starts;

    public int[] FirstLines => firstLines;

    public IReadOnlyList<(Pipe Pipe, int[] TakeOffs)> Arms => arms;

    public int LongestLine { get; } = lines.Max(line => line.Count);

    public double LargestHead { get; } = lines.Max(line => line.Pipe.LargestHead);

    public override int Count => starts[^1];

    public override int Nodes => Count + firstLines.Length - 1;

    public override void Solve(ReadOnlySpan<double> inlets, Span<double> pressures, Span<double> flows, Span<double> inletFlows)
    {
        inletFlows[0] = 0;
        foreach ((Pipe pipe, int[] takeOffs) in arms)
        {
            using var bank = new LateralBank(this, takeOffs);
            using var workspace = new Workspace(2 * pipe.Count);
            Span<double> armPressures = workspace.Take(pipe.Count), armFlows = workspace.Take(pipe.Count);
            inletFlows[0] += new Line(pipe, bank, lines[0].Newton).Solve(inlets[0], armPressures, armFlows);
            for (int i = 0; i < pipe.Count; i++)
            {
                pressures[Count + takeOffs[i]] = armPressures[i];
                bank.Finish(i, armPressures[i] - pipe.Rise, armFlows[i], 8 * Straddle.Resolution(pipe, bank, inlets[0]), pressures, flows);
            }
        }
    }

    public override void Drops(ReadOnlySpan<double> flows, Span<double> drops)
    {
        foreach ((Pipe pipe, int[] takeOffs) in arms)
        {
            double[] armDrops = new double[pipe.Count];
            pipe.Drops(TakeOffFlows(takeOffs, flows), armDrops);
            for (int i = 0; i < pipe.Count; i++)
            {
                drops[Count + takeOffs[i]] = armDrops[i];
                for (int line = firstLines[takeOffs[i]]; line < firstLines[takeOffs[i] + 1]; line++)
                {
                    Span<double> own = drops[starts[line]..starts[line + 1]];
                    lines[line].Drops(flows[starts[line]..], own);
                    foreach (ref double drop in own)
                    {
                        drop += armDrops[i] + pipe.Rise;
                    }
                }
            }
        }
    }

    public override Circuit ForTrials(Answer nominal) => new Block(Array.ConvertAll(lines, line => line.WithOwnEmitters()), starts, firstLines, arms);

    /// <summary>The flow of each of some take-offs: that of all the emitters beyond it.</summary>
    public double[] TakeOffFlows(int[] takeOffs, ReadOnlySpan<double> flows)
    {
        double[] totals = new double[takeOffs.Length];
        for (int i = 0; i < totals.Length; i++)
        {
            totals[i] = Spans.Sum(flows[starts[firstLines[takeOffs[i]]]..starts[firstLines[takeOffs[i] + 1]]]);
        }

        return totals;
    }
}
