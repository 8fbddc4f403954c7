namespace Microtube.Hydraulics;

/// <summary>A variable that bounds where a model holds.</summary>
public enum ModelVariable
{
    /// <summary>The Reynolds number in the pipe or tube that the model describes.</summary>
    Reynolds,

    /// <summary>The bore of the pipe or tube that the model describes, in m.</summary>
    InnerDiameter,

    /// <summary>The length of a microtube, in m.</summary>
    TubeLength,

    /// <summary>The flow, in m³/s.</summary>
    Flow,

    /// <summary>The pressure that an emitter sees, in Pa.</summary>
    Pressure,

    /// <summary>The fluid's dynamic viscosity, in Pa·s.</summary>
    Viscosity,

    /// <summary>The bore of the lateral that an emitter sits in, in m.</summary>
    LateralDiameter,

    /// <summary>Roughness over bore.</summary>
    RelativeRoughness,

    /// <summary>The obstruction index of an emitter in its pipe.</summary>
    ObstructionIndex,
}
