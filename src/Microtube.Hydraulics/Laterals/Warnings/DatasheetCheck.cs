using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Warns of non-leak drippers that stay shut, and of tables that had to be levelled.</summary>
internal static class DatasheetCheck
{
    /// <summary>An outlet within this share of its opening pressure may be only part open.</summary>
    private const double AtOpening = 1e-9;

    private const double HarmlessLevelling = 0.01;

    public static bool IsShut(SolvedEmitter outlet) =>
        outlet.Emitter.Opening > 0 && outlet.EmitterPressure < outlet.Emitter.Opening * (1 + AtOpening);

    public static HydraulicWarning? FindShut(NetworkSolution solution)
    {
        if (!solution.Network.HasAny(emitter => emitter.Opening > 0))
        {
            return null;
        }

        SolvedEmitter[] shut = [.. SolvedEmitter.AllOf(solution).Where(IsShut)];
        if (shut.Length == 0)
        {
            return null;
        }

        int[] outlets = Array.ConvertAll(shut, outlet => outlet.Number);
        Phrase what =
            $"The pressure does not pass the {Say.Pressure(shut[0].Emitter.Opening)} "
            + $"that opens the non-leak drippers at {solution.Network.NameOutlets(outlets)}.";
        Phrase advice = $"Raise the pressure, or use drippers that open at less.";
        return new(WarningKind.BelowOpeningPressure, what, advice, outlets);
    }

    public static HydraulicWarning? FindLevelled(NetworkSolution solution)
    {
        static double Levelling(Emitter emitter) => (emitter as TableEmitter)?.Table.Levelling ?? 0;
        if (!solution.Network.HasAny(emitter => Levelling(emitter) > HarmlessLevelling))
        {
            return null;
        }

        double most = SolvedEmitter.AllOf(solution).Max(outlet => Levelling(outlet.Emitter));
        int[] outlets = SolvedEmitter.NumbersOf(solution, outlet => Levelling(outlet.Emitter) > HarmlessLevelling);
        Phrase what =
            $"The table of the drippers at {solution.Network.NameOutlets(outlets)} dips as pressure rises, "
            + $"and is taken as level there, which moves their flow by up to {Say.Percent(most, "F1")}.";
        Phrase advice = $"Check the table against its data sheet.";
        return new(WarningKind.Approximated, what, advice, outlets);
    }
}
