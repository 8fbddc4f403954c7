namespace Microtube.Hydraulics.Maps;

/// <summary>What the rows of a <see cref="FieldPlan"/> are coloured by.</summary>
public enum PlanColor
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>Each outlet's flow.</summary>
    Flow,

    /// <summary>The pressure in the pipe at each outlet.</summary>
    Pressure,

    /// <summary>The length of each outlet's microtube.</summary>
    CutLength,
}
