using System.IO.Compression;
using Microtube.Hydraulics.Csv;

namespace Microtube.Hydraulics.Tests.Csv;

public class WorkbookTests
{
    private static readonly Xlsx.Sheet Notes = new(
        "Notes",
        [
            ["Tested on Tuesday"],
        ]
    );
    private static readonly Xlsx.Sheet North = new(
        "North",
        [
            ["Emitter", "Flow (L/h)"],
            [1, 1.234],
            [2, "2,5"],
        ]
    );
    private static readonly Xlsx.Sheet South = new(
        "South",
        [
            ["Flow (L/h)"],
            [4],
        ]
    );

    [Theory]
    [InlineData("synthetic-bench.xlsx")]
    [InlineData("synthetic-bench.xls")]
    public void A_workbook_gives_what_its_text_gives(string name) =>
        Assert.Equal(
            Calibration.FitTests.Bench.Readings.Select(reading => reading.Flow.Value),
            Sheet(name).ReadTubeReadings().Select(reading => reading.Flow.Value)
        );

    [Fact]
    public void The_one_sheet_that_fits_is_read_and_its_numbers_are_never_ambiguous()
    {
        CsvFile file = CsvFile.Load(Xlsx.Of(Notes, North));

        Assert.Equal(
            [1.234, 2.5],
            file.WithDecimalSeparator(',').ReadFlows().Select(flow => Math.Round(flow.LitersPerHour, 9))
        );
        SheetAccount account = file.Explain(sheet => sheet.ReadFlows());
        Assert.Equal("North", account.Sheet);
        Assert.Contains(account.PassedOver, part => part is { Part: SheetPart.Sheet, Text: "Notes" });
    }

    [Fact]
    public void Several_sheets_that_fit_are_listed_and_one_can_be_named()
    {
        CsvFile file = CsvFile.Load(Xlsx.Of(Notes, North, South));

        Assert.Contains("\"North\", \"South\" all have", Assert.Throws<CsvDataException>(file.ReadFlows).Message);
        Assert.Single(file.WithSheet("south").ReadFlows());
        Assert.Contains(
            "\"Notes\", \"North\"",
            Assert.Throws<CsvDataException>(file.WithSheet("East").ReadFlows).Message
        );
        Assert.Contains("None of the sheets", Assert.Throws<CsvDataException>(file.ReadTerrain).Message);
    }

    [Fact]
    public void A_merged_cell_holds_for_all_its_rows_and_a_fault_names_its_sheet()
    {
        object[][] rows =
        [
            ["Pressure (kPa)", "Flow (L/h)"],
            [10, 1],
            [null, 1.1],
            [20, 2],
        ];

        Assert.Equal(
            [10, 10, 20],
            CsvFile
                .Load(Xlsx.Of(new Xlsx.Sheet("A", rows, "A2:A3")))
                .ReadEmitterReadings()
                .Select(reading => reading.Pressure.Kilopascals)
        );
        CsvDataException error = Assert.Throws<CsvDataException>(
            CsvFile.Load(Xlsx.Of(new Xlsx.Sheet("A", rows))).ReadEmitterReadings
        );
        Assert.Equal(("A", 3), (error.Sheet, error.Row));
    }

    [Fact]
    public void A_small_file_that_unpacks_past_the_limit_is_refused_before_it_is_unpacked()
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create, leaveOpen: true))
        {
            using Stream entry = archive.CreateEntry("xl/workbook.xml", CompressionLevel.Fastest).Open();
            byte[] megabyte = new byte[1_000_000];
            Array.ForEach(new int[101], _ => entry.Write(megabyte));
        }

        packed.Position = 0;
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains("100 MB when unpacked", Assert.Throws<CsvDataException>(() => CsvFile.Load(packed)).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5_000_000);
    }

    [Theory]
    [InlineData("synthetic-bench.xlsx")]
    [InlineData("synthetic-bench.xls")]
    public void A_workbook_cut_short_is_refused(string name)
    {
        byte[] whole = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "sheets", name));

        Assert.Contains(
            "damaged",
            Assert.Throws<CsvDataException>(() => CsvFile.Load(new MemoryStream(whole[..(whole.Length / 2)]))).Message
        );
    }
}
