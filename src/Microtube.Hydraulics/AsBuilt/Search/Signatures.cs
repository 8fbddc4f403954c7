using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>
/// How a small fault at one site moves each reading, in standard deviations for each unit of its size.
/// </summary>
internal sealed record Signature(FaultSite Site, double FullSize, double[] Effects);

/// <summary>
/// The signatures of faults at any number of sites, from one solve for each reading. A network is reciprocal: drawing
/// water at a reading lowers the pressure at a site as much as a leak at the site lowers it at the reading, and adds as
/// much flow to a segment as a pinch there takes pressure from the reading. Warming water makes that approximate.
/// Signatures only propose; real solves decide.
/// </summary>
internal sealed class Signatures(Baseline design, Reading[] readings)
{
    /// <summary>
    /// A compensating dripper is given this exponent, so that a fault that starves it is proposed too.
    /// </summary>
    private const double LeastExponent = 0.1;

    private const double ExtraDraw = 0.25;
    private const double ExtraPressure = 0.01;
    private const double ExtraSlope = 1e-4;

    private readonly double[] _weights = Array.ConvertAll(readings, reading => WeightOf(design, reading));

    /// <summary>Each has so many effects, of which those past the readings are zero.</summary>
    public Signature[] Of(IEnumerable<FaultSite> sites, int length)
    {
        Signature[] all = [.. sites.Select(site => new Signature(site, site.FullSizeIn(design), new double[length]))];
        Signature[] inPipes = Array.FindAll(all, signature => signature.Site.CanMove);
        double[] atRest = Array.ConvertAll(inPipes, signature => Felt(design.Solution, signature.Site));
        CompiledNetwork own = design.Network.Compiled.WithOwnEmitters();
        for (int row = 0; row < readings.Length; row++)
        {
            Job.CheckCancelled();
            if (Probe(own, readings[row]) is not (NetworkSolution probed, double scale))
            {
                continue;
            }

            for (int i = 0; i < inPipes.Length; i++)
            {
                inPipes[i].Effects[row] = _weights[row] * scale * (Felt(probed, inPipes[i].Site) - atRest[i]);
            }
        }

        foreach (Signature signature in all.Where(signature => !signature.Site.CanMove))
        {
            Action<Signature> fill = signature.Site.Kind == FaultKind.Clog ? FillClog : FillSlope;
            fill(signature);
        }

        return all;
    }

    /// <summary>Standard deviations of a reading for each unit of the pressure at it, or of a meter's flow.</summary>
    private static double WeightOf(Baseline design, Reading reading)
    {
        if (reading.Kind != ReadingKind.Catch)
        {
            return 1 / reading.DeviationAt(design.Solution.Raw.InletFlow);
        }

        SolvedEmitter emitter = design.Solution.EmitterAt(reading.Index);
        if (!emitter.IsWet || emitter.EmitterPressure <= 0)
        {
            return 0;
        }

        double exponent = Math.Max(design.ExponentOf(reading.Index), LeastExponent);
        return exponent * emitter.Flow / emitter.EmitterPressure / reading.DeviationAt(emitter.Flow);
    }

    /// <summary>
    /// The quantity at a site that answers a probe: the pressure, or the flow that a pinch would hinder.
    /// </summary>
    private double Felt(NetworkSolution solution, FaultSite site)
    {
        SolvedSegment segment = solution.SegmentAt(site.Pipe, site.Index);
        if (site.Kind == FaultKind.Leak)
        {
            return segment.EndPressure;
        }

        return -Math.Sign(design.Solution.SegmentAt(site.Pipe, site.Index).Flow) * segment.Flow;
    }

    /// <summary>A solution with a small change at a reading, and one over that change.</summary>
    private (NetworkSolution Solution, double Scale)? Probe(CompiledNetwork own, Reading reading)
    {
        if (reading.Kind == ReadingKind.Meter)
        {
            double boost = ExtraPressure * design.Inlet;
            return (design.SolveChanged(own, boost), 1 / boost);
        }

        if (reading.IsAtInlet || WetOutletNear(reading) is not { } outlet)
        {
            return null;
        }

        int lateral = design.Network.LateralOf(outlet);
        ref double flowScale = ref own.Laterals[lateral].Outlets.FlowScales[
            outlet - design.Network.OutletStarts[lateral]
        ];
        double before = flowScale;
        flowScale *= 1 + ExtraDraw;
        NetworkSolution probed = design.SolveChanged(own, boost: 0);
        flowScale = before;
        return (probed, 1 / (ExtraDraw * design.FlowOf(outlet)));
    }

    private int? WetOutletNear(Reading reading)
    {
        Network network = design.Network;
        bool isAtTakeOff = reading.Kind == ReadingKind.TakeOffGauge;
        int outlet = isAtTakeOff ? network.OutletAt(SolvedParts.Manifold, reading.Index) : reading.Index;
        int lateral = network.LateralOf(outlet);
        return Enumerable
            .Range(network.OutletStarts[lateral], network.AllLaterals[lateral].OutletCount)
            .Where(near => design.FlowOf(near) > 0)
            .Cast<int?>()
            .MinBy(near => Math.Abs(near!.Value - outlet));
    }

    private void FillClog(Signature clog)
    {
        int outlet = clog.Site.OutletIn(design.Network);
        int row = Array.FindIndex(readings, reading => reading.Kind == ReadingKind.Catch && reading.Index == outlet);
        clog.Effects[row] = -design.FlowOf(outlet) / readings[row].DeviationAt(design.FlowOf(outlet));
    }

    private void FillSlope(Signature slope)
    {
        var model = new LineModel(design, readings: [], unknowns: default);
        if (model.Try(Hypothesis.AsDesigned.With(slope.Site, ExtraSlope)) is not { } tilted)
        {
            return;
        }

        foreach ((int row, Reading reading) in readings.Index())
        {
            double Read(NetworkSolution solution) =>
                reading.Kind == ReadingKind.Meter ? solution.Raw.InletFlow : solution.PressureAt(reading);
            slope.Effects[row] = _weights[row] * (Read(tilted.Solution) - Read(design.Solution)) / ExtraSlope;
        }
    }
}
