using System.Runtime.ExceptionServices;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Maps;

/// <summary>How much each figure counts in a layout's score.</summary>
internal sealed record LayoutWeights(double Uniformity, double Pressure, double Pipe)
{
    public double Sum => Uniformity + Pressure + Pipe;
}

/// <summary>One run of a layout search. It keeps each layout's figures, and no block.</summary>
internal sealed class LayoutTrials(
    LayoutOptions options,
    BlockPipes pipes,
    Func<Subunit, NetworkSolution> design,
    CancellationToken cancellation
)
{
    /// <summary>The flow variation that scores one, which is the customary limit.</summary>
    private const double UsualVariation = 0.1;

    /// <summary>
    /// Pressures are compared with at least so many pascals, since a block may run on its fall alone.
    /// </summary>
    private const double LeastPressure = 1e4;

    /// <summary>The unreached share that scores one. It outweighs what a smaller block saves.</summary>
    private const double UsualUnreached = 0.1;

    private static readonly WarningKind[] Faults =
    [
        WarningKind.DryOutlets,
        WarningKind.CrestNotPassed,
        WarningKind.AbovePressureRating,
    ];

    private readonly List<RankedLayout> _layouts = [];
    private readonly List<HydraulicsException> _failures = [];

    public LayoutRanking Run(LayoutWeights weights, IProgress<double>? progress)
    {
        cancellation.ThrowIfCancellationRequested();
        double[] bearings = options.Bearings();
        Func<double, IEnumerable<RowFinder>> layoutsOn = options.Layouts();
        foreach ((int done, double bearing) in bearings.Index())
        {
            RowFinder[] layouts = [.. layoutsOn(bearing)];
            foreach ((int index, RowFinder layout) in layouts.Index())
            {
                cancellation.ThrowIfCancellationRequested();
                progress?.Report((done + ((double)index / layouts.Length)) / bearings.Length);
                Try(layout);
            }
        }

        RequireAny(options.Manifold is null ? "pattern" : "manifold");
        LayoutRanking ranking = new([.. Ranked(weights)], [.. _failures.Select(failure => failure.Message)]);
        progress?.Report(1);
        return ranking;
    }

    private void Try(RowFinder layout)
    {
        if (FieldRows.Found(layout) is not { } rows)
        {
            return;
        }

        try
        {
            Subunit block = rows.Lay(options.Ground, pipes, progress: null, cancellation);
            NetworkSolution solution = Guard.NotNull(design(block), nameof(design));
            _layouts.Add(new(rows, block, solution, () => rows.Lay(options.Ground, pipes)));
        }
        catch (HydraulicsException failure) when (failure is DesignException or MapDataException)
        {
            _failures.Add(failure);
        }
    }

    private void RequireAny(string name)
    {
        if (_layouts.Count > 0)
        {
            return;
        }

        if (_failures.Count > 0)
        {
            ExceptionDispatchInfo.Throw(_failures[0]);
        }

        throw new ArgumentException(
            "No layout has any row. Check the manifold, the spacings and the headland against the field.",
            name
        );
    }

    /// <summary>The layouts by their scores, with those that leave outlets dry or burst a pipe last.</summary>
    private IEnumerable<RankedLayout> Ranked(LayoutWeights weights)
    {
        static double PipePerOutlet(RankedLayout layout) => layout.PipeLength.Meters / layout.OutletCount;

        // A block that waters little of the field needs little, so only those that reach nearly most set the scale.
        double leastUnreached = _layouts.Min(layout => layout.UnreachedShare.DecimalFractions);
        RankedLayout[] full =
        [
            .. _layouts.Where(layout => layout.UnreachedShare.DecimalFractions <= leastUnreached + UsualUnreached),
        ];
        double pressure = Math.Max(full.Min(layout => layout.InletPressure.Pascals), LeastPressure);
        double pipe = full.Min(PipePerOutlet);

        double ScoreOf(RankedLayout layout)
        {
            double weighed =
                (weights.Uniformity * layout.FlowVariation.DecimalFractions / UsualVariation)
                + (weights.Pressure * layout.InletPressure.Pascals / pressure)
                + (weights.Pipe * PipePerOutlet(layout) / pipe);
            return (weighed / weights.Sum) + (layout.UnreachedShare.DecimalFractions / UsualUnreached);
        }

        return _layouts
            .Select(layout => layout.Scoring(ScoreOf(layout)))
            .OrderBy(layout => layout.Warnings.Any(warning => Faults.Contains(warning.Kind)))
            .ThenBy(layout => !full.Contains(layout))
            .ThenBy(layout => layout.Score);
    }
}
