namespace Microtube.Hydraulics.AsBuilt;

/// <summary>One account of how a network differs from its design.</summary>
/// <param name="Sites">Its faults.</param>
/// <param name="Values">
/// The logarithms of the tubes' bore, the drippers' flow and the inlet pressure over the design's, and then the size of
/// each fault.
/// </param>
internal sealed record Hypothesis(FaultSite[] Sites, double[] Values)
{
    public const int Bore = 0;
    public const int Drippers = 1;
    public const int Inlet = 2;

    /// <summary>How many values come before the faults'.</summary>
    public const int Levels = 3;

    public static Hypothesis AsDesigned { get; } = new([], new double[Levels]);

    public double SizeOf(int fault) => Values[Levels + fault];

    public Hypothesis With(FaultSite site, double size) => new([.. Sites, site], [.. Values, size]);

    public Hypothesis Without(int fault) =>
        new(
            [.. Sites[..fault], .. Sites[(fault + 1)..]],
            [.. Values[..(Levels + fault)], .. Values[(Levels + fault + 1)..]]
        );

    public Hypothesis WithValue(int index, double value)
    {
        double[] values = [.. Values];
        values[index] = value;
        return this with { Values = values };
    }

    /// <summary>The same once its pinches, leaks and clogs are put right. A slope stays.</summary>
    public Hypothesis Mended()
    {
        int mendable = Array.FindIndex(Sites, site => site.Kind != FaultKind.Slope);
        return mendable < 0 ? this : Without(mendable).Mended();
    }
}
