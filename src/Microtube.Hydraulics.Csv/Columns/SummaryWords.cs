namespace Microtube.Hydraulics.Csv;

/// <summary>
/// The words, in English, Portuguese and Spanish, by which a summary is passed over without asking. A summary under any
/// other word is found by its place or its value, and refused.
/// </summary>
internal static class SummaryWords
{
    private static readonly HashSet<string> Certain = WordsOf(
        "total totals subtotal grandtotal sum mean average avg "
            + "median stdev stdevp sd std deviation variance cv du cu eu "
            + "uniformity variation christiansen dulq qvar qavg qmean qmin qmax "
            + "soma media mediana desvio dp variancia uniformidade variacao cuc cud cue totais "
            + "suma promedio desviacion varianza uniformidad variacion totales"
    );

    /// <summary>Words that also name places and conditions.</summary>
    private static readonly HashSet<string> Doubtful = WordsOf(
        "min max minimum maximum lowest highest range count quarter quartile nominal rated target overall standard "
            + "minimo minima maximo maxima medio amplitude quartil menores rango cuartil cuarto padrao estandar geral"
    );

    private static readonly HashSet<string> Fillers = WordsOf(
        "grand error erro dev coefficient coef distribution emission low lq "
            + "all value tipica coeficiente distribuicao distribucion general valor"
    );

    private static readonly HashSet<string> Places = WordsOf(
        "first last start end middle mid inlet tail head spare extra new old control "
            + "inicio fim final meio primeiro ultimo primero fin centro"
    );

    /// <summary>Whether a label says that it is a summary, and nothing else.</summary>
    public static bool IsSummary(string label)
    {
        string[] words = Heading.Words(Heading.Parse(label, 0).Title);
        bool IsKnown(string word) =>
            Certain.Contains(word) || Doubtful.Contains(word) || Fillers.Contains(word) || ColumnKind.IsKnownWord(word);

        // "CU 3" or "SD1" is the name of a plot, but "Total 1" and "Average, lateral 2" are not.
        bool hasLongWord = words.Any(word => word.Length > 2 && Certain.Contains(word));
        return words.Any(Certain.Contains)
            && words.All(word => IsKnown(word) || (hasLongWord && char.IsDigit(word[0])));
    }

    /// <summary>Whether a label has any word that a summary might.</summary>
    public static bool Suggests(string label) =>
        Heading.Words(label).Any(word => Certain.Contains(word) || Doubtful.Contains(word));

    /// <summary>Whether a label names an outlet among numbered ones, as "4b" and "last" do.</summary>
    public static bool NamesPlace(string label)
    {
        string[] words = Heading.Words(label);
        bool hasSuffix =
            words.Length is 1 or 2 && char.IsDigit(label[0]) && !label.Contains('%', StringComparison.Ordinal);
        return hasSuffix || words.Any(Places.Contains);
    }

    private static HashSet<string> WordsOf(string words) => [.. words.Split(' ')];
}
