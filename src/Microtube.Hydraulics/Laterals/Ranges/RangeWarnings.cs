using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The warnings of an operating range, from those of the solutions at its ends and at its optimum.</summary>
internal static class RangeWarnings
{
    /// <summary>The pressure at which tubes turn turbulent is found to so many pascals.</summary>
    private const double OnsetAccuracy = 20;

    /// <summary>
    /// Each kind is told at the highest pressure that has it, and at the lowest too, where its cause may be another.
    /// </summary>
    /// <param name="points">Solutions in order of rising pressure.</param>
    public static IEnumerable<HydraulicWarning> Of(NetworkSolution[] points)
    {
        IEnumerable<WarningKind> kinds = points.SelectMany(point => point.Warnings).Select(warning => warning.Kind);
        foreach (WarningKind kind in kinds.Distinct())
        {
            NetworkSolution[] concerned = Array.FindAll(points, point => Find(point, kind) is not null);
            if (kind == WarningKind.TubeNotLaminar)
            {
                yield return Turbulence(points[0], concerned[^1]);
                continue;
            }

            yield return Told(concerned[0], kind);
            if (concerned.Length > 1)
            {
                yield return Told(concerned[^1], kind);
            }
        }
    }

    private static HydraulicWarning Turbulence(NetworkSolution lowest, NetworkSolution turbulent)
    {
        if (IsTurbulent(lowest))
        {
            return Told(turbulent, WarningKind.TubeNotLaminar);
        }

        double onset = Roots.Edge(
            inlet => IsTurbulent(lowest.Network.SolveAt(inlet)) ? 1 : -1,
            inside: new(lowest.Raw.InletPressure, -1),
            outside: new(turbulent.Raw.InletPressure, 1),
            OnsetAccuracy
        );
        Phrase condition =
            $"At {Say.Pressure(turbulent.Raw.InletPressure)}, and inside the range, from {Say.Pressure(onset)} up";
        return Find(turbulent, WarningKind.TubeNotLaminar)!.When(condition);
    }

    private static HydraulicWarning Told(NetworkSolution point, WarningKind kind) =>
        Find(point, kind)!.When($"At {Say.Pressure(point.Raw.InletPressure)}");

    private static bool IsTurbulent(NetworkSolution point) => Find(point, WarningKind.TubeNotLaminar) is not null;

    private static HydraulicWarning? Find(NetworkSolution point, WarningKind kind) =>
        point.Warnings.FirstOrDefault(warning => warning.Kind == kind);
}
