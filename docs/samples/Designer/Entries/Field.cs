namespace Designer.Entries;

/// <summary>One thing that the page asks for.</summary>
/// <param name="Id">Its name in the page, in the browser's storage and in the project file.</param>
/// <param name="Label">What the user reads.</param>
/// <param name="Example">Its text in the bucket kit that the page opens on.</param>
public record Field(string Id, string Label, string Example)
{
    public string? Hint { get; init; }
}

/// <summary>A number, with its example and its limits in metric units.</summary>
public sealed record NumberField(string Id, string Label, string Example, Measure Measure, double Least, double Most)
    : Field(Id, Label, Example)
{
    public bool IsWhole { get; init; }
}

/// <summary>One of a few options. The first is the example.</summary>
public sealed record ChoiceField(string Id, string Label, params (string Value, string Label)[] Options)
    : Field(Id, Label, Options[0].Value);
