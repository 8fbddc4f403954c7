using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Integrates A dz/dt = −Q(z) over the level, by adaptive Simpson's rule. The variable is s, from 1 down to 0, with z =
/// end + span · s², which takes most of the steepness out of the slow end.
/// </summary>
internal sealed class TankDrainer
{
    /// <summary>The tank has stopped once its flow is this share of what it was.</summary>
    private const double Stopped = 1e-3;

    private const int Panels = 16;
    private const int MostHalvings = 16;
    private const int MostSolves = 5000;

    /// <summary>The error allowed in one step, as a share of the time or of the mean volume.</summary>
    private const double Tolerance = 2e-6;

    /// <summary>A level of zero counts as empty, so the last water is taken at this one.</summary>
    private const double LeastLevel = 1e-12;

    private readonly Network _network;
    private readonly Supply _tank;
    private readonly double _area;
    private readonly double _lowest;
    private readonly int _copies;
    private readonly double[] _volumes;
    private readonly List<TankLevel> _levels = [];
    private readonly WarningTally _tally = new("level");
    private double _end;
    private double _seconds;
    private int _solves;

    public TankDrainer(Network network, Supply tank, Area area, Length lowestLevel, int copies)
    {
        if (Guard.NotNull(tank).Source is not TankSource)
        {
            throw new ArgumentException(
                $"The supply is {tank.Source.Noun}, and only a tank drains. For any other, use RunOn.",
                nameof(tank)
            );
        }

        _network = network;
        _tank = tank;
        _area = Guard.Between(area.SquareMeters, 1e-6, 1e9, nameof(area), "m²");
        _lowest = Guard.Between(lowestLevel, 0, tank.StaticHead);
        _copies = copies;
        _volumes = new double[network.OutletCount];
    }

    private double Span => _tank.StaticHead - _end;

    public TankDrain Run()
    {
        NetworkSolution first = OperatingPoint.Find(_network, _tank, _copies);
        _levels.Add(new(0, _tank.StaticHead, _copies * first.Raw.InletFlow));
        _end = first.Raw.InletFlow > 0 ? FindEnd(Stopped * first.Raw.InletFlow) : _tank.StaticHead;
        var extremes = PipeExtremes.Including(soFar: null, first);
        if (Span == 0)
        {
            return new(_network, _area, [.. _levels], _volumes, extremes, [.. first.Warnings]);
        }

        Rates upper = At(1);
        for (int panel = Panels - 1; panel >= 0; panel--)
        {
            Job.Report(this, Panels - 1 - panel, Panels);
            _tally.Add($"At a level of {Say.Distance(upper.Level)}", upper.Solution.Warnings);
            Rates lower = At((double)panel / Panels);
            Integrate(upper, At((upper.S + lower.S) / 2), lower, halvings: 0);
            upper = lower;
            extremes = PipeExtremes.Including(extremes, upper.Solution);
        }

        // Outlets run dry at the last level as a matter of course, but a crest that stops the water there does not.
        HydraulicWarning[] atEnd = [.. upper.Solution.Warnings.Where(each => each.Kind == WarningKind.CrestNotPassed)];
        _tally.Add($"At a level of {Say.Distance(upper.Level)}", atEnd);
        return new(_network, _area, [.. _levels], _volumes, extremes, [.. _tally.ToWarnings(), .. OwnWarnings()]);
    }

    private IEnumerable<HydraulicWarning> OwnWarnings()
    {
        const double WorthTelling = 0.01;
        if (_end - _lowest > WorthTelling * (_tank.StaticHead - _lowest))
        {
            IDescribed left = Say.In(units => units.Volume.Text(_area * (_end - _lowest)));
            yield return new(
                WarningKind.SupplyTooWeak,
                $"The last outlet stops at a level of {Say.Distance(_end)}, with {left} left in the tank.",
                $"Raise the tank to use that water."
            );
        }

        if (_solves >= MostSolves)
        {
            yield return new(
                WarningKind.Approximated,
                $"So many outlets stop at different levels that the volumes were found less finely than usual.",
                $"Drain it in stages, each to a lowest level of its own, for finer volumes."
            );
        }
    }

    private double FindEnd(double leastFlow)
    {
        double Shortfall(double level) => 1 - (Solve(level).Raw.InletFlow / leastFlow);
        var bottom = new Sample(_lowest, Shortfall(_lowest));
        if (bottom.Value <= 0)
        {
            return _lowest;
        }

        return Roots.Edge(
            Shortfall,
            new(_tank.StaticHead, 1 - (1 / Stopped)),
            bottom,
            accuracy: 1e-12 * _tank.StaticHead
        );
    }

    private NetworkSolution Solve(double level) =>
        OperatingPoint.Find(_network, _tank.WithLevel(Length.FromMeters(Math.Max(level, LeastLevel))), _copies);

    private Rates At(double s)
    {
        _solves++;
        double level = _end + (Span * s * s);
        NetworkSolution solution = Solve(level);
        double volumeRate = _area * 2 * Span * s;
        return new(s, level, solution, s == 0 ? 0 : volumeRate / (_copies * solution.Raw.InletFlow));
    }

    private void Integrate(Rates upper, Rates middle, Rates lower, int halvings)
    {
        Rates above = At((upper.S + middle.S) / 2);
        Rates below = At((middle.S + lower.S) / 2);
        if (halvings < MostHalvings && _solves < MostSolves && IsRough([upper, above, middle, below, lower]))
        {
            Integrate(upper, above, middle, halvings + 1);
            Integrate(middle, below, lower, halvings + 1);
            return;
        }

        Add(upper, above, middle);
        Add(middle, below, lower);
    }

    /// <summary>
    /// The fourth difference of five points is how far Simpson's rule on three of them is from that on all.
    /// </summary>
    private bool IsRough(Rates[] points)
    {
        double Error(Func<Rates, double> rate) =>
            Math.Abs(
                rate(points[0])
                    - (4 * rate(points[1]))
                    + (6 * rate(points[2]))
                    - (4 * rate(points[3]))
                    + rate(points[4])
            )
            * (points[0].S - points[4].S)
            / 12;

        double leastSeconds = Math.Max(_seconds, _area * Span / _levels[0].Flow.CubicMetersPerSecond);
        double meanVolume = _area * Span / _copies / _volumes.Length;
        return Error(point => point.Seconds) > Tolerance * leastSeconds
            || Enumerable
                .Range(0, _volumes.Length)
                .Any(outlet => Error(point => point.VolumeOf(outlet)) > Tolerance * meanVolume);
    }

    private void Add(Rates upper, Rates middle, Rates lower)
    {
        double weight = (upper.S - lower.S) / 6;
        _seconds += weight * (upper.Seconds + (4 * middle.Seconds) + lower.Seconds);
        for (int outlet = 0; outlet < _volumes.Length; outlet++)
        {
            _volumes[outlet] +=
                weight * (upper.VolumeOf(outlet) + (4 * middle.VolumeOf(outlet)) + lower.VolumeOf(outlet));
        }

        _levels.Add(new(_seconds, lower.Level, _copies * lower.Solution.Raw.InletFlow));
    }

    /// <summary>The time, and each outlet's volume, for each unit of s.</summary>
    private sealed record Rates(double S, double Level, NetworkSolution Solution, double Seconds)
    {
        public double VolumeOf(int outlet) => Seconds * Solution.FlowsInCubicMetersPerSecond[outlet];
    }
}
