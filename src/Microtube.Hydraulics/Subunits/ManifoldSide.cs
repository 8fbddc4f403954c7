namespace Microtube.Hydraulics.Subunits;

/// <summary>The side of the manifold that a lateral leaves from.</summary>
public enum ManifoldSide
{
    /// <summary>The side that every take-off has a lateral on.</summary>
    Main,

    /// <summary>The other side.</summary>
    Opposite,
}
