using System.Globalization;
using FsCheck.Xunit;
using Microtube.Hydraulics.Csv;

namespace Microtube.Hydraulics.Tests.Csv;

/// <summary>Known flows, laid out at random as people lay them out, come back exactly or are refused.</summary>
public class LayoutProperties
{
    private static readonly string[] SummaryLabels =
    [
        "Mean",
        "Average flow",
        "Média",
        "Promedio",
        "Total",
        "Mittelwert",
        "Moyenne",
        "x̄",
        "",
    ];

    [Property(MaxTest = 1500)]
    public void Flows_come_back_exactly_or_are_refused(Draw draw) => IsRead(draw);

    [Fact]
    public void Most_layouts_are_read() =>
        Assert.InRange(Enumerable.Range(0, 300).Count(seed => IsRead(new Draw(seed))), 210, 300);

    /// <summary>Whether a random sheet is read and not refused. It asserts that what is read is right.</summary>
    private static bool IsRead(Draw draw)
    {
        int width = draw.OneOf(1, 1, draw.Whole(2, 6));
        double[][] flows =
        [
            .. Enumerable
                .Range(0, draw.Whole(5, 12))
                .Select(_ => Enumerable.Range(0, width).Select(_ => Math.Round(draw.Uniform(2, 4), 2)).ToArray()),
        ];
        bool unitsInCells = width == 1 && draw.Chance(0.15);
        Func<int, object> label = draw.OneOf<Func<int, object>>(
            row => row + 1,
            row => $"E{row + 1}",
            row => $"Plant {(char)('A' + row)}"
        );

        List<object[]> rows =
        [
            .. draw.OneOf<object[][]>(
                [],
                [
                    ["Field test, block 3"],
                    [],
                ]
            ),
            .. HeaderOf(draw, width, unitsInCells),
        ];
        foreach ((int index, double[] row) in flows.Index())
        {
            rows.Add([
                label(index),
                .. row.Select(flow => unitsInCells ? FormattableString.Invariant($"{flow} L/h") : (object)flow),
                draw.OneOf("", "ok", "\""),
            ]);
        }

        if (draw.Chance(0.5))
        {
            string name = draw.OneOf(SummaryLabels);
            double Summary(int column) =>
                name == "Total"
                    ? Math.Round(flows.Sum(row => row[column]), 2)
                    : Math.Round(flows.Average(row => row[column]), 5);
            rows.Add([name, .. Enumerable.Range(0, width).Select(column => (object)Summary(column))]);
        }

        try
        {
            IEnumerable<double> read = Save(draw, rows).ReadFlows().Select(flow => Math.Round(flow.LitersPerHour, 9));
            Assert.True(
                read.SequenceEqual(flows.SelectMany(row => row)),
                string.Join(" / ", rows.Select(row => string.Join('|', row)))
            );
            return true;
        }
        catch (CsvDataException)
        {
            return false;
        }
    }

    private static object[][] HeaderOf(Draw draw, int width, bool unitsInCells)
    {
        string flow = draw.OneOf(
            "Flow (L/h)",
            "Vazão [L/h]",
            "Flow Rate Q [l/h]",
            "flow_lph",
            "q /L h-1",
            "Ｆｌｏｗ（Ｌ／ｈ）"
        );
        object[] blanks = [.. Enumerable.Repeat("", width - 1)];
        object[] Counted(string stem) =>
            [.. Enumerable.Range(1, width).Select(number => stem.Length == 0 ? number : (object)$"{stem} {number}")];
        if (width == 1)
        {
            return unitsInCells
                ?
                [
                    ["Emitter", "Flow", "Note"],
                ]
                : draw.OneOf<object[][]>(
                    [
                        ["Emitter", flow, "Note"],
                    ],
                    [
                        ["Emitter", "Flow", "Note"],
                        ["", "(L/h)", ""],
                    ]
                );
        }

        return draw.OneOf<object[][]>(
            [
                ["Emitter", flow, .. blanks, "Note"],
            ],
            [
                ["", flow, .. blanks, ""],
                ["Emitter", .. Counted(draw.OneOf("", "Hose")), "Note"],
            ],
            [
                ["Position", flow, .. blanks, "Note"],
                ["", .. Counted(draw.OneOf("", "Lateral")), ""],
            ],
            [
                ["Emitter", .. Counted("Q").Select(name => $"{name} (L/h)"), "Note"],
            ]
        );
    }

    private static CsvFile Save(Draw draw, List<object[]> rows)
    {
        if (draw.Chance(0.2))
        {
            return CsvFile.Load(Xlsx.Of(new Xlsx.Sheet("Field", rows)));
        }

        char delimiter = draw.OneOf(',', ';', '\t');
        CultureInfo culture =
            delimiter != ',' && draw.Chance(0.5) ? CultureInfo.GetCultureInfo("pt-BR") : CultureInfo.InvariantCulture;
        string Written(object cell)
        {
            string text = Convert.ToString(cell, culture);
            return text.Contains(delimiter) ? $"\"{text}\"" : text;
        }

        return CsvFile.FromText(
            string.Join(draw.OneOf("\n", "\r\n"), rows.Select(row => string.Join(delimiter, row.Select(Written))))
        );
    }
}
