using System.Text.RegularExpressions;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// The units of what is sold by length, such as "gpm/100 ft" and "EUR per m", which are too many to list. Each method
/// takes a unit as a key, and gives its size in SI units, or null.
/// </summary>
internal static partial class PerLengthUnits
{
    public static bool IsOne(string key) => (OfFlow(key) ?? OfPrice(key) ?? OfRollPrice(key)) is not null;

    public static double? OfFlow(string key)
    {
        Match unit = PerLength().Match(key);
        return unit.Success ? UnitTable.Flow.FindScale(unit.Groups["amount"].Value)?.Invoke(1) / MetersIn(unit) : null;
    }

    /// <summary>Prices stay in their own currency, whose sign is no part of a key.</summary>
    public static double? OfPrice(string key)
    {
        Match unit = PerLength().Match(key);
        string currency = unit.Groups["amount"].Value;
        bool isPrice = currency.Length == 0 || (unit.Groups["per"].Success && Currency().IsMatch(currency));
        return unit.Success && isPrice ? 1 / MetersIn(unit) : null;
    }

    public static double? OfRollPrice(string key) => Currency().IsMatch(PerRoll().Replace(key, "")) ? 1 : null;

    /// <summary>A price without the sign or the code of its currency.</summary>
    public static string WithoutCurrency(string cell) => CurrencyInCell().Replace(cell, "");

    private static double MetersIn(Match unit)
    {
        int count = unit.Groups["count"].Value switch
        {
            "100" => 100,
            "1000" => 1000,
            _ => 1,
        };
        return UnitTable.Length.FindScale(unit.Groups["length"].Value)!(count);
    }

    [GeneratedRegex(
        "^(?<amount>.*?)(?<per>/|per|por)?(?<count>1000?)?(?<length>m|meters?|metres?|metros?|ft|foot|feet|')(?:-1)?$"
    )]
    private static partial Regex PerLength();

    [GeneratedRegex("(?:/|per|por)?(?:roll|coil|rolo|rollo)$")]
    private static partial Regex PerRoll();

    /// <summary>A code such as "eur", or what is left of "R$" or "US$".</summary>
    [GeneratedRegex("^(?:[a-z]{3}|r|us|a|c|nz)?$")]
    private static partial Regex Currency();

    [GeneratedRegex(@"^(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3})\s*(?=[0-9.,])|(?<=[0-9])\s*(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3})$")]
    private static partial Regex CurrencyInCell();
}
