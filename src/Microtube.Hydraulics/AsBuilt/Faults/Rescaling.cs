using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>
/// Gives all of a network's tubes another bore, and all its drippers another flow, each by one factor.
/// </summary>
internal sealed class Rescaling(double bore, double drippers)
{
    private readonly Dictionary<Tubing, Tubing> _tubings = [];
    private readonly Dictionary<Emitter, Emitter> _drippers = new(ReferenceEqualityComparer.Instance);

    public static bool IsTube(Emitter emitter) => emitter is TubeEmitter;

    public static bool IsDripper(Emitter emitter) => !IsTube(emitter) && !IsShut(emitter);

    public static bool IsShut(Emitter emitter) => emitter is PowerLawEmitter { RatedFlow: 0 };

    public Network Of(Network network)
    {
        Func<Lateral, Lateral> changed = Network.OnceForEach<Lateral>(lateral => lateral.With(Of(lateral.EmitterList)));
        return network.WithLaterals(index => changed(network.AllLaterals[index]), network.Design);
    }

    private EmitterList Of(EmitterList emitters) =>
        emitters switch
        {
            SameEmitter same => new SameEmitter(Of(same.Emitter), same.Count),
            CutTubes tubes => new CutTubes(Of(tubes.Tubing), tubes.Lengths.ToArray()),
            _ => new ListedEmitters([.. emitters.Select(Of)]),
        };

    private Tubing Of(Tubing tubing) =>
        _tubings.TryGetValue(tubing, out Tubing? known)
            ? known
            : _tubings[tubing] = tubing.WithInnerDiameter(Length.FromMeters(bore * tubing.Bore));

    private Emitter Of(Emitter emitter)
    {
        if (emitter is TubeEmitter tube)
        {
            return new TubeEmitter(Of(tube.Tubing), tube.Meters);
        }

        if (drippers == 1 || IsShut(emitter))
        {
            return emitter;
        }

        return _drippers.TryGetValue(emitter, out Emitter? known) ? known : _drippers[emitter] = OfDripper(emitter);
    }

    /// <summary>A built-in dripper stays of its kind, so that it can be saved and exported.</summary>
    private Emitter OfDripper(Emitter dripper)
    {
        const string Flow = "flow";
        if (dripper.Parameters.TryGetValue(Flow, out double flow))
        {
            return dripper.WithParameter(Flow, drippers * flow);
        }

        Emitter open =
            dripper is TableEmitter
                ? Emitter.FromTable(dripper.TablePoints.Select(point => (point.Pressure, point.Flow * drippers)))
                : new ScaledEmitter(dripper, drippers);
        return open.WithOpeningPressure(Pressure.FromPascals(dripper.Opening));
    }

    /// <summary>A user's own dripper, times a factor.</summary>
    [JsonConverter(typeof(HydraulicJsonConverter))]
    private sealed class ScaledEmitter(Emitter own, double factor)
        : Emitter(Invariant($"{own.GivenName} × {factor:G4}"), own.Source, own.Validity)
    {
        private readonly Emitter _open = own.WithOpeningPressure(Pressure.Zero);

        protected override VolumeFlow ComputeFlow(Pressure pressure, Fluid fluid) =>
            _open.FlowAt(pressure, fluid) * factor;
    }
}
