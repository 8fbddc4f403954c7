using Microtube.Hydraulics.Emitters;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Where an outlet's tube sits, and how much of the pipe's pressure it spends on its rise.</summary>
internal readonly record struct TubePlace(TubeSite Site, double Rise);

/// <summary>The place of some tubing at every outlet of a network, when the outlets give some flows.</summary>
internal sealed class TubePlaces
{
    private readonly Network _network;
    private readonly Tubing _tubing;
    private readonly double[]? _celsius;

    public TubePlaces(Network network, Tubing tubing, ReadOnlySpan<double> flows)
    {
        _network = network;
        _tubing = tubing;
        _celsius = network.TemperaturesAt(flows);
    }

    public TubePlace this[int outlet]
    {
        get
        {
            Job.CheckCancelled(outlet);
            int lateralIndex = _network.LateralOf(outlet);
            Lateral lateral = _network.AllLaterals[lateralIndex];
            TubeSite site = lateral.SiteOf(_tubing, outlet - _network.OutletStarts[lateralIndex]);
            if (_celsius is not null)
            {
                site = site with { Fluid = site.Fluid.WarmedTo(_celsius[outlet]) };
            }

            return new(site, lateral.CompiledLine.Pipe.Rise);
        }
    }
}
