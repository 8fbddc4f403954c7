using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Warns of drippers that are used so far from their rating that it says little of them.</summary>
internal static class RatedUseCheck
{
    /// <summary>A fixed path has an exponent of about 0.5 or more, so one this small needs a membrane.</summary>
    private const double CompensatingExponent = 0.2;

    /// <summary>The share of its rated pressure under which that membrane may well have let go.</summary>
    private const double FarBelow = 0.5;

    /// <summary>The share by which spacings may differ, as 30 cm and 12 in do, and count as one.</summary>
    private const double SameSpacing = 0.02;

    /// <summary>A flat power law holds its flow down to no pressure at all, which no dripper does.</summary>
    public static HydraulicWarning? FindFlatLawFarBelow(NetworkSolution solution)
    {
        if (!solution.Network.HasAny(emitter => FlatLawOf(emitter) is not null))
        {
            return null;
        }

        static bool IsFarBelow(SolvedEmitter outlet) =>
            outlet.IsWet && outlet.EmitterPressure < FarBelow * FlatLawOf(outlet.Emitter)?.RatedPressure;

        int[] outlets = SolvedEmitter.NumbersOf(solution, IsFarBelow);
        if (outlets.Length == 0)
        {
            return null;
        }

        SolvedEmitter lowest = SolvedEmitter.AllOf(solution).Where(IsFarBelow).MinBy(outlet => outlet.EmitterPressure);
        PowerLawEmitter law = FlatLawOf(lowest.Emitter)!;
        Phrase what =
            $"The pressure at {solution.Network.NameOutlets(outlets)} is as low as "
            + $"{Say.Pressure(lowest.EmitterPressure)}, under half of the {Say.Pressure(law.RatedPressure)} at which "
            + $"a power law with x = {law.Exponent:G3} is rated, so real drippers may give far less.";
        Phrase advice = $"Raise the pressure, or describe them as nearly compensating, with their working range.";
        return new(WarningKind.NotCompensating, what, advice, outlets);
    }

    /// <summary>An outlet of tape keeps its flow at any spacing, so the flow of a length is then not that rated.</summary>
    public static HydraulicWarning? FindTapeAtOtherSpacing(NetworkSolution solution)
    {
        if (!solution.Network.HasAny(emitter => emitter is TapeEmitter))
        {
            return null;
        }

        var gapsOfPipe = new Dictionary<PipeLayout, double[]>(ReferenceEqualityComparer.Instance);
        double GapBefore(SolvedEmitter outlet)
        {
            PipeLayout pipe = outlet.Line.Lateral.Layout;
            double[] gaps = gapsOfPipe.GetValueOrDefault(pipe) ?? (gapsOfPipe[pipe] = pipe.Data.Lengths());
            return gaps[outlet.Index];
        }

        bool IsAtOtherSpacing(SolvedEmitter outlet) =>
            outlet is { Index: > 0, Emitter: TapeEmitter tape }
            && Math.Abs(GapBefore(outlet) - tape.Spacing) > SameSpacing * tape.Spacing;

        int[] outlets = SolvedEmitter.NumbersOf(solution, IsAtOtherSpacing);
        if (outlets.Length == 0)
        {
            return null;
        }

        SolvedEmitter first = SolvedEmitter.AllOf(solution).First(IsAtOtherSpacing);
        Phrase what =
            $"The tape at {solution.Network.NameOutlets(outlets)} is rated with outlets "
            + $"{Say.TubeLength(((TapeEmitter)first.Emitter).Spacing)} apart and laid with them "
            + $"{Say.TubeLength(GapBefore(first))} apart, so a length of it does not give its rated flow.";
        Phrase advice = $"Give the pipe and the tape one spacing.";
        return new(WarningKind.OutsideModelRange, what, advice, outlets);
    }

    /// <summary>A law that has a range of pressures of its own, as a fitted one does, is judged by that.</summary>
    private static PowerLawEmitter? FlatLawOf(Emitter emitter) =>
        emitter is PowerLawEmitter { Exponent: <= CompensatingExponent } law
        && !law.Validity.Any(range => range.Variable == ModelVariable.Pressure)
            ? law
            : null;
}
