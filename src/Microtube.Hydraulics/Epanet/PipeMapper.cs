using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using UnitsNet;

namespace Microtube.Hydraulics.Epanet;

/// <summary>
/// A pipe as EPANET takes it. The length and bore are in metres; the roughness is in millimetres, or is Hazen–Williams
/// C.
/// </summary>
internal readonly record struct MappedPipe(double Length, double Bore, double Roughness, double K);

/// <summary>
/// Expresses segments in EPANET's terms: one head-loss formula for the whole file, and a constant k for each pipe.
/// </summary>
internal sealed class PipeMapper(Fluid fluid, PipeLayout[] layouts, bool hasTubes)
{
    /// <summary>The kinematic viscosity that EPANET's VISCOSITY multiplies: 1.1e-5 ft²/s.</summary>
    public const double ReferenceViscosity = 1.1e-5 * 0.3048 * 0.3048;

    /// <summary>EPANET takes no roughness of zero. This one, in millimetres, has no effect.</summary>
    public const double Smooth = 1e-9;

    /// <summary>EPANET takes no pipe of zero length.</summary>
    private const double Shortest = 1e-4;

    private static readonly FrictionModel SmoothPipe = FrictionModel.SwameeJain(Length.Zero);

    public bool UsesHazenWilliams { get; } =
        !hasTubes && layouts.All(layout => layout.Friction is HazenWilliamsFriction);

    /// <summary>
    /// The length of smooth pipe that, by EPANET's rule, loses as much as a length with another friction factor.
    /// </summary>
    public static double MatchedLength(PipeFlow flow, double length, double frictionFactor) =>
        length * frictionFactor / SmoothPipe.FrictionFactor(flow);

    public MappedPipe Map(SolvedPipe profile, int i)
    {
        (FrictionModel friction, MinorLoss insertion) = (profile.Layout.Friction, profile.Layout.InsertionLoss);
        OutletSolution outlet = profile.Outlet(i);
        var flow = new PipeFlow(
            new Conduit(fluid, outlet.SegmentDiameter.Meters),
            outlet.SegmentFlow.CubicMetersPerSecond
        );
        bool moving = flow.Reynolds > 1e-6;
        double length = profile.Pipe.Length(i) + ((insertion as EquivalentLengthLoss)?.Meters ?? 0);
        return new(
            Math.Max(
                ExactRoughness(friction) is null && moving
                    ? MatchedLength(flow, length, outlet.FrictionFactor)
                    : length,
                Shortest
            ),
            flow.Conduit.Diameter,
            ExactRoughness(friction) ?? Smooth,
            insertion is ConstantLoss constant ? constant.K
                : insertion is EquivalentLengthLoss || !moving ? 0
                : outlet.InsertionLoss / flow.DynamicPressure
        );
    }

    /// <summary>How a segment is approximated, if it is.</summary>
    public IEnumerable<string> Notes(SolvedPipe profile, int i)
    {
        if (ExactRoughness(profile.Layout.Friction) is null)
        {
            yield return $"The friction law \"{profile.Layout.Friction.Name}\" is written as smooth Swamee–Jain pipe, with each length matched to its loss.";
        }

        if (profile.Layout.InsertionLoss is not (ConstantLoss or EquivalentLengthLoss))
        {
            yield return $"The insertion loss \"{profile.Layout.InsertionLoss.Name}\" is written as a constant k, matched pipe by pipe.";
        }

        if (profile.Pipe.Length(i) < Shortest)
        {
            yield return "A pipe of no length is written as 0.1 mm long.";
        }
    }

    private double? ExactRoughness(FrictionModel friction) =>
        friction switch
        {
            HazenWilliamsFriction law when UsesHazenWilliams => law.Coefficient,
            SwameeJainFriction { Transition: Transition.Cubic } law => Math.Max(law.Roughness * 1e3, Smooth),
            _ => null,
        };
}
