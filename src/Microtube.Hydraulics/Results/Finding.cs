namespace Microtube.Hydraulics.Results;

/// <summary>One cause of a warning.</summary>
/// <param name="What">
/// One sentence that says what is doubtful, and where. It starts with an ordinary word, or goes on from
/// <see cref="Model"/>.
/// </param>
/// <param name="Advice">One sentence that says what to do, or null where <paramref name="What"/> says that too.</param>
internal sealed record Finding(Phrase What, Phrase? Advice)
{
    private static readonly string[] Ordinals = ["first", "second", "third", "fourth"];

    /// <summary>The subject of its sentence, where that is a model, so that a message can name it once.</summary>
    public Phrase? Model { get; init; }

    /// <summary>The case in which it arose, such as "In period 3".</summary>
    public Phrase? Condition { get; init; }

    /// <summary>A remark on the cases that are not told.</summary>
    public string? Aside { get; init; }

    /// <summary>
    /// Some findings as one message. Those that share their advice are told together, in one sentence for each
    /// condition, and the advice follows once.
    /// </summary>
    public static string Describe(IEnumerable<Finding> findings, UnitSet units)
    {
        List<string> sentences = [];
        foreach (IGrouping<string?, Finding> alike in findings.GroupBy(finding => finding.Advice?.Describe(units)))
        {
            if (alike.Key is null)
            {
                sentences.AddRange(alike.Select(finding => Sentence([finding], named: [], units)));
                continue;
            }

            List<string> named = [];
            foreach (IGrouping<string?, Finding> together in alike.GroupBy(each => each.Condition?.Describe(units)))
            {
                sentences.Add(Sentence([.. together], named, units));
            }

            sentences.Add(alike.Key);
        }

        return string.Join(' ', sentences);
    }

    /// <summary>Tells findings that share a condition.</summary>
    /// <param name="findings">The findings.</param>
    /// <param name="named">The models that have been named so far, to which it adds.</param>
    /// <param name="units">The units.</param>
    private static string Sentence(Finding[] findings, List<string> named, UnitSet units)
    {
        List<string> clauses = [];
        foreach (Finding finding in findings.GroupBy(each => each.Model?.Describe(units)).SelectMany(alike => alike))
        {
            string aside = finding.Aside is null ? "" : $" ({finding.Aside})";
            string clause = finding.Subject(named, units) + finding.What.Describe(units).TrimEnd('.') + aside;
            clauses.Add(clauses.Count == 0 ? clause : GoingOn(clause));
        }

        string condition = findings[0].Condition is { } given ? $"{given.Describe(units)}: " : "";
        return $"{condition}{string.Join("; ", clauses)}.";
    }

    /// <summary>A sentence as a later clause. A word in capitals, such as EPANET, keeps them.</summary>
    private static string GoingOn(string sentence) =>
        sentence is [char first, char second, ..] && !char.IsUpper(second)
            ? char.ToLowerInvariant(first) + sentence[1..]
            : sentence;

    private string Subject(List<string> named, UnitSet units)
    {
        if (Model?.Describe(units) is not { } model)
        {
            return "";
        }

        int place = named.IndexOf(model);
        if (place < 0 || place >= Ordinals.Length)
        {
            named.Add(model);
            return $"The model {model} ";
        }

        return named.Count == 1 ? "The same model " : $"The {Ordinals[place]} model ";
    }
}
