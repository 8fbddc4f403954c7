using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The part of a <see cref="PipeLayout"/> that one call of <c>Of</c> or <c>Then</c> laid.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class LayoutSection
{
    private readonly PipeSection _section;

    internal LayoutSection(PipeSection section) => _section = section;

    /// <summary>Its bore.</summary>
    public Length InnerDiameter => Length.FromMeters(_section.Bore);

    /// <summary>What its pipe is sold as, or null where it was given by its bore alone.</summary>
    public string? PipeName => _section.Name;

    /// <summary>Its number of outlets.</summary>
    public int OutletCount => _section.Count;

    /// <summary>Their spacing, or null where their positions were listed.</summary>
    public Length? Spacing => _section.Gaps is null ? Length.FromMeters(_section.Spacing) : null;

    /// <summary>The outlets and the bore.</summary>
    public override string ToString() => $"{Say.Count(OutletCount, "outlet")} on {Say.Bore(_section.Bore)}";
}
