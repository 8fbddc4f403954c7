using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Tests.Csv;

public class CsvExportTests
{
    private static readonly LateralSolution Uphill = PipeLayout
        .Of(Mm(16), 10, M(3))
        .WithSlope(Percent(4))
        .WithEmitters(Papers.Dripper)
        .SolveAtInletPressure(KPa(10));

    [Theory]
    [InlineData(CsvFormat.Comma, DisplayUnits.Metric)]
    [InlineData(CsvFormat.Semicolon, DisplayUnits.US)]
    public void A_solution_reads_back_in_full_precision(CsvFormat format, DisplayUnits units)
    {
        string text = InCulture("pt-BR", () => Uphill.ToCsv().WithFormat(format).ShownIn(units).ToString());
        Assert.Equal(format == CsvFormat.Comma, text.Contains('.'));
        Assert.All(CsvFile.FromText(text).ReadOutletReadings(), reading =>
            Near(Uphill.Outlets[reading.OutletNumber - 1].Flow.LitersPerHour, reading.Flow.LitersPerHour, 1e-15)
        );

        // 10 kPa lifts water 1.02 m, which is between outlets 8 and 9.
        Assert.Equal(
            [9, 10],
            text.Split("\r\n").Index().Where(line => line.Item.Contains("DryOutlets")).Select(line => line.Index)
        );
    }

    [Fact]
    public void Plans_designs_and_ranges_have_units_in_their_headers()
    {
        Assert.StartsWith(
            "Lateral,First outlet,Last outlet,Tubes,Length (cm),Warnings,Tubes "
                + "lie\r\n1,1,3,3,77,,\"straight, not coiled\"\r\n",
            Papers.FieldLine.CutToStep(M(0.01)).ToCsv().ToString()
        );
        Assert.StartsWith("Outlet,Tube length (cm),", Papers.FieldLine.ToCsv().ToString());
        string[] lines = Papers
            .FieldLine.Lateral.FindOperatingRanges(Percent(7), [Celsius(10), Celsius(25)])
            .ToCsv()
            .WithFormat(CsvFormat.Semicolon)
            .ToString()
            .Split("\r\n");
        Assert.StartsWith("Fluid;Temperature (°C);Flow variation limit (%);Minimum inlet pressure (kPa)", lines[0]);
        Assert.StartsWith("water;25;7;10,7", lines[2]);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1,")]
    [InlineData(" @SUM(A1)", "' @SUM(A1),")]
    [InlineData("-2\n+3", "'-2 +3,")]
    [InlineData("a;=1", "\"a;=1\",")]
    [InlineData("\"=1", "\"\"\"=1\",")]
    public void Text_cannot_become_a_formula(string name, string cell)
    {
        Fluid fluid = Fluid.Of(WaterAt(20).Density, WaterAt(20).Viscosity, name);
        Assert.StartsWith(
            cell,
            Uphill.Lateral.WithFluid(fluid).FindOperatingRange(Percent(10)).ToCsv().ToString().Split("\r\n")[1]
        );
    }

    [Fact]
    public void A_failed_save_leaves_the_old_file_whole()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string path = Path.Combine(folder.FullName, "line.csv");
        Uphill.ToCsv().Save(path);
        Assert.Throws<IOException>(() => AtomicFile.Write(path, WriteHalfAndFail));

        Assert.Equal(Uphill.ToCsv().ToString(), File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
        folder.Delete(recursive: true);
    }

    private static void WriteHalfAndFail(TextWriter writer)
    {
        writer.Write("half");
        throw new IOException("The disk is full.");
    }
}
