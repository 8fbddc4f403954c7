namespace Microtube.Hydraulics;

/// <summary>What a parameter measures, which gives it its unit in a project file.</summary>
internal enum Dimension
{
    None,
    Distance,
    Bore,
    Area,
    Flow,
    Pressure,
}

/// <summary>
/// One number of a built-in model, named as its factory names it. One that is optional is infinite where it is left
/// out.
/// </summary>
internal sealed record ModelParameter(string Name, Dimension Dimension = Dimension.None, bool IsOptional = false);

/// <summary>
/// A built-in model, as a name and the numbers that make one. Both are part of the project file's format.
/// </summary>
internal sealed class ModelKind(string name, Func<double[], Correlation>? make, params ModelParameter[] parameters)
{
    public string Name => name;

    public ModelParameter[] Parameters => parameters;

    /// <summary>The first version of the project file that has it.</summary>
    public int FileVersion { get; init; } = 1;

    /// <summary>Whether numbers alone make one. Otherwise it holds a table or tubing.</summary>
    public bool IsNumeric => make is not null;

    public Correlation Make(double[] values) => make!(values);

    public ModelRecipe With(params double[] values) => new(this, new(values));
}

/// <summary>All that a built-in model was made from.</summary>
internal sealed record ModelRecipe(ModelKind Kind, ValueList<double> Values)
{
    /// <summary>What is no number: a table, tubing, or a friction law's transition.</summary>
    public object? Rest { get; init; }
}
