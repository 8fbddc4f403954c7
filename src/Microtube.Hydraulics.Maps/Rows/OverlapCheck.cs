using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Maps;

/// <summary>
/// Rows run on to the outline, so two blocks of one field easily water the same ground. The sign of it is a row that
/// lies much nearer to another block's rows than to its own neighbours.
/// </summary>
internal static class OverlapCheck
{
    private const int RowsTried = 12;

    /// <summary>A row between two of another block is at most half a spacing from one.</summary>
    private const double TooNear = 0.6;

    /// <summary>The places that are tried, as shares of a row's length.</summary>
    private static readonly double[] Places = [0.25, 0.5, 0.9];

    public static IEnumerable<HydraulicWarning> Find(Branch[] branches, LocalPlane plane)
    {
        Row[][] rows = Array.ConvertAll(branches, branch => RowsOf(branch.Network, plane));
        string NameOf(int branch) => branches[branch].Name ?? Invariant($"branch {branch + 1}");

        for (int one = 0; one < rows.Length; one++)
        {
            foreach ((PlanePoint place, double spacing) in TriedPlaces(rows[one]))
            {
                bool IsNear(Row row) => row.DistanceTo(place) < TooNear * spacing && row.IsBeside(place);
                int other = Array.FindIndex(rows, block => block != rows[one] && Array.Exists(block, IsNear));
                if (other >= 0)
                {
                    string what =
                        $"The rows of {NameOf(one)} and {NameOf(other)} overlap at {plane.ToPosition(place)}.";
                    string advice = "Give each block its own outline, or its pattern a longest row.";
                    return [HydraulicWarning.Of(WarningKind.DoubtfulMap, _ => what, _ => advice)];
                }
            }
        }

        return [];
    }

    /// <summary>Places on some of a block's rows, each with its distance from the nearest row beside it.</summary>
    private static IEnumerable<(PlanePoint Place, double Spacing)> TriedPlaces(Row[] rows)
    {
        for (int index = 0; index < rows.Length; index += (rows.Length / RowsTried) + 1)
        {
            Row row = rows[index];
            foreach (PlanePoint place in Places.Select(share => row.First + ((row.Last - row.First) * share)))
            {
                double spacing = rows.Where(other => other != row && other.IsBeside(place))
                    .Select(other => other.DistanceTo(place))
                    .DefaultIfEmpty(0)
                    .Min();
                yield return (place, spacing);
            }
        }
    }

    private static Row[] RowsOf(Network network, LocalPlane plane)
    {
        Row Planted(PipeLayout pipe)
        {
            PlanePoint At(Length distance) => plane.ToPlane(pipe.PositionAt(distance), "branches");
            return new(At(pipe.LeadIn), At(pipe.Length));
        }

        return [.. network.AllLaterals.Where(row => row.OutletCount > 1).Select(row => Planted(row.Layout))];
    }

    /// <summary>The straight line from a row's first outlet to its last.</summary>
    private readonly record struct Row(PlanePoint First, PlanePoint Last)
    {
        public double DistanceTo(PlanePoint place) =>
            Math.Abs((Last - First).Cross(place - First)) / (Last - First).Length;

        public bool IsBeside(PlanePoint place) =>
            (place - First).Dot(Last - First) > 0 && (place - Last).Dot(Last - First) < 0;
    }
}
