using System.Globalization;
using System.Text.RegularExpressions;
using Microtube.Hydraulics.Csv;

namespace Microtube.Hydraulics.Tests.Csv;

/// <summary>What a file reads as, in round numbers, and what comes of following the advice of a refusal.</summary>
internal static class Readings
{
    private const string Call = @"With\w+\((?:""[^""]*""|[^""()…])*\)";

    /// <summary>A text whose rows are parted by " / ".</summary>
    public static CsvFile Text(string rows) => CsvFile.FromText(rows.Replace(" / ", "\n"));

    public static double[] Flows(CsvFile file) =>
        [.. file.ReadFlows().Select(flow => Math.Round(flow.LitersPerHour, 9))];

    /// <summary>Kilopascals, and litres an hour.</summary>
    public static (double, double)[] Pairs(CsvFile file) =>
        [
            .. file.ReadEmitterReadings()
                .Select(reading =>
                    (Math.Round(reading.Pressure.Kilopascals, 9), Math.Round(reading.Flow.LitersPerHour, 6))
                ),
        ];

    public static (double, double)[] Ground(CsvFile file) =>
        [
            .. file.ReadTerrain()
                .Select(point => (Math.Round(point.Distance.Meters, 9), Math.Round(point.Elevation.Meters, 9))),
        ];

    /// <summary>The refusal of a reading, whose cause and advice for the file must name no call.</summary>
    public static CsvDataException Refusal(Func<object> read)
    {
        CsvDataException error = Assert.Throws<CsvDataException>(read);
        Assert.DoesNotMatch("With[A-Z]|Without[A-Z]|Read[A-Z]|CsvColumn", error.Cause + error.AdviceForFile);
        Assert.Equal($"{error.Cause} {error.Advice}".TrimEnd(), error.Message);
        return error;
    }

    /// <summary>Each call, or chain of calls, that a refusal spells out in full.</summary>
    public static string[] CallsIn(CsvDataException error) =>
        [.. Regex.Matches(error.Advice, $@"{Call}(\.{Call})*").Select(match => match.Value)];

    /// <summary>The file, with calls made on it just as they are written.</summary>
    public static CsvFile Following(this CsvFile file, params string[] calls) =>
        Regex.Matches(string.Concat(calls), Call).Aggregate(file, (before, call) => Invoke(before, call.Value));

    private static CsvFile Invoke(CsvFile file, string call)
    {
        string name = call[..call.IndexOf('(')];
        object[] given =
        [
            .. Regex.Matches(call[name.Length..], @"""[^""]*""|'.'|[\w.]+").Select(match => Argument(match.Value)),
        ];
        if (name == nameof(CsvFile.WithoutRows))
        {
            return file.WithoutRows(given.Cast<int>());
        }

        System.Reflection.MethodInfo method = typeof(CsvFile).GetMethod(name);
        IEnumerable<object> defaults = method
            .GetParameters()
            .Skip(given.Length)
            .Select(parameter => parameter.DefaultValue);
        return (CsvFile)method.Invoke(file, [.. given, .. defaults]);
    }

    private static object Argument(string text) =>
        text[0] switch
        {
            '"' => text.Trim('"'),
            '\'' => text[1],
            'C' => Enum.Parse<CsvColumn>(text.Split('.')[1]),
            _ => int.Parse(text, CultureInfo.InvariantCulture),
        };
}
