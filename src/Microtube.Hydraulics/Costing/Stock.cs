using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Costing;

/// <summary>One thing that can be bought. All of it in a network makes one line of the bill.</summary>
internal sealed record Stock(MaterialKind Kind)
{
    /// <summary>Bores that agree to so many decimals of a metre are one, in whatever unit each was given.</summary>
    private const int BoreDecimals = 9;

    public double? Bore { get; private init; }

    public string? PipeName { get; private init; }

    public Emitter? Emitter { get; init; }

    /// <summary>A valve or a regulator.</summary>
    public SupplyPart? Part { get; init; }

    public static bool IsByLength(MaterialKind kind) =>
        kind is MaterialKind.Pipe or MaterialKind.Tape or MaterialKind.Tubing;

    public static double Rounded(double bore) => Math.Round(bore, BoreDecimals);

    /// <summary>The pipe of a section, or the tape that it is made of.</summary>
    public static Stock OfPipe(double bore, string? name, Emitter? tape = null) =>
        new(tape is null ? MaterialKind.Pipe : MaterialKind.Tape)
        {
            Bore = Rounded(bore),
            PipeName = name,
            Emitter = tape,
        };

    public static Stock OfTubing(Tubing tubing) => new(MaterialKind.Tubing) { Bore = Rounded(tubing.Bore) };

    /// <summary>What to ask a supplier for.</summary>
    /// <param name="soldAs">The name of a pipe that the layout does not name.</param>
    public Phrase Label(string? soldAs) =>
        (Kind, PipeName ?? soldAs) switch
        {
            (MaterialKind.Pipe, { } name) => Phrase.Of($"{name}, {BoreText}"),
            (MaterialKind.Pipe, _) => $"Pipe, {BoreText}",
            (MaterialKind.Tape, _) => $"{Emitter!.Label}, {BoreText}",
            (MaterialKind.Tubing, _) => $"Tubing, {BoreText}",
            (MaterialKind.Emitter, _) => Emitter!.Label,
            (MaterialKind.TakeOff, _) => $"Take-off connector",
            (MaterialKind.Tee, _) => $"Tee",
            (MaterialKind.EndCap, _) => $"End cap",
            (MaterialKind.FlushValve, _) => $"Flush valve",
            _ => PartText,
        };

    private Phrase BoreText => $"{Say.Bore(Bore!.Value, "G4")} bore";

    private Phrase PartText =>
        Part is Fitting fitting
            ? Phrase.Of(
                $"Valve or filter, losing {Say.Pressure(fitting.RatedLoss.Pascals)} "
                    + $"at {Say.Flow(fitting.RatedFlow.CubicMetersPerSecond)}"
            )
            : $"Regulator, set to {Say.Pressure(((Regulator)Part!).Setting.Pascals)}";
}
