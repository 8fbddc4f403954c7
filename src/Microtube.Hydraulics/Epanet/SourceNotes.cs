using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Epanet;

/// <summary>What a file says less exactly of a supply's pumps than the supply does.</summary>
internal static class SourceNotes
{
    public static IEnumerable<Phrase> Of(Supply supply)
    {
        if (supply.Source is PumpSet set)
        {
            yield return $"The supply, {set.Noun}, is written as one pump with their joint curve.";
        }

        if (supply.Panel is not null)
        {
            yield return $"The pump on a panel is written as one with the curve that it has in this sun.";
        }

        if (supply.Efficiency is null && supply.PowerAt(default) is not null)
        {
            yield return $"The power that is drawn is written as the one efficiency that it gives at this flow.";
        }
    }
}
