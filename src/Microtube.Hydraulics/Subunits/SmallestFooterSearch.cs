using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Subunits;

/// <summary>
/// Finds the smallest of some bores whose footer scours every lateral, and is sound. A wider footer has a wider valve,
/// which may draw a supply down until it does worse, so each is tried in turn.
/// </summary>
/// <param name="withBore">The block with footers of a bore.</param>
/// <param name="wanted">The least velocity in any tail.</param>
/// <param name="condition">The pressure or the supply, and the water.</param>
/// <param name="exitLoss">K of each footer's valve.</param>
/// <param name="copies">How many identical blocks share the supply.</param>
internal sealed class SmallestFooterSearch(
    Func<double, Subunit> withBore,
    double wanted,
    OperatingCondition condition,
    double exitLoss,
    int copies
)
{
    /// <param name="bores">The bores, from the smallest.</param>
    public FooterChoice Find(double[] bores)
    {
        Trial? nearest = null;
        foreach ((int index, double bore) in bores.Index())
        {
            Job.Report(this, index, bores.Length);
            Trial trial = Try(bore);
            if (trial.Slowest >= wanted && trial.Unsound is null)
            {
                return trial.Choice;
            }

            if (nearest is null || trial.Slowest > nearest.Slowest)
            {
                nearest = trial;
            }
        }

        throw NoneScours(nearest!);
    }

    private Trial Try(double bore)
    {
        Subunit block = withBore(bore);
        Network inWater = condition.Apply(block, nameof(condition));
        IEnumerable<int> joined = block.Joined().SelectMany(footer => footer.Indices, (_, index) => index + 1);
        FlushSolution flush = new Flushing(inWater, exitLoss, joined).Under(condition, copies);

        // The same pressure or supply meets the block before its valves open, and after they shut.
        NetworkSolution[] states = [flush.Opened, condition.Solve(inWater, copies)];
        return new(new(block, bore, flush), Array.Find(states, state => !state.PipePressures.IsSound));
    }

    private DesignException NoneScours(Trial nearest)
    {
        Phrase asked = $"None of the bores scours every lateral at {Say.Velocity(wanted, Say.AsGiven)}";
        Phrase found =
            $"The nearest is {Say.Bore(nearest.Choice.InnerDiameter.Meters)}, "
            + $"with {Say.Velocity(nearest.Slowest)} in the slowest tail";
        if (nearest.Unsound is { } unsound)
        {
            return new(
                $"{asked} with every crest passed and every rating kept. "
                    + $"{found} and {Soundness.Fault(unsound)!}. {Soundness.Cure(unsound)}"
            );
        }

        string cure = nearest.Choice.Subunit.HasFedFooter
            ? "Shut the footer's feed while you flush, with WithFeed(null)."
            : "Try other bores, more pressure or a smaller block.";
        return new($"{asked}. {found}. {cure}");
    }

    /// <summary>One bore, with its solution that is not sound, if it has one.</summary>
    private sealed record Trial(FooterChoice Choice, NetworkSolution? Unsound)
    {
        public double Slowest => Choice.Flush.EndVelocity.MetersPerSecond;
    }
}
