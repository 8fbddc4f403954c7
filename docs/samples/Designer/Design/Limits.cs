namespace Designer.Design;

/// <summary>The largest jobs that the page takes. It has one thread, and must not freeze for more than 2 s.</summary>
public static class Limits
{
    public const int Tubes = 1000;
    public const int Readings = 100;
    public const int SheetBytes = 30_000;
    public const int ProjectBytes = 100_000;

    public static string TooManyTubes(double count) =>
        $"That makes {count:N0} tubes, and this page takes at most {Tubes:N0}. Design a large plot in parts, "
        + $"each with its own water.";
}
