using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Warns of tubes whose model gives more than a tube of their bore can pass.</summary>
internal static class PoiseuilleCheck
{
    public static HydraulicWarning? Find(NetworkSolution solution)
    {
        if (!solution.Network.HasAny(emitter => emitter is TubeEmitter { Tubing.Model.IsEnergyBalance: false }))
        {
            return null;
        }

        List<int> numbers = [];
        (double Flow, double Allowed, string Model) worst = (0, 1, "");
        foreach (SolvedEmitter outlet in SolvedEmitter.AllOf(solution))
        {
            if (!outlet.IsWet || outlet.EmitterPressure <= 0 || outlet.Emitter is not TubeEmitter tube)
            {
                continue;
            }

            double allowed = Poiseuille.Flow(
                new Conduit(outlet.Fluid, tube.Tubing.Bore),
                tube.Meters,
                outlet.EmitterPressure
            );
            if (outlet.Flow <= Poiseuille.Allowance * allowed)
            {
                continue;
            }

            numbers.Add(outlet.Number);
            if (outlet.Flow - allowed > worst.Flow - worst.Allowed)
            {
                worst = (outlet.Flow, allowed, tube.Tubing.Model.Name);
            }
        }

        if (numbers.Count == 0)
        {
            return null;
        }

        int[] outlets = [.. numbers];
        Phrase what =
            $"The tube model gives more than Poiseuille's law allows at {solution.Network.NameOutlets(outlets)}: "
            + $"\"{worst.Model}\" gives {Say.Flow(worst.Flow)} where no tube "
            + $"of this bore passes more than {Say.Flow(worst.Allowed)}.";
        Phrase advice = $"Check the bore, or use the energy balance.";
        return new(WarningKind.AbovePoiseuilleFlow, what, advice, outlets);
    }
}
