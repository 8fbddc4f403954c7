using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Tolerances;

/// <summary>
/// A Monte Carlo study of a lateral or a block as real people would build it. Say what varies, then <see cref="Run"/>.
/// Each trial is a full hydraulic solve. Deviations are normal and independent, and are cut off at four standard
/// deviations.
/// </summary>
public sealed class ToleranceAnalysis
{
    /// <summary>The flow bands take 1.5 kB an emitter, which sets this limit.</summary>
    private const int MaxEmitters = 1_000_000;

    private readonly Network _network;
    private readonly double _inlet;
    private readonly Scatter _scatter;
    private readonly int _threads;

    private ToleranceAnalysis(Network network, double inlet, Scatter scatter, int threads)
    {
        _network = network;
        _inlet = inlet;
        _scatter = scatter;
        _threads = threads;
    }

    /// <summary>
    /// Starts a study, with nothing varying yet, of a lateral or a block of up to 1,000,000 emitters.
    /// </summary>
    public static ToleranceAnalysis Of(Network network, Pressure inletPressure) =>
        Guard.NotNull(network).OutletCount <= MaxEmitters
            ? new(network, Guard.NotNegative(inletPressure), new(), Environment.ProcessorCount)
            : throw new ArgumentOutOfRangeException(
                nameof(network),
                Invariant(
                    $"network has {network.OutletCount:N0} emitters; a tolerance analysis takes at most {MaxEmitters:N0}."
                )
            );

    /// <summary>The microtubes' bore varies from tube to tube, with a coefficient of variation of up to 20 %.</summary>
    public ToleranceAnalysis WithBoreVariation(Ratio cv) =>
        With(_scatter with { Bore = Guard.Between(cv, 0, 0.2) }, tubes: true, nameof(cv));

    /// <summary>
    /// The whole coil's bore is off its label, by one share for all tubes that is drawn anew for each trial.
    /// </summary>
    /// <param name="standardDeviation">Its standard deviation, up to 10 %.</param>
    /// <param name="mean">Its mean, from −50 to 50 %, for a bias that is known.</param>
    public ToleranceAnalysis WithCoilBias(Ratio standardDeviation, Ratio mean = default) =>
        With(
            _scatter with
            {
                Coil = Guard.Between(standardDeviation, 0, 0.1),
                CoilMean = Guard.Between(mean, -0.5, 0.5),
            },
            tubes: true,
            nameof(standardDeviation)
        );

    /// <summary>Each microtube is cut too long or too short, though never to less than a tenth of its length.</summary>
    public ToleranceAnalysis WithCuttingError(Length standardDeviation) =>
        With(
            _scatter with
            {
                Cut = Guard.Between(standardDeviation.Meters, 0, 1, nameof(standardDeviation), "m"),
            },
            tubes: true,
            nameof(standardDeviation)
        );

    /// <summary>
    /// The flow of each emitter that is not a microtube varies, with a coefficient of variation of up to 25 %.
    /// </summary>
    public ToleranceAnalysis WithManufacturingVariation(Ratio cv) =>
        With(_scatter with { Manufacturing = Guard.Between(cv, 0, 0.25) }, tubes: false, nameof(cv));

    /// <summary>Each emitter has a chance of giving no water at all.</summary>
    public ToleranceAnalysis WithFullClogging(Ratio chance) =>
        With(_scatter with { FullClog = Guard.Between(chance, 0, 1 - _scatter.PartialClog + 1e-12) });

    /// <summary>
    /// Each emitter has a chance of losing a share of the flow that it would give at any pressure. With full clogging
    /// the two chances add up to at most 100 %.
    /// </summary>
    public ToleranceAnalysis WithPartialClogging(Ratio chance, Ratio flowLoss) =>
        With(
            _scatter with
            {
                PartialClog = Guard.Between(chance, 0, 1 - _scatter.FullClog + 1e-12),
                PartialLoss = Guard.Between(flowLoss, 0, 1),
            }
        );

    /// <summary>Uses at most so many threads, and not one for each processor. The result is the same.</summary>
    public ToleranceAnalysis WithMaxThreads(int count) =>
        new(_network, _inlet, _scatter, Guard.Between(count, 1, 4096));

    /// <summary>Runs the trials.</summary>
    /// <param name="trials">From 1 to 10,000,000.</param>
    /// <param name="seed">One seed gives one result, on any number of threads.</param>
    /// <param name="progress">Is told the share of trials done, rising to 1, about a hundred times.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public ToleranceResult Run(
        int trials,
        int seed = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Guard.Between(trials, 1, 10_000_000);
        cancellationToken.ThrowIfCancellationRequested();
        return new TrialRunner(_network.SolveAt(_inlet), _scatter, trials, seed).Run(
            _threads,
            progress,
            cancellationToken
        );
    }

    private ToleranceAnalysis With(Scatter scatter) => new(_network, _inlet, scatter, _threads);

    /// <summary>
    /// A variation that nothing in the network has would give a falsely perfect result, so it is refused.
    /// </summary>
    private ToleranceAnalysis With(Scatter scatter, bool tubes, string name) =>
        _network
            .AllLaterals.Distinct()
            .SelectMany(lateral => lateral.Emitters)
            .Any(emitter => emitter != Emitter.Plugged && emitter is TubeEmitter == tubes)
            ? With(scatter)
            : throw new ArgumentException(
                tubes
                    ? "This variation applies to microtubes, and there are none. For drippers, use WithManufacturingVariation."
                    : "This variation applies to drippers, and there are none. For microtubes, use WithBoreVariation and WithCuttingError.",
                name
            );
}
