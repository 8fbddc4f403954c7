using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Emitters;

/// <summary>A datasheet's flow against pressure, as a power law from each point to the next.</summary>
internal sealed class FlowTable
{
    private const int MaxPoints = 1000;

    /// <summary>A table that must be moved by more than this share to stop it falling is no dripper's.</summary>
    private const double MostLevelling = 0.1;

    private readonly double[] _pressures;
    private readonly double[] _flows;

    public FlowTable(IEnumerable<(Pressure Pressure, VolumeFlow Flow)> table)
    {
        IEnumerable<(double Pressure, double Flow)> given = Guard
            .List(table, MaxPoints)
            .Select(point =>
                (Guard.NotNegative(point.Pressure, nameof(table)), Guard.NotNegative(point.Flow, nameof(table)))
            );
        (double Pressure, double Flow)[] points = [.. given.Where(point => point != (0, 0)).Order()];
        Points = new(points);
        _pressures = Array.ConvertAll(points, point => point.Pressure);
        CheckPressures(nameof(table));

        _flows = Levelled(Array.ConvertAll(points, point => point.Flow));
        if (_flows[^1] == 0)
        {
            throw new ArgumentException("table has no flow at any pressure.", nameof(table));
        }

        Levelling = points.Zip(_flows, (point, level) => Math.Abs(point.Flow - level)).Max() / _flows[^1];
        if (Levelling > MostLevelling)
        {
            throw new ArgumentException(
                $"The flow in table falls as pressure rises, "
                    + $"by {Say.Percent(Levelling, "F0")} about its level; it may dip by at most 10 %.",
                nameof(table)
            );
        }
    }

    /// <summary>The points as given, by rising pressure.</summary>
    public ValueList<(double Pressure, double Flow)> Points { get; }

    /// <summary>The most that a point was moved to keep flow from falling, as a share of the greatest flow.</summary>
    public double Levelling { get; }

    public ValidRange Range => new(ModelVariable.Pressure, _pressures[0], _pressures[^1]);

    /// <summary>Below its table, even a compensating dripper is a plain orifice.</summary>
    private double ExponentBelow => Math.Clamp(ExponentFrom(0), 0.5, 1);

    private double ExponentAbove => Math.Min(ExponentFrom(_pressures.Length - 2), 1);

    public double FlowAt(double pressure)
    {
        if (pressure <= _pressures[0])
        {
            return Beyond(0, pressure, ExponentBelow);
        }

        int last = _pressures.Length - 1;
        if (pressure >= _pressures[last])
        {
            return Beyond(last, pressure, ExponentAbove);
        }

        int before = Sorted.LastAtMost(_pressures, pressure);
        if (_flows[before] == 0)
        {
            return _flows[before + 1] * (pressure - _pressures[before]) / (_pressures[before + 1] - _pressures[before]);
        }

        return Beyond(before, pressure, ExponentFrom(before));
    }

    /// <summary>The least pressure that gives a positive flow, which is infinite where none does.</summary>
    public double PressureFor(double flow)
    {
        if (flow <= _flows[0])
        {
            return Reaching(0, flow, ExponentBelow);
        }

        int before = LastPointUnder(flow);
        if (before == _flows.Length - 1)
        {
            return Reaching(before, flow, ExponentAbove);
        }

        if (_flows[before] == 0)
        {
            return double.Lerp(_pressures[before], _pressures[before + 1], flow / _flows[before + 1]);
        }

        return Reaching(before, flow, ExponentFrom(before));
    }

    /// <summary>The nearest flows that never fall: each run that does is replaced by its mean.</summary>
    private static double[] Levelled(double[] flows)
    {
        var runs = new Stack<(double Mean, int Count)>();
        foreach (double flow in flows)
        {
            (double Mean, int Count) run = (flow, 1);
            while (runs.TryPeek(out (double Mean, int Count) before) && before.Mean > run.Mean)
            {
                runs.Pop();
                int count = before.Count + run.Count;
                run = (((before.Mean * before.Count) + (run.Mean * run.Count)) / count, count);
            }

            runs.Push(run);
        }

        return [.. runs.Reverse().SelectMany(run => Enumerable.Repeat(run.Mean, run.Count))];
    }

    private double Beyond(int point, double pressure, double exponent) =>
        _flows[point] * Math.Pow(pressure / _pressures[point], exponent);

    private double Reaching(int point, double flow, double exponent) =>
        _pressures[point] * Math.Pow(flow / _flows[point], 1 / exponent);

    /// <summary>Several points may have one flow, and the search may land on any of them.</summary>
    private int LastPointUnder(double flow)
    {
        int point = Sorted.LastAtMost(_flows, flow);
        while (_flows[point] == flow)
        {
            point--;
        }

        return point;
    }

    private double ExponentFrom(int point) =>
        _flows[point] == 0
            ? 1
            : Math.Log(_flows[point + 1] / _flows[point]) / Math.Log(_pressures[point + 1] / _pressures[point]);

    private void CheckPressures(string name)
    {
        if (_pressures.Length < 2 || _pressures[0] == 0)
        {
            throw new ArgumentException(
                $"{name} needs at least two points above zero pressure, and no flow at zero.",
                name
            );
        }

        for (int i = 1; i < _pressures.Length; i++)
        {
            if (_pressures[i] <= _pressures[i - 1] * (1 + 1e-9))
            {
                throw new ArgumentException(
                    $"{name} has {Say.Pressure(_pressures[i], Say.AsGiven)} twice; give the mean flow once.",
                    name
                );
            }
        }
    }
}
