using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Warns of outlets that give no water, though they are not plugged.</summary>
internal static class DryOutletCheck
{
    public static HydraulicWarning? Find(NetworkSolution solution)
    {
        if (SolvedEmitter.AreAllWet(solution))
        {
            return null;
        }

        int[] dry = SolvedEmitter.NumbersOf(solution, outlet => !outlet.IsWet && outlet.Emitter != Emitter.Plugged);
        if (dry.Length == 0)
        {
            return null;
        }

        if (solution.Network.HasAny(emitter => emitter == Emitter.Missing))
        {
            return new(
                WarningKind.DryOutlets,
                $"No water leaves {solution.Network.NameOutlets(dry)}: " + $"bare pipes have no emitters.",
                $"Size their tubes with SizeMicrotubes, or fit drippers.",
                dry
            );
        }

        Phrase what = $"No water reaches {solution.Network.NameOutlets(dry)}.";
        Phrase advice = $"Raise the pressure, or use pipe that is wider, shorter or lower.";
        return new(WarningKind.DryOutlets, what, advice, dry);
    }
}
