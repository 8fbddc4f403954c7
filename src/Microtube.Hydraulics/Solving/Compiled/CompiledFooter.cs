namespace Microtube.Hydraulics.Solving;

/// <summary>
/// A pipe that joins the far ends of some of a block's laterals. In an answer it has the pressure at each join, and
/// after those the flow of each tail toward it, which the emitters' flows alone do not give.
/// </summary>
/// <param name="Pipe">Its segment i ends at join i. The first comes from the block's inlet, or has no length.</param>
/// <param name="IsFed">Whether it does come from there.</param>
/// <param name="Lines">The lateral of each join.</param>
/// <param name="Tails">The pipe to each join from its lateral's last outlet.</param>
/// <param name="Levels">ρg times the height of each join above the block's inlet.</param>
internal sealed record CompiledFooter(CompiledPipe Pipe, bool IsFed, int[] Lines, CompiledPipe[] Tails, double[] Levels)
{
    public int JoinCount => Lines.Length;

    /// <summary>How many values it has in an answer.</summary>
    public int Size => 2 * JoinCount;
}

/// <summary>
/// Writes a block's answer for known flows of its emitters, with its pressures counted from zero at the inlet.
/// </summary>
internal delegate void LoopSharing(CompiledSubunit block, ReadOnlySpan<double> flows, Span<double> pressures);

/// <summary>A block's footers, and what finds how known flows share the ways round them.</summary>
internal sealed record CompiledLoops(CompiledFooter[] Footers, LoopSharing Share);
