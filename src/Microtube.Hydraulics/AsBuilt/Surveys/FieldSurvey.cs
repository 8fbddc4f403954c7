using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>
/// A lateral or a block as it was designed, with what was read on it in the field. It says where to measure, and what
/// the readings show. A scatter is one standard deviation.
/// </summary>
/// <example>
/// <code>
/// Diagnosis diagnosis = FieldSurvey
///     .Of(lateral, Pressure.FromKilopascals(25))
///     .WithCatches(catches, scatter: Ratio.FromPercent(3))
///     .WithMeter(VolumeFlow.FromLitersPerHour(180), scatter: Ratio.FromPercent(3))
///     .Diagnose();
/// </code>
/// </example>
public sealed class FieldSurvey
{
    private const int MostGiven = 100_000;
    private const int MostCaught = 1000;
    private const int MostGauges = 200;
    private const int MostPlanned = 200;
    private const double LeastScatter = 0.001;
    private const double MostScatter = 0.5;

    private readonly Network _network;
    private readonly OperatingCondition _condition;
    private readonly int _copies;
    private readonly Reading[] _readings;
    private readonly Unknowns _unknowns;

    private FieldSurvey(
        Network network,
        OperatingCondition condition,
        int copies,
        Reading[] readings,
        Unknowns unknowns
    )
    {
        _network = network;
        _condition = condition;
        _copies = copies;
        _readings = readings;
        _unknowns = unknowns;
    }

    /// <summary>
    /// Starts a survey at an inlet pressure, which is taken as exact unless it is read again or fitted.
    /// </summary>
    /// <exception cref="ArgumentException">The network is a farm, or the pressure is not above zero.</exception>
    public static FieldSurvey Of(Network network, Pressure inletPressure)
    {
        Guard.Positive(inletPressure);
        return Of(network, OperatingCondition.At(inletPressure));
    }

    /// <summary>
    /// Starts a survey under a condition: at its pressure or on its supply, in its water and its sun.
    /// </summary>
    /// <param name="network">The lateral or block, with its tubes as they were cut.</param>
    /// <param name="condition">The condition while the readings were taken.</param>
    /// <param name="copies">
    /// How many identical laterals or blocks share its supply. A fault is taken to be in each.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The network is a farm, the condition heats what cannot be heated, or copies is outside 1 to 1,000,000.
    /// </exception>
    public static FieldSurvey Of(Network network, OperatingCondition condition, int copies = 1)
    {
        if (Guard.NotNull(network) is not (Lateral or Subunit))
        {
            throw new ArgumentException(
                "A farm cannot be surveyed whole. Survey each branch's lateral or block, at the pressure after its valves.",
                nameof(network)
            );
        }

        Guard.NotNull(condition).Apply(network, nameof(condition));
        return new(network, condition, Supply.Copies(copies), readings: [], new(FitsEmitters: true, FitsInlet: false));
    }

    /// <summary>
    /// Adds catches, at up to 1,000 outlets in all. Those of one outlet are averaged, and count as one.
    /// </summary>
    /// <param name="catches">Outlets counted from 1; in a block the count runs on from one lateral to the next.</param>
    /// <param name="scatter">
    /// That of sound emitters at one pressure, with the error of catching, from 0.1 to 50 %. For tubes, 1 % of bore is
    /// nearly 4 % of flow.
    /// </param>
    /// <exception cref="ArgumentException">
    /// There are no catches or too many, one is of no outlet or is negative, or the scatter is out of range.
    /// </exception>
    public FieldSurvey WithCatches(IEnumerable<(int OutletNumber, VolumeFlow Flow)> catches, Ratio scatter)
    {
        double share = FlowScatter(scatter);

        Reading Checked((int OutletNumber, VolumeFlow Flow) caught)
        {
            if (caught.OutletNumber < 1 || caught.OutletNumber > _network.OutletCount)
            {
                throw new ArgumentException(
                    Invariant(
                        $"catches has outlet {caught.OutletNumber}; outlets are numbered from 1 to {_network.OutletCount}."
                    ),
                    nameof(catches)
                );
            }

            return new(
                ReadingKind.Catch,
                caught.OutletNumber - 1,
                Guard.NotNegative(caught.Flow, nameof(catches)),
                share
            );
        }

        Reading[] all = [.. _readings, .. Guard.List(catches, MostGiven).Select(Checked)];
        int caught = all.Where(IsCatch).DistinctBy(reading => reading.Index).Count();
        Guard.Between(caught, 1.0, MostCaught, nameof(catches), "outlets");
        return With(all, _unknowns);
    }

    /// <summary>Sets what a meter at the inlet read. Without one, a leak is often taken for something else.</summary>
    /// <exception cref="ArgumentException">
    /// The flow is not above zero, or the scatter is outside 0.1 to 50 %.
    /// </exception>
    public FieldSurvey WithMeter(VolumeFlow flow, Ratio scatter) =>
        With(Replacing(new(ReadingKind.Meter, Index: 0, Guard.Positive(flow), FlowScatter(scatter))), _unknowns);

    /// <summary>Sets what a gauge read in the pipe at an outlet. A survey may have 200 gauges.</summary>
    /// <exception cref="ArgumentException">
    /// There is no such outlet, the pressure is negative, or the scatter is not above zero.
    /// </exception>
    public FieldSurvey WithGauge(int outletNumber, Pressure pressure, Pressure scatter)
    {
        int outlet = Guard.Between(outletNumber, 1, _network.OutletCount) - 1;
        return With(WithGaugeRead(ReadingKind.OutletGauge, outlet, pressure, scatter), _unknowns);
    }

    /// <summary>Sets what a gauge read in a block's manifold, at a take-off counted from 1.</summary>
    /// <exception cref="ArgumentException">
    /// There is no such take-off, the pressure is negative, or the scatter is not above zero.
    /// </exception>
    public FieldSurvey WithTakeOffGauge(int takeOffNumber, Pressure pressure, Pressure scatter)
    {
        if (_network is not Subunit block)
        {
            throw new ArgumentException("A lateral has no take-offs; use WithGauge.", nameof(takeOffNumber));
        }

        int takeOff = Guard.Between(takeOffNumber, 1, block.Manifold.OutletCount) - 1;
        return With(WithGaugeRead(ReadingKind.TakeOffGauge, takeOff, pressure, scatter), _unknowns);
    }

    /// <summary>
    /// Sets what a gauge read at the inlet. The inlet pressure is then fitted, and no supply sets it.
    /// </summary>
    /// <exception cref="ArgumentException">The pressure is negative, or the scatter is not above zero.</exception>
    public FieldSurvey WithInletGauge(Pressure pressure, Pressure scatter) =>
        With(WithGaugeRead(ReadingKind.InletGauge, index: 0, pressure, scatter), _unknowns with { FitsInlet = true });

    /// <summary>
    /// Says that the inlet pressure was not read, so that it is fitted. Where the readings cannot tell it from the
    /// tubes' bore or the drippers' flow, it is held as the survey's condition has it, and the result warns.
    /// </summary>
    public FieldSurvey WithInletPressureFitted() => With(_readings, _unknowns with { FitsInlet = true });

    /// <summary>
    /// Holds the tubes' bore and the drippers' flow as designed, as after a bench test. Catches alone can then give the
    /// inlet pressure.
    /// </summary>
    public FieldSurvey WithEmittersHeld() => With(_readings, _unknowns with { FitsEmitters = false });

    /// <summary>The outlets at which so many catches would tell most, beside the readings that it has.</summary>
    /// <param name="count">How many, from 1 to 200.</param>
    /// <param name="scatter">The scatter that they will have, as in <see cref="WithCatches"/>.</param>
    /// <param name="progress">Hears the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="ArgumentException">A value is out of range, or fewer outlets are left that run.</exception>
    /// <exception cref="DesignException">The design gives no water under the survey's condition.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public CatchPlan PlanCatches(
        int count,
        Ratio scatter,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Guard.Between(count, 1, MostPlanned);
        double share = FlowScatter(scatter);

        CatchPlan Plan()
        {
            var design = new Baseline(_network, _condition, _copies);
            var planner = new CatchPlanner(design, Prepared(design), count, share);
            if (planner.PoolCount < count)
            {
                throw Guard.Refuse(
                    nameof(count),
                    count,
                    "",
                    Invariant($"at most {planner.PoolCount}, the outlets that run and were not caught")
                );
            }

            return new(design, planner.Choose(count));
        }

        return Job.Run(Plan, progress, cancellationToken);
    }

    /// <summary>Fits the network to the readings, and weighs a sound line against each kind of fault.</summary>
    /// <param name="progress">Hears the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="DesignException">
    /// No catch is above zero, or the design gives no water under the survey's condition.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Diagnosis Diagnose(IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        if (!Array.Exists(_readings, reading => IsCatch(reading) && reading.Value > 0))
        {
            throw new DesignException($"The survey has no catch above zero. Add some with WithCatches.");
        }

        Diagnosis Search()
        {
            var design = new Baseline(_network, _condition, _copies);
            var search = new FaultSearch(design, Prepared(design), _unknowns);
            search.Run();
            return new(search);
        }

        return Job.Run(Search, progress, cancellationToken);
    }

    /// <summary>The network, the condition and the number of readings.</summary>
    public override string ToString() =>
        $"Survey with {Say.Count(_readings.Length, "reading")} under {_condition}: {_network}";

    private static bool IsCatch(Reading reading) => reading.Kind == ReadingKind.Catch;

    private static double FlowScatter(Ratio scatter) => Guard.Between(scatter, LeastScatter, MostScatter);

    private FieldSurvey With(Reading[] readings, Unknowns unknowns) =>
        new(_network, _condition, _copies, readings, unknowns);

    private Reading[] Replacing(Reading reading) =>
        [.. _readings.Where(other => other.Kind != reading.Kind || other.Index != reading.Index), reading];

    private Reading[] WithGaugeRead(ReadingKind kind, int index, Pressure pressure, Pressure scatter)
    {
        Reading[] all = Replacing(new(kind, index, Guard.NotNegative(pressure), Guard.Positive(scatter)));
        Guard.Between(all.Count(reading => !reading.IsFlow), 1.0, MostGauges, nameof(pressure), "gauges");
        return all;
    }

    /// <summary>One reading for each instrument and place, in order.</summary>
    private Reading[] Prepared(Baseline design) =>
        [
            .. _readings
                .GroupBy(reading => (reading.Kind, reading.Index))
                .OrderBy(same => same.Key)
                .Select(same =>
                    same.First() with
                    {
                        Value = same.Average(reading => reading.Value),
                        Scatter = same.Min(reading => reading.Scatter),
                    }
                )
                .Select(design.WithFloor),
        ];
}
