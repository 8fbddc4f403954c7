using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Reads a solution for the reasons to doubt it.</summary>
internal sealed class WarningFinder(NetworkSolution solution)
{
    private const int MostRangesNamed = 6;

    private readonly List<int> _dry = [];
    private readonly List<int> _suction = [];
    private readonly List<int> _turbulent = [];
    private readonly List<int> _outside = [];
    private readonly List<string> _ranges = [];
    private readonly HashSet<ValidRange> _seen = [];
    private readonly double _noise = 1e-9 * Math.Max(Math.Abs(solution.Raw.InletPressure), 1);
    private double _lowestPressure;
    private double _highestReynolds;

    public static IEnumerable<HydraulicWarning> Find(NetworkSolution solution) => new WarningFinder(solution).Find();

    /// <summary>Numbers as runs, such as "1–38, 45", cut short after a few.</summary>
    public static string Runs(IEnumerable<int> sorted)
    {
        var runs = new List<(int First, int Last)>();
        foreach (int number in sorted)
        {
            if (runs.Count > 0 && number <= runs[^1].Last + 1)
            {
                runs[^1] = (runs[^1].First, number);
            }
            else
            {
                runs.Add((number, number));
            }
        }

        return string.Join(
                ", ",
                runs.Take(5)
                    .Select(run =>
                        run.First == run.Last ? Invariant($"{run.First}") : Invariant($"{run.First}–{run.Last}")
                    )
            ) + (runs.Count > 5 ? " and more" : "");
    }

    private IEnumerable<HydraulicWarning> Find()
    {
        double trickle = 1e-9 * IndexSet.Extremes<Real>(solution.FlowsInCubicMetersPerSecond).Max.Value;
        for (int line = 0; line < solution.LateralSolutions.Count; line++)
        {
            Check(solution.LateralSolutions[line], solution.Network.OutletStarts[line], trickle);
        }

        bool feedSuction = IsSuction(solution.Raw.InletPressure);
        foreach (SolvedPipe arm in solution.Arms)
        {
            for (int i = 0; i < arm.Pipe.Count; i++)
            {
                feedSuction |= IsSuction(arm.Raw.Pressures.Span[i]);
                _ = SegmentLeavesRange(arm, i, "the manifold's ");
            }
        }

        if (_ranges.Count > 0)
        {
            yield return Warn(
                WarningKind.OutsideModelRange,
                $"A model is outside its range{(_outside.Count > 0 ? $" at {Name(_outside)}" : "")}: {string.Join("; ", _ranges)}.",
                _outside
            );
        }

        if (_turbulent.Count > 0)
        {
            yield return Warn(
                WarningKind.TubeNotLaminar,
                Invariant($"Tube flow is not laminar at {Name(_turbulent)}: Re reaches {_highestReynolds:F0}."),
                _turbulent
            );
        }

        if (_dry.Count > 0)
        {
            yield return Warn(WarningKind.DryOutlets, $"No water reaches {Name(_dry)}.", _dry);
        }

        if (_suction.Count > 0 || feedSuction)
        {
            string where =
                _suction.Count > 0 ? Name(_suction)
                : solution.Arms.Count > 0 ? "the inlet or the manifold"
                : "the inlet";
            yield return Warn(
                WarningKind.BelowAtmosphericPressure,
                Invariant(
                    $"Pressure is below atmospheric at {where}, down to {_lowestPressure / 1e3:G3} kPa. The pipe is taken to stay full, but air would enter."
                ),
                _suction
            );
        }

        static HydraulicWarning Warn(WarningKind kind, string message, List<int> outlets) =>
            new(kind, message, [.. outlets]);
    }

    private void Check(LateralSolution line, int start, double trickle)
    {
        SolvedPipe profile = line.SolvedPipe;
        for (int i = 0; i < profile.Pipe.Count; i++)
        {
            Emitter emitter = line.Lateral.Emitters[i];
            double pressure = line.PressuresInPascals[i];
            double flow = line.FlowsInCubicMetersPerSecond[i];
            var state = new Conditions(flow, line.Fluid.Mu)
            {
                Pressure = line.EmitterPressure(i),
                LateralBore = profile.Pipe.Bore(i),
            };
            if (emitter is TubeEmitter tube)
            {
                double reynolds = new Conduit(line.Fluid, tube.Tubing.Bore).Reynolds(flow);
                bool turbulent = reynolds > Physics.LaminarLimit && tube.Tubing.Model.ExpectsLaminarFlow;
                _highestReynolds = Math.Max(_highestReynolds, turbulent ? reynolds : 0);
                Add(_turbulent, turbulent);
                state = state with
                {
                    Reynolds = turbulent ? double.NaN : reynolds,
                    Bore = tube.Tubing.Bore,
                    TubeLength = tube.Meters,
                };
            }

            Add(_dry, flow <= trickle && emitter != Emitter.Plugged);
            Add(_suction, IsSuction(pressure));
            Add(
                _outside,
                SegmentLeavesRange(profile, i, "")
                    | (
                        flow > trickle
                        && LeavesRange((emitter as TubeEmitter)?.Tubing.Model ?? (Correlation)emitter, state, "")
                    )
            );

            void Add(List<int> outlets, bool concerned)
            {
                if (concerned)
                {
                    outlets.Add(start + i + 1);
                }
            }
        }
    }

    private bool IsSuction(double pressure)
    {
        _lowestPressure = Math.Min(_lowestPressure, pressure);
        return pressure < -_noise;
    }

    private bool SegmentLeavesRange(SolvedPipe profile, int i, string whose)
    {
        Conduit conduit = profile.Pipe.Law(i).Conduit;
        PipeLayout layout = profile.Layout;
        var state = new Conditions(profile.SegmentFlow(i), conduit.Fluid.Mu)
        {
            Reynolds = conduit.Reynolds(profile.SegmentFlow(i)),
            Bore = conduit.Diameter,
            LateralBore = conduit.Diameter,
            Pressure = profile.Raw.Pressures.Span[i],
            RelativeRoughness = layout.Friction.RelativeRoughness(conduit.Diameter),
            ObstructionIndex = layout.InsertionLoss.ObstructionIndex,
        };
        return state.Flow > 0
            && (LeavesRange(layout.Friction, state, whose) | LeavesRange(layout.InsertionLoss, state, whose));
    }

    private bool LeavesRange(Correlation model, in Conditions state, string whose)
    {
        bool leaves = false;
        for (int i = 0; i < model.Validity.Count; i++)
        {
            ValidRange range = model.Validity[i];
            if (range.Excludes(state[range.Variable]))
            {
                leaves = true;
                if (
                    _ranges.Count < MostRangesNamed
                    && _seen.Add(range)
                    && $"{whose}{model.Name} ({model.Source}) holds for {range}" is var text
                    && !_ranges.Contains(text)
                )
                {
                    _ranges.Add(text);
                }
            }
        }

        return leaves;
    }

    private string Name(List<int> outlets) =>
        outlets.Count == 1 ? solution.Network.NameOutlet(outlets[0] - 1)
        : solution.Network is Lateral ? $"outlets {Runs(outlets)}"
        : Invariant(
            $"{outlets.Count:N0} outlets, on lateral(s) {Runs(outlets.Select(outlet => solution.Network.LateralOf(outlet - 1) + 1))}"
        );

    /// <summary>The value of each variable where a model is used, or NaN where it has none.</summary>
    private readonly record struct Conditions(double Flow, double Viscosity)
    {
        public double Reynolds { get; init; } = double.NaN;

        public double Bore { get; init; } = double.NaN;

        public double TubeLength { get; init; } = double.NaN;

        public double Pressure { get; init; } = double.NaN;

        public double LateralBore { get; init; } = double.NaN;

        public double RelativeRoughness { get; init; } = double.NaN;

        public double ObstructionIndex { get; init; } = double.NaN;

        public double this[ModelVariable variable] =>
            variable switch
            {
                ModelVariable.Reynolds => Reynolds,
                ModelVariable.InnerDiameter => Bore,
                ModelVariable.TubeLength => TubeLength,
                ModelVariable.Flow => Flow,
                ModelVariable.Pressure => Pressure,
                ModelVariable.Viscosity => Viscosity,
                ModelVariable.LateralDiameter => LateralBore,
                ModelVariable.RelativeRoughness => RelativeRoughness,
                _ => ObstructionIndex,
            };
    }
}
