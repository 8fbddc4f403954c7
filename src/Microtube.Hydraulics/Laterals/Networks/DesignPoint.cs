namespace Microtube.Hydraulics.Laterals;

/// <summary>What microtubes were sized for.</summary>
/// <param name="Inlet">The pressure at the inlet, or zero where no one pressure there was sized for.</param>
/// <param name="Flows">On a lateral, the flow of each outlet, whether or not they differ.</param>
internal sealed record DesignPoint(double Inlet, double[]? Flows)
{
    /// <summary>
    /// On a lateral that was sized as a part of a block or a farm, the pressure at the inlet of that.
    /// </summary>
    public double? InletOfWhole { get; private init; }

    /// <summary>That of a lateral which has some of the outlets of a block or a farm.</summary>
    public DesignPoint OfLateral(Range outlets) => new(Inlet: 0, Flows?[outlets]) { InletOfWhole = Inlet };

    public bool Equals(DesignPoint? other) => Inlet == other?.Inlet && Flows.AsSpan().SequenceEqual(other.Flows);

    public override int GetHashCode() => Inlet.GetHashCode();
}
