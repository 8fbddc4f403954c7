using System.Buffers;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Laterals as the outlets of a manifold, for the length of one solve. Each call moves every lateral by one Newton step
/// and reports its flow as a linear function of its inlet pressure, so the manifold's iterations are Newton's method on
/// the whole tree. A lateral that does not settle that way is from then on solved on its own at every call.
/// </summary>
internal sealed class LateralBank : OutletBank, IDisposable
{
    private const int MaxSharedSteps = 10;

    private readonly CompiledSubunit _block;
    private readonly int[] _takeOffs;
    private readonly double[] _buffer;
    private readonly int _scratch;
    private readonly bool[] _alone;
    private int _calls;
    private bool _straddled;

    public LateralBank(CompiledSubunit block, int[] takeOffs)
    {
        _block = block;
        _takeOffs = takeOffs;
        _alone = new bool[block.Laterals.Count];
        _scratch = Offset(block.Laterals.Count);
        _buffer = ArrayPool<double>.Shared.Rent(_scratch + (5 * block.LongestLine) + 1);
    }

    public override double DryBelow => double.NegativeInfinity;

    public override double LargestHead => _block.LargestHead;

    public override double Flow(int outlet, int lane, double pressure)
    {
        _straddled = true;
        double flow = 0;
        for (int line = First(outlet); line < End(outlet); line++)
        {
            flow += _block.Laterals[line].InletFlow(pressure);
        }

        return flow;
    }

    public override bool Evaluate(ReadOnlySpan<double> pressures, Span<double> flows, Span<double> slopes)
    {
        bool settled = true;
        for (int outlet = 0; outlet < _takeOffs.Length; outlet++)
        {
            flows[outlet] = slopes[outlet] = 0;
            for (int line = First(outlet); line < End(outlet); line++)
            {
                (double flow, double slope, bool exact) = Advance(line, pressures[outlet]);
                flows[outlet] += flow;
                slopes[outlet] += slope;
                settled &= exact;
            }
        }

        _calls++;
        return settled;
    }

    /// <summary>
    /// Writes the laterals of one outlet into the block's answer, given the pressure and flow that the manifold settled
    /// on.
    /// </summary>
    public void Finish(
        int outlet,
        double inlet,
        double flow,
        double resolution,
        Span<double> pressures,
        Span<double> flows
    )
    {
        int start = _block.OutletStarts[First(outlet)];
        int count = _block.OutletStarts[End(outlet)] - start;
        Write(outlet, inlet, pressures.Slice(start, count), flows.Slice(start, count));
        double found = _straddled ? Spans.Sum(flows.Slice(start, count)) : flow;
        if (Math.Abs(found - flow) > 1e-10 * flow)
        {
            // The flow is so steep in pressure here that the manifold took a value inside the rise. The laterals take
            // the same share of it.
            using var workspace = new Workspace(2 * count);
            Span<double> otherPressures = workspace.Take(count);
            Span<double> otherFlows = workspace.Take(count);
            Write(outlet, inlet + Math.CopySign(resolution, flow - found), otherPressures, otherFlows);
            double rise = Spans.Sum(otherFlows) - found;
            double share = rise == 0 ? 0 : Math.Clamp((flow - found) / rise, 0, 1);
            for (int i = 0; i < count; i++)
            {
                pressures[start + i] = double.Lerp(pressures[start + i], otherPressures[i], share);
                flows[start + i] = double.Lerp(flows[start + i], otherFlows[i], share);
            }
        }
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(_buffer);

    private (double Flow, double Slope, bool Exact) Advance(int index, double inlet)
    {
        CompiledLine line = _block.Laterals[index];
        if (!_alone[index])
        {
            var profile = new NewtonState(_buffer.AsSpan(Offset(index)), line.Pipe);
            var linear = new LinearSystem(
                _buffer.AsSpan(_scratch + line.EmitterCount),
                line.Pipe,
                _buffer.AsSpan(_scratch)
            );
            if (_calls == 0)
            {
                line.Start(new(in inlet), profile);
            }
            else
            {
                line.Newton.Shift(profile, inlet);
            }

            bool solved =
                line.Newton.Evaluate(line.Pipe, line.Outlets, profile, linear, first: _calls == 0) && _calls > 0;
            if (solved || (_calls < MaxSharedSteps && line.Newton.Step(line.Pipe, profile, linear)))
            {
                return (profile.Flows[0], profile.FlowGains[0] / profile.PressureGains[0], solved);
            }

            _alone[index] = true;
        }

        double flow = line.InletFlow(inlet);
        double step = 1e-5 * (Math.Abs(inlet) + 1);
        return (flow, Math.Max(line.InletFlow(inlet + step) - flow, 0) / step, true);
    }

    private void Write(int outlet, double inlet, Span<double> pressures, Span<double> flows)
    {
        for (int index = First(outlet), at = 0; index < End(outlet); at += _block.Laterals[index++].EmitterCount)
        {
            CompiledLine line = _block.Laterals[index];
            if (_straddled || _alone[index])
            {
                line.Solve(inlet, pressures.Slice(at, line.EmitterCount), flows.Slice(at, line.EmitterCount));
            }
            else
            {
                Span<double> solved = new NewtonState(_buffer.AsSpan(Offset(index)), line.Pipe).Pressures[1..];
                line.Outlets.Evaluate(solved, flows[at..], _buffer.AsSpan(_scratch));
                Spans.Add(solved, line.Pipe.Rise, pressures[at..]);
            }
        }
    }

    private int First(int outlet) => _block.FirstLines[_takeOffs[outlet]];

    private int End(int outlet) => _block.FirstLines[_takeOffs[outlet] + 1];

    /// <summary>Where a lateral's profile starts: after four values for each node of those before it.</summary>
    private int Offset(int line) => 4 * (_block.OutletStarts[line] + line);
}
