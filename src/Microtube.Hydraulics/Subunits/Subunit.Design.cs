using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <content>Blocks of bare pipes, and the searches for a manifold.</content>
public sealed partial class Subunit
{
    /// <summary>A block of bare pipes, one at each take-off, whose microtubes are still to be sized.</summary>
    /// <exception cref="ArgumentException">An argument is null, or there would be too many emitters.</exception>
    [OverloadResolutionPriority(-1)]
    public static Subunit Of(PipeLayout manifold, PipeLayout lateral) =>
        Of(manifold, Guard.NotNull(lateral).WithEmitters(Emitter.Missing));

    /// <summary>The same with its own bare pipe at each take-off.</summary>
    /// <exception cref="ArgumentException">
    /// There is not one pipe for each take-off, or there would be too many emitters.
    /// </exception>
    [OverloadResolutionPriority(-1)]
    public static Subunit Of(PipeLayout manifold, IEnumerable<PipeLayout> laterals) =>
        Of(
            manifold,
            Guard.NotNull(laterals).Select(pipe => Guard.NotNull(pipe, nameof(laterals)).WithEmitters(Emitter.Missing))
        );

    /// <summary>Puts a bare pipe on the other side of each take-off.</summary>
    /// <exception cref="ArgumentException">The pipe is null, or there would be too many emitters.</exception>
    [OverloadResolutionPriority(-1)]
    public Subunit WithOppositeSide(PipeLayout lateral) => WithOppositeSide(Bare(Guard.NotNull(lateral)));

    /// <summary>Puts its own bare pipe on the other side of each take-off, or none where the item is null.</summary>
    /// <exception cref="ArgumentException">
    /// There is not one item for each take-off, or there would be too many emitters.
    /// </exception>
    [OverloadResolutionPriority(-1)]
    public Subunit WithOppositeSide(IEnumerable<PipeLayout?> laterals) =>
        WithOppositeSide(Guard.NotNull(laterals).Select(pipe => pipe is null ? null : Bare(pipe)));

    /// <summary>The same laterals on another manifold, which is fed at the same distance.</summary>
    /// <exception cref="ArgumentException">It has another number of take-offs, or ends before the feed.</exception>
    public Subunit WithManifold(PipeLayout manifold)
    {
        if (Guard.NotNull(manifold).OutletCount != _main.Length)
        {
            throw new ArgumentException(
                $"manifold has {Say.Count(manifold.OutletCount, "take-off")}, "
                    + $"and the block {Say.Count(_main.Length, "take-off")}.",
                nameof(manifold)
            );
        }

        return Rebuilt(nameof(manifold), _manifold.Along(manifold));
    }

    /// <summary>
    /// The block of this kind with the most take-offs that meets a limit at an inlet pressure. Its manifold is
    /// shortened or lengthened as a lateral is by <see cref="Lateral.FindLongest(DesignLimit, Pressure)"/>; with
    /// laterals that differ, it is only shortened.
    /// </summary>
    /// <exception cref="ArgumentException">The limit is null, or the pressure is outside 0 to 100 MPa.</exception>
    /// <exception cref="DesignException">
    /// Not even one take-off meets the limit, the manifold is not fed at its start, or the block has a footer.
    /// </exception>
    public SubunitSolution FindLongest(DesignLimit limit, Pressure inletPressure)
    {
        RequireNoFooter(nameof(FindLongest), "the footer has one join for each lateral");
        if (Feed > 0)
        {
            throw new DesignException(
                $"FindLongest takes a manifold that is fed at its start, and this one is fed at {Say.Distance(Feed)}."
            );
        }

        bool isUniform =
            _main.All(_main[0].Equals)
            && (_opposite is null || _opposite.All(lateral => Equals(lateral, _opposite[0])));
        KnownLength known = LateralResizer.MostOutlets(Manifold, isUniform ? null : "laterals");
        int mostTakeOffs = MaxEmitters / (OutletCount / _main.Length);
        if (isUniform && mostTakeOffs < known.Outlets)
        {
            known = new(mostTakeOffs, "the most emitters that a block may have");
        }

        return (SubunitSolution)
            new LongestSearch(this, WithTakeOffs, known, Guard.NotNull(limit), Guard.NotNegative(inletPressure)).Find();
    }

    /// <summary>
    /// This block with its manifold in the smallest of some bores that meets a limit at an inlet pressure.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There are no bores or more than 10,000, or a value is out of range.
    /// </exception>
    /// <exception cref="DesignException">None of the bores meets the limit.</exception>
    public SubunitSolution FindSmallestBore(
        IEnumerable<Length> innerDiameters,
        DesignLimit limit,
        Pressure inletPressure
    ) => (SubunitSolution)SmallestBoreSearch.Find(Manifold, WithManifold, innerDiameters, limit, inletPressure);

    /// <summary>
    /// This block, fed where it has the least flow variation, and of equals the least pressure variation: at an end of
    /// the manifold, or midway between two take-offs.
    /// </summary>
    /// <exception cref="ArgumentException">The pressure is outside 0 to 100 MPa.</exception>
    /// <exception cref="DesignException">Wherever it is fed, water cannot pass a crest or a rating is
    /// broken; or a footer is fed.</exception>
    public SubunitSolution FindFeedPosition(Pressure inletPressure)
    {
        if (HasFedFooter)
        {
            throw new DesignException(
                $"FindFeedPosition does not take a block with a fed footer, since that pipe's length would move with the inlet. "
                    + $"Search with the footer not fed."
            );
        }

        double inlet = Guard.NotNegative(inletPressure);
        NetworkSolution FedPast(int takeOffs) =>
            WithFeedAt(Length.FromMeters(RowSplitter.PlacePast(Manifold, takeOffs))).SolveAt(inlet);
        static Evenness Judge(NetworkSolution solution) =>
            new(
                Soundness.Excess(solution),
                solution.VariationOverTarget.DecimalFractions,
                solution.PressureVariation.DecimalFractions
            );

        (int place, HydraulicWarning[] doubts) = PlaceSearch.FindBest(_main.Length, OutletCount, takeOffs =>
            Judge(FedPast(takeOffs))
        );
        NetworkSolution best = FedPast(place);
        Soundness.Require(best, $"At {Say.Pressure(inlet)}, even the best place for the feed");
        return (SubunitSolution)best.With([.. InsertionLossCheck.Find(this), .. doubts]);
    }

    private Lateral Bare(PipeLayout pipe) => pipe.WithEmitters(Emitter.Missing).Under(Fluid, Heating);

    private Subunit WithTakeOffs(int count)
    {
        T[] Resized<T>(T[] laterals) =>
            [.. Enumerable.Range(0, count).Select(takeOff => laterals[Math.Min(takeOff, laterals.Length - 1)])];
        var manifold = new Manifold(new PipeLayout(Manifold.Data.WithCount(count), nameof(count)));
        return Rebuilt(nameof(count), manifold, Resized(_main), _opposite is null ? null : Resized(_opposite));
    }
}
