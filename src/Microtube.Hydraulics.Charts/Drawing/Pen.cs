using OxyPlot;

namespace Microtube.Hydraulics.Charts;

/// <summary>
/// How a series is drawn. Pens differ by dash as well as by colour, so that they can be told apart in grey print.
/// </summary>
internal sealed record Pen(OxyColor Color, double[]? Dashes)
{
    // Okabe and Ito's palette for colour-blind readers, without its pale yellow.
    public static Pen Blue { get; } = new(OxyColor.Parse("#0072B2"), null);

    public static Pen Red { get; } = new(OxyColor.Parse("#D55E00"), [7, 4]);

    public static Pen Green { get; } = new(OxyColor.Parse("#009E73"), [9, 3, 2, 3]);

    public static Pen Black { get; } = new(OxyColor.Parse("#000000"), [4, 6]);

    private static Pen[] InTurn { get; } =
    [
        Blue,
        Red,
        Green,
        new(OxyColor.Parse("#CC79A7"), [2, 3]),
        new(OxyColor.Parse("#E69F00"), [13, 4]),
        new(OxyColor.Parse("#56B4E9"), [7, 3, 2, 3, 2, 3]),
        Black,
    ];

    /// <summary>The pen for one of many series.</summary>
    public static Pen Number(int index) => InTurn[index % InTurn.Length];

    public Pen Solid() => this with { Dashes = null };
}
