using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Costing;

/// <summary>
/// The responses of laterals and blocks on a grid of pressures, each solved when first asked for. A pressure is rounded
/// down for a lower bound, and up for an upper one.
/// </summary>
/// <param name="lowest">A pressure at which nothing flows.</param>
/// <param name="highest">One that no outlet can pass.</param>
internal sealed class ResponseGrid(double lowest, double highest)
{
    /// <summary>The grid is as fine as would make so many emitters in all, if every point were solved.</summary>
    private const double EmitterBudget = 5e7;

    private const int FewestSteps = 128;
    private const int MostSteps = 16_384;

    private readonly Dictionary<Key, Table> _tables = [];
    private long _emitters;
    private int? _steps;

    private int Steps =>
        _steps ??= (int)Math.Clamp(Math.Min(EmitterBudget / _emitters, 1e6 / _tables.Count), FewestSteps, MostSteps);

    /// <summary>
    /// The response of a network behind valves, with perhaps another beside it, as a part of a whole.
    /// </summary>
    public OutletResponse Of(Network network, Network? opposite, Valves valves, Network whole)
    {
        var key = new Key(network.Compiled, opposite?.Compiled, valves, IsOverTarget: whole.Targets is not null);
        if (!_tables.TryGetValue(key, out Table? table))
        {
            table = new Table(this, opposite is null ? [network] : [network, opposite], valves, key.IsOverTarget);
            _tables[key] = table;
            _emitters += network.OutletCount + (opposite?.OutletCount ?? 0);
        }

        return table;
    }

    private double PlaceOf(double pressure) => Math.Clamp((pressure - lowest) / (highest - lowest), 0, 1) * Steps;

    private double PressureAt(int point) => double.Lerp(lowest, highest, (double)point / Steps);

    private sealed record Key(CompiledNetwork Network, CompiledNetwork? Opposite, Valves Valves, bool IsOverTarget);

    private sealed class Table(ResponseGrid grid, Network[] networks, Valves valves, bool isOverTarget) : OutletResponse
    {
        private Response?[] Known => field ??= new Response?[grid.Steps + 1];

        public override Response AtLeast(double pressure) => At((int)grid.PlaceOf(pressure));

        public override Response AtMost(double pressure) => At((int)Math.Ceiling(grid.PlaceOf(pressure)));

        private Response At(int point) => Known[point] ?? Learn(point);

        private Response Learn(int point)
        {
            Response found = networks
                .Select(network => Solve(network, grid.PressureAt(point)))
                .Aggregate((one, other) => one.And(other));
            Known[point] = found;
            return found;
        }

        private Response Solve(Network network, double pressure)
        {
            NetworkSolution solution = network.Wrap(
                Solver.Solve(new CompiledBranch(network.Compiled, valves), pressure)
            );
            double[]? targets = isOverTarget ? network.SizedFlows : null;
            ReadOnlySpan<double> shares = LimitFigures.Shares(solution.FlowsInCubicMetersPerSecond, targets);

            // Round a loop, more pressure can slow the fastest pipe. Only the final check of a design then sees it.
            double velocity = network.Compiled.HasLoops ? 0 : solution.GreatestVelocity.MetersPerSecond;
            return new(
                solution.Raw.InletFlow,
                Spans.BoundsOf(shares),
                Spans.Sum(shares),
                solution.EmitterPressures,
                Spans.BoundsOf(solution.PressuresInPascals),
                velocity
            );
        }
    }
}
