namespace Microtube.Hydraulics.Laterals;

/// <summary>The value of each variable at one place where a model is used, or NaN where it has none.</summary>
internal readonly record struct ModelUse(double Flow, double Viscosity)
{
    public double Reynolds { get; init; } = double.NaN;

    public double Bore { get; init; } = double.NaN;

    public double TubeLength { get; init; } = double.NaN;

    public double Pressure { get; init; } = double.NaN;

    public double LateralBore { get; init; } = double.NaN;

    public double RelativeRoughness { get; init; } = double.NaN;

    public double ObstructionIndex { get; init; } = double.NaN;

    public double this[ModelVariable variable] =>
        variable switch
        {
            ModelVariable.Reynolds => Reynolds,
            ModelVariable.InnerDiameter => Bore,
            ModelVariable.TubeLength => TubeLength,
            ModelVariable.Flow => Flow,
            ModelVariable.Pressure => Pressure,
            ModelVariable.Viscosity => Viscosity,
            ModelVariable.LateralDiameter => LateralBore,
            ModelVariable.RelativeRoughness => RelativeRoughness,
            _ => ObstructionIndex,
        };
}
