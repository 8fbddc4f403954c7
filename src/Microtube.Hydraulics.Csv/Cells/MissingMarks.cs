namespace Microtube.Hydraulics.Csv;

/// <summary>The words and dashes that people and programs write where there is no value.</summary>
internal static class MissingMarks
{
    private static readonly HashSet<string> Marks = new(
        "na,n/a,n.a.,#n/a,nan,null,none,nd,n/d,n.d.,s/d,missing,nodata,no data,?,-,--,---,–,—".Split(','),
        StringComparer.OrdinalIgnoreCase
    );

    public static bool IsOne(string text) => Marks.Contains(text) || IsFormulaError(text);

    private static bool IsFormulaError(string text) => text is ['#', .., '!' or '?'];
}
