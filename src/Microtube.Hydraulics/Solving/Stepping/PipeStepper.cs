using System.Buffers;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Writes a network's answer from the pipe's pressure and the flow at each outlet of one of its pipes.
/// </summary>
internal delegate void PipeWriter(
    int pipe,
    ReadOnlySpan<double> outletPressures,
    ReadOnlySpan<double> outletFlows,
    Span<double> pressures,
    Span<double> flows
);

/// <summary>Steps the pipes that leave one inlet: a lateral, the arms of a manifold, or a mainline.</summary>
internal sealed class PipeStepper(SteppedPipe[] lines, PipeWriter write) : Stepper
{
    private readonly double[][] _buffers = Array.ConvertAll(lines, line =>
        ArrayPool<double>.Shared.Rent(NewtonState.Size(line.Pipe) + LinearSystem.Size(line.Pipe) + line.Pipe.Count)
    );

    private bool _hasStarted;

    public override Demand Step(double inlet)
    {
        Demand total = Demand.None;
        for (int pipe = 0; pipe < lines.Length; pipe++)
        {
            total = total.And(lines[pipe].Step(inlet, isFirst: !_hasStarted, StateOf(pipe), LinearOf(pipe)));
        }

        _hasStarted = true;
        return total;
    }

    public override void Write(Span<double> pressures, Span<double> flows)
    {
        for (int pipe = 0; pipe < lines.Length; pipe++)
        {
            LinearSystem linear = LinearOf(pipe);
            Span<double> inPipe = linear.Energy;
            Spans.Add(StateOf(pipe).Pressures[1..], lines[pipe].Pipe.Rise, inPipe);
            write(pipe, inPipe, linear.OutletFlows, pressures, flows);
        }
    }

    public override void Dispose()
    {
        Array.ForEach(_buffers, buffer => ArrayPool<double>.Shared.Return(buffer));
        Array.ForEach(lines, line => (line.Outlets as IDisposable)?.Dispose());
    }

    private NewtonState StateOf(int pipe) => new(_buffers[pipe].AsSpan(lines[pipe].Pipe.Count), lines[pipe].Pipe);

    private LinearSystem LinearOf(int pipe)
    {
        CompiledPipe own = lines[pipe].Pipe;
        return new(_buffers[pipe].AsSpan(own.Count + NewtonState.Size(own)), own, outletFlows: _buffers[pipe]);
    }
}
