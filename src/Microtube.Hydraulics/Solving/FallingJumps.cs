namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Mends an answer that was taken between two others where a loss falls at Re 2000.
/// </summary>
/// <remarks>
/// Where every law rises, a demand that leaps at one pressure does so because an outlet opens there, and any share of
/// the leap is a solution. Where a loss falls, a line has two answers at one pressure, and what lies between them is
/// none. So each segment is held to the side of the jump that its flow is on, which makes every law rise, and the
/// network is solved again until no flow has crossed. Each round lowers the network's content (the sum of the integrals
/// of its laws), so the rounds end.
/// </remarks>
internal static class FallingJumps
{
    private const int MostRounds = 200;

    /// <param name="network">The network, with its own laws.</param>
    /// <param name="flows">The emitters' flows in the answer to be mended.</param>
    /// <param name="solve">Solves the same problem on a network that is like the given one.</param>
    public static RawSolution Mend(
        CompiledNetwork network,
        ReadOnlySpan<double> flows,
        Func<CompiledNetwork, RawSolution> solve
    )
    {
        for (int round = 0; round < MostRounds; round++)
        {
            CompiledNetwork held = network.HeldToSides(flows);
            RawSolution answer = solve(held);
            flows = answer.Flows.Span;
            if (held.KeepsItsSides(flows))
            {
                return answer;
            }
        }

        throw new HydraulicsException(
            "No solution was found, because a loss falls at Re 2000. "
                + "Use a friction law and an insertion loss that do not jump."
        );
    }
}
