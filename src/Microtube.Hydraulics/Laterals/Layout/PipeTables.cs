namespace Microtube.Hydraulics.Laterals;

/// <summary>The standard series, each as its nominal sizes with their least walls.</summary>
internal static class PipeTables
{
    private const double Millimeter = 1e-3;
    private const double Inch = 0.0254;
    private const double Bar = 1e5;

    private static readonly Credit Iso8779 = new("ISO 8779:2001 (withdrawn)", "Irrigation-Designer");
    private static readonly Credit Iso4427 = new("ISO 4427-2/EN 12201-2", "OpenCADIrrigation");
    private static readonly Credit Iso1452 = new("ISO 1452-2", "OpenCADIrrigation");
    private static readonly Credit AstmD1785 = new("ASTM D1785", "the Python library fluids");
    private static readonly Credit AstmD2241 = new("ASTM D2241", "the Python library fluids");

    /// <summary>The name and the outer diameter, in inches, of each nominal size that the ASTM series share.</summary>
    private static readonly Dictionary<double, (string Name, double Outer)> InchSizes = new()
    {
        [0.125] = ("1/8 in", 0.405),
        [0.25] = ("1/4 in", 0.54),
        [0.375] = ("3/8 in", 0.675),
        [0.5] = ("1/2 in", 0.84),
        [0.75] = ("3/4 in", 1.05),
        [1] = ("1 in", 1.315),
        [1.25] = ("1-1/4 in", 1.66),
        [1.5] = ("1-1/2 in", 1.9),
        [2] = ("2 in", 2.375),
        [2.5] = ("2-1/2 in", 2.875),
        [3] = ("3 in", 3.5),
        [3.5] = ("3-1/2 in", 4),
        [4] = ("4 in", 4.5),
        [5] = ("5 in", 5.563),
        [6] = ("6 in", 6.625),
    };

    public static PipeSeries[] All { get; } =
    [
        InMillimeters("PE32 PN2.5", Iso8779, bar: 2.5, [(12, 1), (16, 1.2), (20, 1.3), (25, 1.4), (32, 1.6)]),
        InMillimeters("PE32 PN4", Iso8779, bar: 4, [(12, 1.1), (16, 1.4), (20, 1.5), (25, 1.9), (32, 2.4)]),
        InMillimeters("PE32 PN6", Iso8779, bar: 6, [(12, 1.4), (16, 1.8), (20, 2.3), (25, 2.8), (32, 3.6)]),
        InMillimeters("PE40 PN2.5", Iso8779, bar: 2.5, [(16, 1), (20, 1.2), (25, 1.2), (32, 1.5)]),
        InMillimeters("PE40 PN4", Iso8779, bar: 4, [(12, 1), (16, 1.2), (20, 1.5), (25, 1.5), (32, 1.9)]),
        InMillimeters("PE40 PN6", Iso8779, bar: 6, [(12, 1.1), (16, 1.5), (20, 1.9), (25, 2.3), (32, 2.9)]),
        InMillimeters("PE63 PN10", Iso8779, bar: 10, [(12, 1.1), (16, 1.5), (20, 1.9), (25, 2.3), (32, 2.9)]),
        InMillimeters(
            "PE100 SDR11 PN16",
            Iso4427,
            bar: 16,
            [
                (20, 2),
                (25, 2.3),
                (32, 3),
                (40, 3.7),
                (50, 4.6),
                (63, 5.8),
                (75, 6.8),
                (90, 8.2),
                (110, 10),
                (125, 11.4),
                (140, 12.7),
                (160, 14.6),
            ]
        ),
        InMillimeters(
            "PE100 SDR13.6 PN12.5",
            Iso4427,
            bar: 12.5,
            [
                (25, 2),
                (32, 2.4),
                (40, 3),
                (50, 3.7),
                (63, 4.7),
                (75, 5.6),
                (90, 6.7),
                (110, 8.1),
                (125, 9.2),
                (140, 10.3),
                (160, 11.8),
            ]
        ),
        InMillimeters(
            "PE100 SDR17 PN10",
            Iso4427,
            bar: 10,
            [
                (32, 2),
                (40, 2.4),
                (50, 3),
                (63, 3.8),
                (75, 4.5),
                (90, 5.4),
                (110, 6.6),
                (125, 7.4),
                (140, 8.3),
                (160, 9.5),
            ]
        ),
        InMillimeters(
            "PE100 SDR21 PN8",
            Iso4427,
            bar: 8,
            [(40, 2), (50, 2.4), (63, 3), (75, 3.6), (90, 4.3), (110, 5.3), (125, 6), (140, 6.7), (160, 7.7)]
        ),
        InMillimeters(
            "PE100 SDR26 PN6",
            Iso4427,
            bar: 6,
            [(50, 2), (63, 2.5), (75, 2.9), (90, 3.5), (110, 4.2), (125, 4.8), (140, 5.4), (160, 6.2)]
        ),
        InMillimeters(
            "PVC-U PN6",
            Iso1452,
            bar: 6,
            [(40, 1.5), (50, 1.6), (63, 2), (75, 2.3), (90, 2.8), (110, 2.7), (125, 3.1), (140, 3.5), (160, 4)]
        ),
        InMillimeters(
            "PVC-U PN8",
            Iso1452,
            bar: 8,
            [
                (32, 1.5),
                (40, 1.6),
                (50, 2),
                (63, 2.5),
                (75, 2.9),
                (90, 3.5),
                (110, 3.4),
                (125, 3.9),
                (140, 4.3),
                (160, 4.9),
            ]
        ),
        InMillimeters(
            "PVC-U PN10",
            Iso1452,
            bar: 10,
            [
                (32, 1.6),
                (40, 1.9),
                (50, 2.4),
                (63, 3),
                (75, 3.6),
                (90, 4.3),
                (110, 4.2),
                (125, 4.8),
                (140, 5.4),
                (160, 6.2),
            ]
        ),
        InMillimeters(
            "PVC-U PN12.5",
            Iso1452,
            bar: 12.5,
            [
                (25, 1.5),
                (32, 1.9),
                (40, 2.4),
                (50, 3),
                (63, 3.8),
                (75, 4.5),
                (90, 5.4),
                (110, 5.3),
                (125, 6),
                (140, 6.7),
                (160, 7.7),
            ]
        ),
        InMillimeters(
            "PVC-U PN16",
            Iso1452,
            bar: 16,
            [
                (20, 1.5),
                (25, 1.9),
                (32, 2.4),
                (40, 3),
                (50, 3.7),
                (63, 4.7),
                (75, 5.6),
                (90, 6.7),
                (110, 6.6),
                (125, 7.4),
                (140, 8.3),
                (160, 9.5),
            ]
        ),
        InInches(
            "PVC Sch 40",
            AstmD1785,
            [
                (0.125, 0.068),
                (0.25, 0.088),
                (0.375, 0.091),
                (0.5, 0.109),
                (0.75, 0.113),
                (1, 0.133),
                (1.25, 0.14),
                (1.5, 0.145),
                (2, 0.154),
                (2.5, 0.203),
                (3, 0.216),
                (3.5, 0.226),
                (4, 0.237),
                (5, 0.258),
                (6, 0.28),
            ]
        ),
        InInches(
            "PVC Sch 80",
            AstmD1785,
            [
                (0.125, 0.095),
                (0.25, 0.119),
                (0.375, 0.126),
                (0.5, 0.147),
                (0.75, 0.154),
                (1, 0.179),
                (1.25, 0.191),
                (1.5, 0.2),
                (2, 0.218),
                (2.5, 0.276),
                (3, 0.3),
                (3.5, 0.318),
                (4, 0.337),
                (5, 0.375),
                (6, 0.432),
            ]
        ),
        InInches(
            "PVC SDR 21",
            AstmD2241,
            [
                (0.75, 0.06),
                (1, 0.063),
                (1.25, 0.079),
                (1.5, 0.09),
                (2, 0.113),
                (2.5, 0.137),
                (3, 0.167),
                (3.5, 0.19),
                (4, 0.214),
                (5, 0.265),
                (6, 0.316),
            ]
        ),
        InInches(
            "PVC SDR 26",
            AstmD2241,
            [
                (1, 0.06),
                (1.25, 0.064),
                (1.5, 0.073),
                (2, 0.091),
                (2.5, 0.11),
                (3, 0.135),
                (3.5, 0.154),
                (4, 0.173),
                (5, 0.214),
                (6, 0.255),
            ]
        ),
        InInches(
            "PVC SDR 32.5",
            AstmD2241,
            [
                (1.25, 0.06),
                (1.5, 0.06),
                (2, 0.073),
                (2.5, 0.088),
                (3, 0.108),
                (3.5, 0.123),
                (4, 0.138),
                (5, 0.171),
                (6, 0.204),
            ]
        ),
        InInches("PVC SDR 41", AstmD2241, [(3, 0.085), (3.5, 0.098), (4, 0.11), (5, 0.136), (6, 0.162)]),
    ];

    /// <summary>A series whose nominal size is its outer diameter, and whose PN is its rating in bar.</summary>
    private static PipeSeries InMillimeters(string name, Credit credit, double bar, (double Size, double Wall)[] sizes)
    {
        StandardPipe Pipe((double Size, double Wall) row) =>
            new(name, Invariant($"{row.Size} mm"), row.Size, row.Size * Millimeter, row.Wall * Millimeter, bar * Bar);

        return new(name, credit.Standard, credit.Source, Array.ConvertAll(sizes, Pipe));
    }

    /// <summary>A series whose rating depends on its compound, and is not given.</summary>
    private static PipeSeries InInches(string name, Credit credit, (double Size, double Wall)[] sizes)
    {
        StandardPipe Pipe((double Size, double Wall) row) =>
            new(
                name,
                InchSizes[row.Size].Name,
                row.Size,
                InchSizes[row.Size].Outer * Inch,
                row.Wall * Inch,
                rating: null
            );

        return new(name, credit.Standard, credit.Source, Array.ConvertAll(sizes, Pipe));
    }

    private sealed record Credit(string Standard, string QuotedBy)
    {
        public string Source => $"second-hand: {Standard}, as {QuotedBy} gives it";
    }
}
