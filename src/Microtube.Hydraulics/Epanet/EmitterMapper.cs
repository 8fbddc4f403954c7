using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Epanet;

/// <summary>
/// An outlet as EPANET takes it: an emitter, a fixed demand or a thin pipe. The note says how it is approximated, if it
/// is.
/// </summary>
internal readonly record struct MappedEmitter(
    double Coefficient = 0,
    double Demand = 0,
    MappedPipe? Tube = null,
    Phrase? Note = null
);

/// <summary>Expresses emitters in EPANET's terms, which allow one exponent for the whole file.</summary>
internal sealed class EmitterMapper
{
    /// <summary>EPANET's iterations cope with exponents from here to 1.</summary>
    private const double LeastExponent = 0.1;

    private const double UsualExponent = 0.5;

    /// <summary>No emitter coefficient can be matched at a pressure, in pascals, as low as this.</summary>
    private const double NoPressure = 1e-3;

    private static readonly Phrase TurbulentTube =
        $"A microtube above Re 2000 is written as smooth Swamee–Jain pipe, with its length matched to its loss.";

    private static readonly Phrase CoiledOrWarmedTube =
        $"A coiled or warmed microtube is written as a straight one, with its length matched to its loss.";

    private readonly Notes _asDemand = new(name =>
        $"\"{name}\" is written as a fixed demand where its flow hardly follows its pressure."
    );
    private readonly Notes _asMatched;

    public EmitterMapper(NetworkSolution solution)
    {
        _asMatched = new(name =>
            $"\"{name}\" is written as an emitter of exponent {Exponent:G6}, matched to its flow."
        );
        IEnumerable<SolvedEmitter> outlets = SolvedEmitter.AllOf(solution);
        HasTubes = solution.Network.HasAny(emitter => emitter is TubeEmitter { Tubing.Model: EnergyBalanceModel });
        Exponent = outlets
            .Select(ExponentOf)
            .Where(exponent => exponent is >= LeastExponent and <= 1)
            .CountBy(exponent => exponent)
            .OrderByDescending(tally => tally.Value)
            .Select(tally => tally.Key)
            .FirstOrDefault(UsualExponent);
    }

    public bool HasTubes { get; }

    /// <summary>The exponent that most outlets have.</summary>
    public double Exponent { get; }

    public MappedEmitter Map(SolvedEmitter outlet)
    {
        Emitter emitter = outlet.Emitter;
        if (emitter is TubeEmitter { Tubing.Model: EnergyBalanceModel model } tube)
        {
            return MapTube(outlet, tube, model);
        }

        if (emitter == Emitter.Plugged || emitter == Emitter.Missing)
        {
            return default;
        }

        if (DatasheetCheck.IsShut(outlet))
        {
            return new(Demand: outlet.Flow, Note: _asDemand.On(emitter));
        }

        if (ExponentOf(outlet) == Exponent && emitter.Opening == 0)
        {
            return new(Coefficient: FlowAtOneMeter(outlet));
        }

        Correlation approximated = emitter is TubeEmitter cut ? cut.Tubing.Model : emitter;
        if (HardlyFollowsPressure(outlet))
        {
            return new(Demand: outlet.Flow, Note: _asDemand.On(approximated));
        }

        return new(MatchedCoefficient(outlet), Note: _asMatched.On(approximated));
    }

    /// <summary>The exponent of an emitter that is a true power law, and otherwise NaN.</summary>
    private static double ExponentOf(SolvedEmitter outlet) =>
        outlet.Emitter switch
        {
            PowerLawEmitter { RatedFlow: > 0 } dripper => dripper.Exponent,
            TubeEmitter { Tubing.Model: PowerLawTubeModel model } tube => model
                .LawAt(outlet.Line.Lateral.SiteOf(tube.Tubing, outlet.Index))
                .PressureExponent,
            _ => double.NaN,
        };

    private static bool HardlyFollowsPressure(SolvedEmitter outlet)
    {
        bool isRegulating =
            outlet.Emitter is CompensatingEmitter { Exponent: < LeastExponent } dripper
            && outlet.EmitterPressure >= dripper.MinimumPressure;
        bool runsOnNothing = outlet.Flow > 0 && outlet.EmitterPressure < NoPressure;
        return ExponentOf(outlet) < LeastExponent || isRegulating || runsOnNothing;
    }

    private static double FlowAtOneMeter(SolvedEmitter outlet) =>
        outlet.Emitter.Compile(outlet.Fluid, outlet.LateralBore).Flow(outlet.Fluid.Weight);

    /// <summary>A pipe to a reservoir loses its exit velocity only if its k says so, hence k + 1.</summary>
    private static MappedEmitter MapTube(SolvedEmitter outlet, TubeEmitter tube, EnergyBalanceModel model)
    {
        var pipe = new MappedPipe(tube.Meters, tube.Tubing.Bore, PipeMapper.Smooth, model.EntranceLoss + 1);
        TubeSite site = outlet.SiteOf(tube);

        // EPANET has the inlet's water throughout.
        var flow = new PipeFlow(new Conduit(outlet.Line.Fluid, site.Bore), outlet.Flow);
        bool isPlain = !site.IsWound(tube.Meters) && outlet.Line.Heating.IsNone;
        if (!outlet.IsWet || (isPlain && flow.Reynolds <= Physics.LaminarLimit))
        {
            return new(Tube: pipe);
        }

        double friction = model.PressureFor(site, outlet.Flow, tube.Meters) - model.PressureFor(site, outlet.Flow, 0);
        double factor = friction / flow.DynamicPressure.Pascals / (tube.Meters / site.Bore);
        return new(
            Tube: pipe with
            {
                Length = PipeMapper.MatchedLength(flow, tube.Meters, factor),
            },
            Note: isPlain ? TurbulentTube : CoiledOrWarmedTube
        );
    }

    private double MatchedCoefficient(SolvedEmitter outlet)
    {
        if (outlet.Flow > 0)
        {
            return outlet.Flow / Math.Pow(outlet.EmitterPressure / outlet.Fluid.Weight, Exponent);
        }

        bool isShut = outlet.EmitterPressure > NoPressure;
        return isShut ? 0 : FlowAtOneMeter(outlet);
    }
}
