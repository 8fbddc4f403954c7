using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Epanet;

/// <summary>
/// An outlet as EPANET takes it: an emitter, a fixed demand or a thin pipe. The note says how it is approximated, if it
/// is.
/// </summary>
internal readonly record struct MappedEmitter(
    double Coefficient = 0,
    double Demand = 0,
    MappedPipe? Tube = null,
    string? Note = null
);

/// <summary>Expresses emitters in EPANET's terms, which allow one exponent for the whole file.</summary>
internal sealed class EmitterMapper
{
    /// <summary>EPANET's iterations cope with exponents from here to 1.</summary>
    private const double LeastExponent = 0.1;

    public EmitterMapper(NetworkSolution solution)
    {
        var all = solution.Network.AllLaterals.SelectMany(lateral =>
            Enumerable.Range(0, lateral.OutletCount).Select(i => (lateral, i))
        );
        HasTubes = all.Any(at => at.lateral.Emitters[at.i] is TubeEmitter { Tubing.Model: EnergyBalanceModel });
        Exponent = all.Select(at => ExponentOf(at.lateral, at.i))
            .Where(x => x is >= LeastExponent and <= 1)
            .CountBy(x => x)
            .OrderByDescending(count => count.Value)
            .Select(count => count.Key)
            .FirstOrDefault(0.5);
    }

    public bool HasTubes { get; }

    /// <summary>The exponent that most outlets have.</summary>
    public double Exponent { get; }

    public MappedEmitter Map(LateralSolution line, int i)
    {
        Emitter emitter = line.Lateral.Emitters[i];
        double flow = line.FlowsInCubicMetersPerSecond[i];
        double weight = line.Fluid.Weight;
        double pressure = line.EmitterPressure(i);
        double exponent = ExponentOf(line.Lateral, i);
        double atOneMeter = line.Lateral.CompiledLine.Outlets.Flow(i, 0, weight);
        string name = emitter is TubeEmitter cut ? cut.Tubing.Model.Name : emitter.Name;
        return emitter is TubeEmitter { Tubing.Model: EnergyBalanceModel model } tube
                ? MapTube(tube, model, new(new Conduit(line.Fluid, tube.Tubing.Bore), flow))
            : emitter == Emitter.Plugged ? default
            : exponent == Exponent ? new(atOneMeter)
            : exponent < LeastExponent
            || (emitter is CompensatingEmitter regulated && pressure >= regulated.MinimumPressure)
            || (flow > 0 && pressure < 1e-3)
                ? new(
                    Demand: flow,
                    Note: $"\"{name}\" is written as a fixed demand where its flow hardly follows its pressure."
                )
            : new(
                flow > 0 ? flow / Math.Pow(pressure / weight, Exponent)
                    : pressure > 1e-3 ? 0
                    : atOneMeter,
                Note: Invariant($"\"{name}\" is written as an emitter of exponent {Exponent:G6}, matched to its flow.")
            );
    }

    /// <summary>The exponent of an emitter that is a true power law, and otherwise NaN.</summary>
    private static double ExponentOf(Lateral lateral, int i) =>
        lateral.Emitters[i] switch
        {
            PowerLawEmitter { RatedFlow: > 0 } dripper => dripper.Exponent,
            TubeEmitter { Tubing.Model: PowerLawTubeModel model } tube => model
                .LawAt(lateral.SiteOf(tube.Tubing, i))
                .PressureExponent,
            _ => double.NaN,
        };

    /// <summary>A pipe to a reservoir loses its exit velocity only if its k says so, hence k + 1.</summary>
    private static MappedEmitter MapTube(TubeEmitter tube, EnergyBalanceModel model, PipeFlow flow)
    {
        bool laminar = flow.Reynolds <= Physics.LaminarLimit;
        double length = laminar
            ? tube.Meters
            : PipeMapper.MatchedLength(flow, tube.Meters, FrictionModel.Blasius().FrictionFactor(flow));
        return new(
            Tube: new(length, tube.Tubing.Bore, PipeMapper.Smooth, model.EntranceLoss + 1),
            Note: laminar
                ? null
                : "A microtube above Re 2000 is written as smooth Swamee–Jain pipe, with its length matched to its loss."
        );
    }
}
