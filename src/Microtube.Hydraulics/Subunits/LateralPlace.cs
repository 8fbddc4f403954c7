using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Subunits;

/// <summary>A lateral of a block, and where it joins the manifold.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class LateralPlace
{
    internal LateralPlace(Lateral lateral, int takeOffNumber, ManifoldSide side)
    {
        Lateral = lateral;
        TakeOffNumber = takeOffNumber;
        Side = side;
    }

    /// <summary>The lateral.</summary>
    public Lateral Lateral { get; }

    /// <summary>Its take-off, counted from 1 at the manifold's start.</summary>
    public int TakeOffNumber { get; }

    /// <summary>The side that it leaves from.</summary>
    public ManifoldSide Side { get; }

    /// <summary>The take-off and the side.</summary>
    public override string ToString() =>
        Invariant($"take-off {TakeOffNumber}{(Side == ManifoldSide.Opposite ? ", opposite" : "")}");
}
