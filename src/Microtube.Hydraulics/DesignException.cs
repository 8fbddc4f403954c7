using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics;

/// <summary>No design meets what was asked.</summary>
public sealed class DesignException : HydraulicsException
{
    internal DesignException(Phrase phrase, int? outletNumber = null, Pressure? requiredInletPressure = null)
        : base(phrase)
    {
        OutletNumber = outletNumber;
        RequiredInletPressure = requiredInletPressure;
    }

    /// <summary>The outlet at fault, counted from 1 at the inlet, or null where no single outlet is.</summary>
    public int? OutletNumber { get; }

    /// <summary>An inlet pressure at which the design succeeds, or null where more pressure is not the cure.</summary>
    public Pressure? RequiredInletPressure { get; }
}
