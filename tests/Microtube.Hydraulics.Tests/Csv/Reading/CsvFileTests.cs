using System.Globalization;
using System.Text;
using FsCheck.Xunit;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Csv;

public class CsvFileTests
{
    private const string Header = "Length (m),Pressure (kPa),Flow (L/h),Temperature (°C)\n";

    private static readonly Column[] Lengths =
    [
        new("Length", "m", reading => reading.Length.Meters),
        new("Length", "cm", reading => reading.Length.Meters * 100),
        new("Length", "mm", reading => reading.Length.Meters * 1e3),
        new("Length", "in", reading => reading.Length.Meters / 0.0254),
    ];

    private static readonly Column[] Pressures =
    [
        new("Pressure", "kPa", reading => reading.Pressure.Pascals / 1e3),
        new("Pressure", "bar", reading => reading.Pressure.Pascals / 1e5),
        new("Pressure", "psi", reading => reading.Pressure.Pascals / 6894.757293168),
        new("Pressure", "m of head", reading => reading.Pressure.Pascals / 9806.65),
        new("Pressure", "m.c.a.", reading => reading.Pressure.Pascals / 9806.65),
    ];

    private static readonly Column[] Flows =
    [
        new("Flow", "L/h", reading => reading.Flow.LitersPerHour),
        new("Flow", "lph", reading => reading.Flow.LitersPerHour),
        new("Flow", "mL/min", reading => reading.Flow.LitersPerHour / 0.06),
        new("Flow", "gph", reading => reading.Flow.LitersPerHour / 3.785411784),
        new("Flow", "m³/h", reading => reading.Flow.LitersPerHour / 1e3),
        new("Flow", "m3 h-1", reading => reading.Flow.LitersPerHour / 1e3),
    ];

    private static readonly Column[] Temperatures =
    [
        new("Temperature", "°C", reading => reading.Fluid.Temperature.Value.DegreesCelsius),
        new("Temperature", "F", reading => (reading.Fluid.Temperature.Value.DegreesCelsius * 1.8) + 32),
    ];

    [Property(MaxTest = 300)]
    public void One_table_saved_in_any_way_gives_the_same_readings(Draw draw)
    {
        IReadOnlyList<TubeReading> truth = Calibration.FitTests.Bench.Readings;
        Column[] inOrder =
        [
            draw.OneOf(Lengths),
            draw.OneOf(Pressures),
            draw.OneOf(Flows),
            draw.OneOf(Temperatures),
            new("Sample", "-", _ => 7),
        ];
        Column[] columns = [.. inOrder.OrderBy(_ => draw.Uniform(0, 1))];
        string text = WriteInAnyWay(draw, columns, truth);
        Encoding encoding = draw.OneOf(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1);
        byte[] preamble = draw.Chance(0.5) ? encoding.GetPreamble() : [];
        using var stream = new MemoryStream([.. preamble, .. encoding.GetBytes(text)]);

        IReadOnlyList<TubeReading> read = InCulture("pt-BR", () => CsvFile.Load(stream).ReadTubeReadings());
        Assert.Equal(truth.Count, read.Count);
        Assert.All(truth.Zip(read), pair =>
            Assert.All(columns, column => Near(column.Value(pair.First), column.Value(pair.Second), 1e-9))
        );
    }

    [Theory]
    [InlineData("Length,Pressure (kPa),Flow (L/h),Temperature (C)\n1,2,3,4", 1, "Length", "unit is missing")]
    [InlineData("Length (m),Pressure (L/h),Flow (L/h),Temperature (C)\n1,2,3,4", 1, "Pressure (L/h)", "not known")]
    [InlineData("Length (m),Pressure (kPa),Flow (L/h)\n1,2,3", 1, "Temperature", "WithFluid")]
    [InlineData(
        "Length (m),Pressure (kPa),Flow (L/h),Flow (gph),Temperature (C)\n1,2,3,4,5",
        1,
        "Flow (gph)",
        "could both"
    )]
    [InlineData("Title\n\n" + Header + "1,2,3,20\n\n1,2,n/a,20", 6, "Flow (L/h)", "\"n/a\" is not a number")]
    [InlineData(Header + "1,,3,20", 2, "Pressure (kPa)", "empty")]
    [InlineData(Header + "1,2,3", 2, "Temperature (°C)", "empty")]
    [InlineData(Header + "1,2,NaN,20", 2, "Flow (L/h)", "not a number")]
    [InlineData(Header + "1,2,1e999,20", 2, "Flow (L/h)", "not a number")]
    [InlineData(Header + "1,2,-3,20", 2, "Flow (L/h)", "more than zero")]
    [InlineData(Header + "1,2,3,75", 2, "Temperature (°C)", "0 to 60")]
    [InlineData(Header + "1,\"1,250\",3.5,20", 2, "Pressure (kPa)", "ambiguous")]
    [InlineData(Header + "0,3,4,9,1,20", 2, null, "decimal commas")]
    [InlineData(Header + "1,2,3,20\n0,3,4,9,", 3, null, "5 cells")]
    [InlineData(Header, 1, null, "no rows")]
    [InlineData("1,2,3,20\n" + Header + "1,2,3,20", 1, null, "above the header")]
    [InlineData("Length (m);Pressure (Pa);Flow (L/h);Temperature (C)\n1;4.900;2;20", 2, "Pressure (Pa)", "ambiguous")]
    [InlineData("Length (m);Pressure (Pa);Flow (L/h);Temperature (C)\n0,5;4.900;2;20", 2, "Pressure (Pa)", "ambiguous")]
    [InlineData(
        "Length (m),Pressure (kPa),Flow (L/h),Temperature (C),Note\n1,2,3,20,\"bent\n1,4,6,20,ok",
        2,
        "Note",
        "quotation mark"
    )]
    [InlineData(
        "Length (m),Pressure (kPa),Flow (L/h),Temperature (C),Note\n1,2,3,20,\n,,,,lost",
        3,
        "Length (m)",
        "empty"
    )]
    [InlineData(Header + "1,\"1 100,125.5\",3,20", 2, "Pressure (kPa)", "not a number")]
    public void A_fault_names_its_row_column_and_cause(string text, int row, string column, string cause)
    {
        CsvDataException error = Assert.Throws<CsvDataException>(() => CsvFile.FromText(text).ReadTubeReadings());
        Assert.Equal((row, column), (error.Row, error.Column));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void The_caller_can_map_columns_and_settle_what_the_file_leaves_open()
    {
        TubeReading reading = CsvFile
            .FromText("Tubo (cm);Carga;Recolhido [g];Time (min);Bore (mm)\n50;4.900;199,6464;10;0,8")
            .WithColumn(CsvColumn.Length, "tubo")
            .WithColumn(CsvColumn.Pressure, "Carga", "Pa")
            .WithColumn(CsvColumn.Mass, "Recolhido [g]")
            .WithDecimalSeparator(',')
            .WithFluid(WaterAt(20))
            .ReadTubeReadings()[0];
        Assert.Equal(
            (0.5, 4900, 0.0008),
            (reading.Length.Meters, reading.Pressure.Pascals, reading.InnerDiameter.Value.Meters)
        );
        Near(1.2, reading.Flow.LitersPerHour, 1e-6);
    }

    [Fact]
    public void Each_kind_of_table_is_read()
    {
        Assert.Equal(
            [2.5, 1.234, 0],
            CsvFile
                .FromText("Flow (L/h)\n2,5\n1,234\n0\n")
                .ReadFlows()
                .Select(flow => Math.Round(flow.LitersPerHour, 9))
        );
        Near(
            3,
            CsvFile
                .FromText("Outlet,Volume (mL),Time (s)\n12,50,60")
                .ReadOutletReadings()
                .Single(reading => reading.OutletNumber == 12)
                .Flow.LitersPerHour,
            1e-12
        );
        Assert.Equal((0.37, 1.03), CsvFile.FromText("Brand\tOI\tk (-)\nA\t0.37\t1.03").ReadObstructionReadings()[0]);
        Assert.Equal(
            19613.3,
            CsvFile.FromText("Q (L/h),Head loss (m),T (K)\n500,2,293.15").ReadPipeReadings()[0].PressureLoss.Pascals,
            6
        );
        Assert.Equal(
            150,
            CsvFile.FromText("Vazão (L h⁻¹);Pressão (bar)\n2;1,5").ReadEmitterReadings()[0].Pressure.Kilopascals
        );
        Assert.Equal(
            (304.8, -1.5),
            CsvFile
                .FromText("Distance (ft);Elevation (m)\n0;0\n1 000,0;−1,5")
                .ReadTerrain()
                .Select(point => (point.Distance.Meters, point.Elevation.Meters))
                .Last()
        );
        Assert.Equal(
            3,
            Assert
                .Throws<CsvDataException>(() => CsvFile.FromText("Distance (m),Elevation (m)\n5,0\n4,1").ReadTerrain())
                .Row
        );
    }

    [Theory]
    [InlineData("1 100,125", 1100.125)]
    [InlineData("1'100.125", 1100.125)]
    [InlineData("1.100,125", 1100.125)]
    [InlineData("1,100,125", 1100125)]
    public void Thousands_have_one_kind_of_separator(string cell, double value) =>
        Near(value, CsvFile.FromText($"Distance (m);Elevation (m)\n{cell};0").ReadTerrain()[0].Distance.Meters, 1e-15);

    [Fact]
    public void Outlets_counted_lateral_by_lateral_need_their_block()
    {
        var block = Subunit.Of(PipeLayout.Of(Mm(30), 3, M(1)), Papers.FieldLine.Lateral);
        CsvFile file = CsvFile.FromText("Lateral,Outlet,Flow (L/h)\n1,1,1\n2,1,0.5\n3,240,0.6");
        CsvFile export = CsvFile.FromText(block.SolveAtInletPressure(KPa(30)).ToCsv().ToText());

        Assert.Contains("several laterals", Assert.Throws<CsvDataException>(() => file.ReadOutletReadings()).Message);
        Assert.Equal([1, 241, 720], file.ReadOutletReadings(block).Select(reading => reading.OutletNumber));
        Assert.Equal(Enumerable.Range(1, 720), export.ReadOutletReadings().Select(reading => reading.OutletNumber));
        Assert.Equal(
            Enumerable.Range(1, 720),
            export.ReadOutletReadings(block).Select(reading => reading.OutletNumber)
        );
    }

    [Fact]
    public void What_is_not_a_table_or_is_too_large_is_refused()
    {
        Assert.Contains("empty", Assert.Throws<CsvDataException>(() => CsvFile.FromText(" \n").ReadFlows()).Message);
        Assert.Contains(
            "No header",
            Assert.Throws<CsvDataException>(() => CsvFile.FromText("1,2\n3,4").ReadFlows()).Message
        );
        Assert.Contains(
            "workbook",
            Assert.Throws<CsvDataException>(() => CsvFile.Load(new MemoryStream([0x50, 0x4B, 3, 4, 0]))).Message
        );

        using var large = new FileStream(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            1,
            FileOptions.DeleteOnClose
        );
        large.SetLength(100_000_001);
        Assert.Contains("100 MB", Assert.Throws<CsvDataException>(() => CsvFile.Load(large)).Message);
        Assert.Equal(0, large.Position);
    }

    private static string WriteInAnyWay(Draw draw, Column[] columns, IReadOnlyList<TubeReading> readings)
    {
        char delimiter = draw.OneOf(',', ';', '\t');
        char mark = draw.OneOf('.', ',');
        string brackets = draw.OneOf("()", "[]");
        string newline = draw.OneOf("\n", "\r\n", "\r");
        string Quoted(string cell) => cell.Contains(delimiter) ? $"\"{cell}\"" : cell;
        string Line(IEnumerable<string> cells) => string.Join(delimiter, cells.Select(Quoted)) + newline;
        string Number(double value) => value.ToString("G12", CultureInfo.InvariantCulture).Replace('.', mark);

        string header = Line(columns.Select(column => $"{column.Name} {brackets[0]}{column.Unit}{brackets[1]}"));
        var text = new StringBuilder();
        text.Append(draw.OneOf("", "Bench test, coil 3; flow and length" + newline + newline, "Flow" + newline));
        text.Append(draw.OneOf(header, header.ToUpperInvariant(), header.ToLowerInvariant()));
        foreach (TubeReading reading in readings)
        {
            text.Append(Line(columns.Select(column => Number(column.Value(reading)))));
            text.Append(draw.OneOf("", "", newline, Line(["", "", ""])));
        }

        return text.ToString();
    }

    private sealed record Column(string Name, string Unit, Func<TubeReading, double> Value);
}
