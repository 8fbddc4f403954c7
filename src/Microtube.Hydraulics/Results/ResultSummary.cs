namespace Microtube.Hydraulics.Results;

/// <summary>
/// What a result shows of itself, as plain text that is not yet laid out or escaped. Its wording may change from
/// release to release.
/// </summary>
public sealed class ResultSummary
{
    internal ResultSummary(Summary summary)
    {
        Title = summary.Title;
        Facts = [.. summary.Facts.Select(fact => KeyValuePair.Create(fact.Name, fact.Value))];
        Tables = [.. summary.Tables.Select(table => new ResultTable(table))];
    }

    /// <summary>Its title.</summary>
    public string Title { get; }

    /// <summary>Its headline figures, by name.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Facts { get; }

    /// <summary>Its tables, whole.</summary>
    public IReadOnlyList<ResultTable> Tables { get; }

    /// <summary>The title.</summary>
    public override string ToString() => Title;
}
