using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;

namespace Microtube.Hydraulics.Solving;

/// <summary>Where a lateral's tail meets a footer. The tail ends at a node of its own, which has the join's head.</summary>
/// <param name="Lateral">The lateral.</param>
/// <param name="Tail">Its tail.</param>
/// <param name="Join">The footer's node.</param>
internal sealed record Tie(Chain Lateral, Chain Tail, int Join);

/// <summary>
/// A block with footers, among the nodes of a <see cref="FlatNetwork"/>. It is a tree once each tail's flow is taken as
/// drawn at the tail's end and given back at its join.
/// </summary>
/// <param name="Inlet">The node at its inlet.</param>
/// <param name="Emitters">The nodes of its emitters.</param>
/// <param name="Rails">The arms of its manifold, and its footers. One that is not fed is its own parent.</param>
/// <param name="Ties">The ties of each footer.</param>
/// <param name="Order">The nodes of the rails from one end of the block to the other, each with its rail's number.</param>
/// <param name="Widest">The widest of its tails.</param>
internal sealed record FlatLoop(
    int Inlet,
    Range Emitters,
    Chain[] Rails,
    Tie[][] Ties,
    (int Node, int Rail)[] Order,
    Conduit Widest
)
{
    /// <summary>
    /// A ladder needs conductances, but a link may have no length, or a loss with no slope at rest. It is then given
    /// the laminar resistance of this many metres of lateral.
    /// </summary>
    private const double LeastLength = 1e-5;

    public double LeastResistance { get; } =
        Regimes.Poiseuille * (LeastLength / Widest.Diameter) * Widest.UnitPressure / Widest.UnitFlow;

    public Tie[] AllTies { get; } = [.. Ties.SelectMany(ties => ties)];

    /// <summary>The ties of each footer that only its laterals feed.</summary>
    public Tie[][] Unfed { get; } =
        Array.FindAll(Ties, ties => Array.Exists(Rails, rail => rail.Parent == ties[0].Join));
}
