using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Tests.Solving;

public class AnswerTrailTests
{
    /// <summary>Gains are known only up to a factor.</summary>
    private const double InletGain = 3;

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(8)]
    public void Two_answers_foretell_a_cubic_exactly(int lanes)
    {
        double[] foretold = Foretell(lanes, inlets: [10, 11, 13.5]);

        Assert.All(foretold.Index(), lane => Near(Cubic(13.5 + lane.Index), lane.Item, 1e-12));
    }

    [Theory]
    [InlineData(new[] { 11.0, 12 })]
    [InlineData(new[] { 11.0, 11, 12 })]
    [InlineData(new[] { 10.99, 11, 12 })]
    public void A_first_step_or_one_far_longer_than_the_last_follows_the_tangent(double[] inlets)
    {
        double foretold = Assert.Single(Foretell(lanes: 1, inlets));

        Near(Cubic(11) + Slope(11), foretold, 1e-12);
    }

    private static double Cubic(double x) => 2 + (0.5 * x) - (0.03 * x * x) + (0.001 * x * x * x);

    private static double Slope(double x) => 0.5 - (0.06 * x) + (0.003 * x * x);

    /// <summary>Follows one outlet whose pressure is the cubic. Each lane's inlet is 1 above the one before.</summary>
    private static double[] Foretell(int lanes, double[] inlets)
    {
        CompiledPipe pipe = PipeLayout
            .Of(Mm(13), 1, M(1))
            .Data.Compile(Water.At(Temperature.FromDegreesCelsius(20)))
            .Widen(lanes);
        var state = new NewtonState(new double[NewtonState.Size(pipe)], pipe);
        var trail = new AnswerTrail(new double[AnswerTrail.Size(pipe)], pipe);
        double[] InLanes(double inlet) => [.. Enumerable.Range(0, lanes).Select(lane => inlet + lane)];

        Solve(state, InLanes(inlets[0]));
        trail.StartAt(state);
        foreach (double inlet in inlets[1..^1])
        {
            trail.MoveOn(state, InLanes(inlet));
            Solve(state, InLanes(inlet));
        }

        trail.MoveOn(state, InLanes(inlets[^1]));
        return state.Pressures[lanes..].ToArray();
    }

    private static void Solve(NewtonState state, double[] inlets)
    {
        foreach ((int lane, double inlet) in inlets.Index())
        {
            state.Pressures[lane] = inlet;
            state.PressureGains[lane] = InletGain;
            state.Pressures[inlets.Length + lane] = Cubic(inlet);
            state.PressureGains[inlets.Length + lane] = Slope(inlet) * InletGain;
        }
    }
}
