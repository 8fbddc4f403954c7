namespace Microtube.Hydraulics.Costing;

/// <summary>All designs whose every segment lies between two sizes, ends included.</summary>
internal sealed record SizeBox(byte[] Narrowest, byte[] Widest)
{
    public bool IsOneDesign => Narrowest.AsSpan().SequenceEqual(Widest);

    public static SizeBox All(CostProblem problem) =>
        new(new byte[problem.Segments.Length], [.. problem.Segments.Select(_ => (byte)(problem.Sizes.Length - 1))]);

    /// <summary>
    /// Two halves: the step between two sizes whose place is least known lies before its middle place, or after it.
    /// </summary>
    public SizeBox[] Split(CostProblem problem)
    {
        int[] Undecided(int size) =>
            [
                .. Enumerable
                    .Range(0, Widest.Length)
                    .Where(segment => Narrowest[segment] <= size && size < Widest[segment]),
            ];
        (int size, int[] segments) = Enumerable
            .Range(0, problem.Sizes.Length - 1)
            .Select(size => (size, Undecided(size)))
            .MaxBy(step => step.Item2.Length);
        int middle = segments[segments.Length / 2];

        byte[] widest = [.. Widest];
        widest[middle] = (byte)size;
        problem.NarrowDownstream(widest);

        byte[] narrowest = [.. Narrowest];
        narrowest[middle] = (byte)(size + 1);
        problem.WidenUpstream(narrowest);
        return [this with { Widest = widest }, this with { Narrowest = narrowest }];
    }
}
