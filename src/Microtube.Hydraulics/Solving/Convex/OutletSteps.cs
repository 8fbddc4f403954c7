using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// The emitters' part of one iteration, in vectors. Flow × shortfall and room × surplus are zero at the answer. Their
/// sum is the gap, and each iteration aims them at a smaller share of it, which keeps every flow inside its bounds.
/// </summary>
internal sealed class OutletSteps<T>(
    FlatNetwork network,
    OutletState state,
    LinkState links,
    LinearNetwork linear,
    PooledArrays arrays
)
    where T : struct, IReal<T>
{
    /// <summary>Nothing goes more than this share of the way to its bound in one step.</summary>
    private const double ToBound = 0.995;

    /// <summary>
    /// So that one emitter does not hold up thousands, a bold step goes this many times as far as the nearest bound.
    /// Those that would cross theirs stop short on their own.
    /// </summary>
    private const double Boldness = 1.5;

    /// <summary>A careful step is never whole, so that it cannot go back and forth across a corner of a law.</summary>
    private const double CarefulShare = 0.8;

    /// <summary>The least share of the gap that an iteration aims at.</summary>
    private const double LeastAim = 1e-3;

    // Two points of a law give no chord if they are within this share in flow, and so many resolutions in pressure.
    private const double SameFlow = 1e-9;
    private const double SamePressure = 4;

    /// <summary>A law that is level is taken to rise by this share of its flow, which keeps its slope finite.</summary>
    private const double LeastRise = 1e-15;

    /// <summary>The least aim, in resolutions. Far past any answer, it only keeps the gap from underflow.</summary>
    private const double LeastProduct = 1e-70;

    /// <summary>
    /// On level ground a dry tail has no flow and no shortfall either. The predictor only halves both, so where both
    /// fall the corrector goes this many times as far as Mehrotra's.
    /// </summary>
    private const double TailHaste = 2.5;

    private readonly int _count = network.EmitterCount;
    private readonly double _bounds = 2 * Spans.Sum(state.Weights.AsSpan(0, network.EmitterCount));

    // Each flow changes by its demand, plus its conductance times the change in its head.
    private readonly double[] _conductances = arrays.Take();
    private readonly double[] _demands = arrays.Take();

    // What the two products are aimed at.
    private readonly double[] _lowAims = arrays.Take();
    private readonly double[] _highAims = arrays.Take();

    // What a whole step would change the flow and the two multipliers by. The aims have served by then.
    private double[] FlowChanges => linear.Demands;
    private double[] ShortfallChanges => _lowAims;
    private double[] SurplusChanges => _highAims;

    /// <summary>Makes every emitter linear, with both products aimed at zero.</summary>
    public void Linearise(double resolution)
    {
        network.PressuresFor(state.Flows, state.Needs);
        SetPressuresInside();
        state.Probe.Ask();
        SetConductances(resolution);
    }

    /// <summary>Takes the solved predictor, and sets the demands of the corrector.</summary>
    public void Correct(double resolution, bool isBold)
    {
        Outlook predicted = LookAhead();
        double flowShare = Math.Min(1 / predicted.FlowReach, 1);
        double multiplierShare = Math.Min(1 / predicted.MultiplierReach, 1);
        double left = predicted.GapAfter(flowShare, multiplierShare) / predicted.Gap;
        double aim = Math.Clamp(left * left * left, LeastAim, 1) * predicted.Gap / _bounds;
        Aim(Math.Max(aim, resolution * LeastProduct), Math.Min(flowShare, multiplierShare), isBold ? TailHaste : 1);
    }

    /// <summary>Moves along the solved corrector. Returns the shares of it that flows and multipliers took.</summary>
    public (double Flows, double Multipliers) Move(bool isBold)
    {
        double reach = isBold ? Boldness : ToBound;
        double most = isBold ? 1 : CarefulShare;
        Outlook corrected = LookAhead();
        double flowShare = Math.Min(reach / corrected.FlowReach, most);
        double multiplierShare = Math.Min(reach / corrected.MultiplierReach, most);
        Move(flowShare, multiplierShare);
        return (flowShare, multiplierShare);
    }

    /// <summary>The pressure that is left to each emitter's law, once the multipliers have had their part.</summary>
    [MethodImpl(Hot.Loop)]
    private void SetPressuresInside()
    {
        for (int i = 0; i < _count; i += T.Width)
        {
            T inside = Seen(i) + T.Load(state.Shortfalls, i) - T.Load(state.Surpluses, i);
            T.Store(T.Max(T.Min(inside, T.Load(state.Tops, i)), T.Load(state.Openings, i)), state.Probe.Pressures, i);
        }
    }

    /// <summary>
    /// A law is taken as its chord, from the point at the emitter's flow to that at its pressure. Unlike a tangent, a
    /// chord sees a jump or a level stretch that lies between them, and it becomes the tangent as they meet.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private void SetConductances(double resolution)
    {
        for (int i = 0; i < _count; i += T.Width)
        {
            T flow = T.Load(state.Flows, i);
            T need = T.Load(state.Needs, i);
            T inside = T.Load(state.Probe.Pressures, i);
            T flowApart = T.Abs(T.Min(T.Load(state.Probe.Flows, i), T.Load(state.Caps, i)) - flow);
            T pressureApart = T.Abs(inside - need);
            T chord = pressureApart / T.MulAdd(flow, LeastRise, flowApart);

            // At either end of a law, the multiplier stands for its slope.
            T fromEnds = T.Min(inside - T.Load(state.Openings, i), T.Load(state.Tops, i) - inside);
            T steepest = need / (flow * LeastRise);
            T tangent = T.IfLess(0.0, fromEnds, T.Min(1.0 / (T.Load(state.Probe.Slopes, i) + Hot.Tiny), steepest), 0.0);
            T ifFlowsMeet = T.IfLess(pressureApart, SamePressure * resolution, tangent, chord);
            T ofLaw = T.IfLess(flowApart, flow * SameFlow, ifFlowsMeet, chord);

            T ofLow = (T.Load(state.Shortfalls, i) + resolution) / flow;
            T ofHigh = T.Load(state.Surpluses, i) / T.Load(state.Rooms, i);
            T conductance = IfOpen(i, 1.0 / (ofLaw + ofLow + ofHigh));
            T demand = IfOpen(i, conductance * (Seen(i) - need));
            T.Store(conductance, _conductances, i);
            T.Store(conductance, linear.Conductances, i);
            SetDemand(i, demand, lowAim: 0.0, highAim: 0.0);
        }
    }

    /// <param name="aim">What each product is aimed at, for each unit of weight.</param>
    /// <param name="trust">The share of the predictor's second-order term that it would have met.</param>
    /// <param name="haste">The factor on that term where it takes a product further down.</param>
    [MethodImpl(Hot.Loop)]
    private void Aim(double aim, double trust, double haste)
    {
        for (int i = 0; i < _count; i += T.Width)
        {
            T change = T.Load(FlowChanges, i);
            T lowTerm = 0.0 - (change * T.Load(ShortfallChanges, i));
            T highTerm = change * T.Load(SurplusChanges, i);
            T centre = T.Load(state.Weights, i) * aim;
            T lowAim = T.MulAdd(lowTerm, T.IfLess(lowTerm, 0.0, haste, trust), centre);
            T highAim = T.MulAdd(highTerm, T.IfLess(highTerm, 0.0, haste, trust), centre);
            T perFlow = 1.0 / T.Load(state.Flows, i);
            T push = (lowAim * perFlow) - (highAim / T.Load(state.Rooms, i));
            SetDemand(i, IfOpen(i, T.MulAdd(T.Load(_conductances, i), push, T.Load(_demands, i))), lowAim, highAim);
            T.Store(T.IfLess(0.0, T.Load(state.Weights, i), change * perFlow, -1.0), state.Trends, i);
        }
    }

    /// <summary>Works out the changes of the step that has just been solved for.</summary>
    [MethodImpl(Hot.Loop)]
    private Outlook LookAhead()
    {
        T flowReach = Hot.Tiny;
        T multiplierReach = Hot.Tiny;
        T gap = 0.0;
        T byFlows = 0.0;
        T byMultipliers = 0.0;
        T byBoth = 0.0;
        for (int i = 0; i < _count; i += T.Width)
        {
            T flow = T.Load(state.Flows, i);
            T room = T.Load(state.Rooms, i);
            T shortfall = T.Load(state.Shortfalls, i);
            T surplus = T.Load(state.Surpluses, i);
            T low = IfOpen(i, flow * shortfall);
            T high = IfOpen(i, room * surplus);

            // A product's two factors change by shares that add up to its aim over itself, less one.
            T perLow = IfOpen(i, 1.0 / low);
            T perHigh = IfOpen(i, 1.0 / high);
            T change = IfOpen(
                i,
                T.MulAdd(T.Load(_conductances, i), T.Load(linear.HeadChanges, i), T.Load(_demands, i))
            );
            T flowFall = 0.0 - (change * shortfall * perLow);
            T roomFall = change * surplus * perHigh;
            T shortfallFall = IfOpen(i, 1.0 - flowFall - (T.Load(_lowAims, i) * perLow));
            T surplusFall = IfOpen(i, 1.0 - roomFall - (T.Load(_highAims, i) * perHigh));
            T.Store(change, FlowChanges, i);
            T.Store(0.0 - (shortfallFall * shortfall), ShortfallChanges, i);
            T.Store(0.0 - (surplusFall * surplus), SurplusChanges, i);

            flowReach = T.Max(flowReach, T.Max(flowFall, roomFall));
            multiplierReach = T.Max(multiplierReach, T.Max(shortfallFall, surplusFall));
            gap += low + high;
            byFlows -= T.MulAdd(low, flowFall, high * roomFall);
            byMultipliers -= T.MulAdd(low, shortfallFall, high * surplusFall);
            byBoth += T.MulAdd(low * flowFall, shortfallFall, high * roomFall * surplusFall);
        }

        return new(
            Hot.Greatest(flowReach),
            Hot.Greatest(multiplierReach),
            T.Sum(gap),
            T.Sum(byFlows),
            T.Sum(byMultipliers),
            T.Sum(byBoth)
        );
    }

    [MethodImpl(Hot.Loop)]
    private void Move(double flowShare, double multiplierShare)
    {
        for (int i = 0; i < _count; i += T.Width)
        {
            T flow = T.Load(state.Flows, i);
            T room = T.Load(state.Rooms, i);
            T change = T.Min(T.Max(T.Load(FlowChanges, i) * flowShare, flow * -ToBound), room * ToBound);
            T.Store(T.IfLess(0.0, change, T.Min(flow + change, T.Load(state.Caps, i)), flow + change), state.Flows, i);
            T.Store(room - change, state.Rooms, i);
            MoveMultiplier(i, state.Shortfalls, T.Load(ShortfallChanges, i) * multiplierShare);
            MoveMultiplier(i, state.Surpluses, T.Load(SurplusChanges, i) * multiplierShare);
        }
    }

    [MethodImpl(Hot.Inline)]
    private static void MoveMultiplier(int i, double[] multipliers, T change)
    {
        T multiplier = T.Load(multipliers, i);
        T.Store(multiplier + T.Max(change, multiplier * -ToBound), multipliers, i);
    }

    [MethodImpl(Hot.Inline)]
    private void SetDemand(int i, T demand, T lowAim, T highAim)
    {
        T.Store(demand, _demands, i);
        T.Store(demand, linear.Demands, i);
        T.Store(lowAim, _lowAims, i);
        T.Store(highAim, _highAims, i);
    }

    [MethodImpl(Hot.Inline)]
    private T Seen(int i) => T.Load(links.Heads, i) - T.Load(network.Levels, i);

    /// <summary>Zero for a shut emitter, and past the last one.</summary>
    [MethodImpl(Hot.Inline)]
    private T IfOpen(int i, T value) => T.IfLess(0.0, T.Load(state.Weights, i), value, 0.0);

    /// <summary>
    /// How many times over a whole step would cross the nearest bound of a flow and of a multiplier, and the terms of
    /// the gap along it.
    /// </summary>
    private readonly record struct Outlook(
        double FlowReach,
        double MultiplierReach,
        double Gap,
        double ByFlows,
        double ByMultipliers,
        double ByBoth
    )
    {
        public double GapAfter(double flowShare, double multiplierShare) =>
            Gap + (flowShare * ByFlows) + (multiplierShare * (ByMultipliers + (flowShare * ByBoth)));
    }
}
