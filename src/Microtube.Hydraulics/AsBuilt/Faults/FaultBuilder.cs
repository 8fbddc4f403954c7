using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>
/// Makes the network that a hypothesis describes, of ordinary parts and with the design's outlets, so that it can be
/// solved, saved and exported like any other. A pinch is one narrow segment, a clog a weaker emitter, and a leak an
/// orifice that stands for itself and for the emitter at its outlet.
/// </summary>
internal sealed class FaultBuilder(Baseline design)
{
    private const double OrificeExponent = 0.5;
    private const double NarrowestPinch = 0.02;
    private const int RescaledKept = 4;

    /// <summary>
    /// A fit comes back to the same few bores, and on a block each takes longer to compile than to solve.
    /// </summary>
    private readonly Queue<(double Bore, double Drippers, Network Network)> _rescaled = new();

    /// <exception cref="ArgumentException">
    /// No network can be so, as where a footer could not climb the slope.
    /// </exception>
    public Network Build(Hypothesis hypothesis)
    {
        Network network = Rescaled(hypothesis);
        foreach ((int fault, FaultSite site) in hypothesis.Sites.Index())
        {
            double size = hypothesis.SizeOf(fault);
            network = site.Kind switch
            {
                FaultKind.Pinch => WithBore(network, site.Pipe, site.Index, PinchedBore(site, size)),
                FaultKind.Leak => WithLeak(network, site, size),
                FaultKind.Clog => WithClog(network, site.OutletIn(network), size),
                _ when site.IsOnManifold => Tilting.AlongManifold((Subunit)network, site.Sign * size),
                _ => Tilting.AlongLaterals(network, site.Sign * size),
            };
        }

        return network;
    }

    /// <summary>The design with the hypothesis's bore and drippers, and none of its faults.</summary>
    public Network Rescaled(Hypothesis hypothesis)
    {
        double bore = hypothesis.Values[Hypothesis.Bore];
        double drippers = hypothesis.Values[Hypothesis.Drippers];
        if (bore == 0 && drippers == 0)
        {
            return design.Network;
        }

        if (_rescaled.FirstOrDefault(kept => kept.Bore == bore && kept.Drippers == drippers).Network is { } known)
        {
            return known;
        }

        if (_rescaled.Count == RescaledKept)
        {
            _rescaled.Dequeue();
        }

        Network rescaled = new Rescaling(Math.Exp(bore), Math.Exp(drippers)).Of(design.Network);
        _rescaled.Enqueue((bore, drippers, rescaled));
        return rescaled;
    }

    private static Network WithLateral(Network network, int changed, Lateral lateral) =>
        network.WithLaterals(index => index == changed ? lateral : network.AllLaterals[index], network.Design);

    private static Network WithEmitter(Network network, int outlet, Emitter emitter)
    {
        int lateral = network.LateralOf(outlet);
        int number = outlet - network.OutletStarts[lateral] + 1;
        return WithLateral(network, lateral, network.AllLaterals[lateral].WithEmitterAt(number, emitter));
    }

    private static Network WithBore(Network network, int pipe, int segment, double bore)
    {
        LayoutData data = network.LayoutOf(pipe).Data;
        double[] bores = [.. data.Bores()];
        bores[segment] = bore;
        var layout = new PipeLayout(data.WithBores(bores), nameof(bore));
        return pipe == SolvedParts.Manifold
            ? ((Subunit)network).WithManifold(layout)
            : WithLateral(network, pipe, network.AllLaterals[pipe].On(layout));
    }

    private static Emitter PowerLaw(double flow, double pressure, double exponent) =>
        Emitter.PowerLaw(VolumeFlow.FromCubicMetersPerSecond(flow), Pressure.FromPascals(pressure), exponent);

    /// <summary>
    /// A leak in the manifold is at the first outlet beyond its take-off, behind pipe of the manifold's bore.
    /// </summary>
    private Network WithLeak(Network network, FaultSite site, double leak)
    {
        int outlet = site.OutletIn(network);
        SolvedEmitter place = design.Solution.EmitterAt(outlet);
        double flow = place.FlowOf(network.EmitterOf(outlet)) + leak;
        Network leaking = WithEmitter(network, outlet, PowerLaw(flow, place.EmitterPressure, OrificeExponent));
        if (!site.IsOnManifold)
        {
            return leaking;
        }

        SolvedSegment segment = design.Solution.SegmentAt(site.Pipe, site.Index);
        return WithBore(leaking, network.LateralOf(outlet), segment: 0, segment.Pipe.Pipe.Bore(segment.Index));
    }

    private Network WithClog(Network network, int outlet, double lost)
    {
        const double SteepestExponent = 10;
        SolvedEmitter place = design.Solution.EmitterAt(outlet);
        double flow = (1 - lost) * place.FlowOf(network.EmitterOf(outlet));
        double exponent = Math.Clamp(design.ExponentOf(outlet), 0, SteepestExponent);
        return WithEmitter(
            network,
            outlet,
            flow > 0 ? PowerLaw(flow, place.EmitterPressure, exponent) : Emitter.Plugged
        );
    }

    /// <summary>
    /// The bore in which a segment loses so much more at the design's flow. Loss goes as the bore to a power between −4
    /// and −5, so each step gains a digit. Their number is fixed, which keeps the bore smooth in the loss.
    /// </summary>
    private double PinchedBore(FaultSite site, double extraLoss)
    {
        const int Steps = 5;
        const double BoreExponent = 4.5;
        SolvedSegment segment = design.Solution.SegmentAt(site.Pipe, site.Index);
        double full = segment.Pipe.Pipe.Bore(segment.Index);

        double LossIn(double bore)
        {
            var section = new PipeSection(bore, Count: 1, segment.Pipe.Pipe.Length(segment.Index));
            LayoutData alone = segment.Pipe.Layout.Data with
            {
                Sections = [section],
                LeadIn = null,
                Ground = Ground.Level,
            };
            return alone.Compile(design.Network.Fluid).Loss(segment: 0, Math.Abs(segment.Flow));
        }

        double wanted = LossIn(full) + extraLoss;
        double pinched = full;
        for (int step = 0; step < Steps; step++)
        {
            double next = pinched * Math.Pow(LossIn(pinched) / wanted, 1 / BoreExponent);
            pinched = Math.Clamp(next, NarrowestPinch * full, full);
        }

        return pinched;
    }
}
