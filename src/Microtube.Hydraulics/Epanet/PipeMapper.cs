using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Epanet;

/// <summary>
/// A pipe as EPANET takes it. The length and bore are in metres; the roughness is in millimetres, or is Hazen–Williams
/// C.
/// </summary>
internal readonly record struct MappedPipe(double Length, double Bore, double Roughness, double LossCoefficient);

/// <summary>
/// Expresses segments in EPANET's terms: one head-loss formula for the whole file, and a constant k for each pipe.
/// </summary>
internal sealed class PipeMapper(PipeLayout[] layouts, bool hasTubes)
{
    /// <summary>The kinematic viscosity that EPANET's VISCOSITY multiplies: 1.1e-5 ft²/s.</summary>
    public const double ReferenceViscosity = 1.1e-5 * 0.3048 * 0.3048;

    /// <summary>
    /// EPANET takes no roughness of zero, and saves it to four decimals. This is the least, in millimetres.
    /// </summary>
    public const double Smooth = 1e-4;

    /// <summary>EPANET takes no pipe of zero length.</summary>
    private const double Shortest = 1e-4;

    private const double PlasticC = 150;

    /// <summary>Below this Reynolds number the water is still, and there is no loss to match.</summary>
    private const double Still = 1e-6;

    private static readonly FrictionModel SmoothPipe = FrictionModel.SwameeJain(Length.FromMillimeters(Smooth));
    private static readonly Phrase NoLength = $"A pipe of no length is written as {Say.Bore(Shortest, "G1")} long.";

    private static readonly Phrase Warmed =
        $"EPANET has one viscosity, so pipes whose water warms or cools have their lengths matched to their loss.";

    private readonly Notes _friction = new(name =>
        $"The friction law \"{name}\" is written as smooth Swamee–Jain pipe, with each length matched to its loss."
    );
    private readonly Notes _insertion = new(name =>
        $"The insertion loss \"{name}\" is written as a constant k, matched pipe by pipe."
    );

    public bool UsesHazenWilliams { get; } =
        !hasTubes && layouts.All(layout => layout.Friction is HazenWilliamsFriction);

    /// <summary>
    /// The length of smooth pipe that, by EPANET's rule, loses as much as a length with another friction factor.
    /// </summary>
    public static double MatchedLength(PipeFlow flow, double length, double frictionFactor) =>
        length * frictionFactor / SmoothPipe.FrictionFactor(flow);

    public MappedPipe Map(SolvedPipe pipe, int segment)
    {
        OutletSolution outlet = pipe.Outlet(segment);
        var flow = new PipeFlow(pipe.Pipe.Law(segment).Conduit, Math.Abs(pipe.SegmentFlow(segment)));
        MinorLoss insertion = InsertionAt(pipe, segment);
        double? roughness = ExactRoughness(pipe);

        double length = pipe.Pipe.Length(segment) + ((insertion as EquivalentLengthLoss)?.Meters ?? 0);
        if (roughness is null && flow.Reynolds > Still)
        {
            length = MatchedLength(flow, length, outlet.FrictionFactor);
        }

        double lossCoefficient = insertion switch
        {
            ConstantLoss constant => constant.K,
            EquivalentLengthLoss => 0,
            _ => flow.Reynolds > Still ? outlet.InsertionLoss / flow.DynamicPressure : 0,
        };
        return new(Math.Max(length, Shortest), flow.Conduit.Diameter, roughness ?? Smooth, lossCoefficient);
    }

    /// <summary>A pipe that has no friction worth counting.</summary>
    public MappedPipe Connector(double bore, double lossCoefficient) =>
        new(Shortest, bore, UsesHazenWilliams ? PlasticC : Smooth, lossCoefficient);

    /// <summary>How a segment is approximated, if it is.</summary>
    public IEnumerable<Phrase> NotesAt(SolvedPipe pipe, int segment)
    {
        PipeLayout layout = pipe.Layout;
        if (pipe.Pipe.Warmth is not null)
        {
            yield return Warmed;
        }

        if (ExactRoughness(pipe) is null && pipe.Pipe.Warmth is null)
        {
            yield return _friction.On(layout.Friction);
        }

        if (InsertionAt(pipe, segment) is not (ConstantLoss or EquivalentLengthLoss))
        {
            yield return _insertion.On(layout.InsertionLoss);
        }

        if (pipe.Pipe.Length(segment) < Shortest)
        {
            yield return NoLength;
        }
    }

    private static MinorLoss InsertionAt(SolvedPipe pipe, int segment)
    {
        bool leadsToOpenEnd = pipe.Layout.Data.ExitLoss is not null && segment == pipe.Pipe.Count - 1;
        return leadsToOpenEnd ? MinorLoss.None : pipe.Layout.InsertionLoss;
    }

    private double? ExactRoughness(SolvedPipe pipe) =>
        pipe.Layout.Friction switch
        {
            HazenWilliamsFriction law when UsesHazenWilliams => law.Coefficient,
            SwameeJainFriction { Transition: Transition.Cubic } law when pipe.Pipe.Warmth is null => Math.Max(
                law.Roughness * 1e3,
                Smooth
            ),
            _ => null,
        };
}
