using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Csv;

namespace Microtube.Hydraulics.Tests.Csv;

public class EquipmentSheetTests
{
    [Fact]
    public void Tape_per_100_feet_gives_the_flow_of_one_spacing()
    {
        IReadOnlyList<(Pressure Pressure, VolumeFlow Flow)> readings = Sheet("tape-per-100ft.csv")
            .ReadTapeReadings(Length.FromInches(12));

        Assert.Equal([6, 8, 10], readings.Select(reading => Math.Round(reading.Pressure.PoundsForcePerSquareInch, 6)));
        Assert.Equal([0.21, 0.24, 0.27], readings.Select(reading => Math.Round(reading.Flow.UsGallonsPerHour, 6)));
    }

    [Fact]
    public void Tape_per_metre_can_be_fitted()
    {
        IReadOnlyList<(Pressure Pressure, VolumeFlow Flow)> readings = Sheet("tape-per-metre.csv")
            .ReadTapeReadings(M(0.3));

        Assert.Equal([1.26, 1.53, 1.77], readings.Select(reading => Math.Round(reading.Flow.LitersPerHour, 9)));
        Near(Math.Log2(5.9 / 4.2), new EmitterTest(readings).FitPowerLaw().Model.Parameters["exponent"], 0.01);
    }

    [Theory]
    [InlineData("Flow (L/h/100 m)", 500)]
    [InlineData("Flow (l/h per metre)", 5)]
    [InlineData("q [L h⁻¹ m⁻¹]", 5)]
    [InlineData("Vazão (L/h.m)", 5)]
    [InlineData("Flow per 100 m (L/h)", 500)]
    [InlineData("Flow/100 ft (lph)", 152.4)]
    [InlineData("Discharge (lpm/100')", 2.54)]
    [InlineData("flow_lph_per_m", 5)]
    public void Every_spelling_gives_five_litres_an_hour_from_a_metre(string heading, double value)
    {
        var sheet = CsvFile.FromText(FormattableString.Invariant($"Pressure (bar),{heading}\n0,0\n0.5,{value}"));

        Near(1, Assert.Single(sheet.ReadTapeReadings(M(0.2))).Flow.LitersPerHour, 1e-12);
        Assert.Throws<CsvDataException>(sheet.ReadEmitterReadings);
    }

    [Fact]
    public void The_flow_of_tape_and_that_of_a_dripper_are_not_taken_for_one_another()
    {
        var both = CsvFile.FromText("Pressure (bar),Flow (L/h),Flow (L/h/m)\n0.5,1,5");

        Near(2.5, both.ReadTapeReadings(M(0.5))[0].Flow.LitersPerHour, 1e-12);
        Assert.Contains(
            "ReadTapeReadings",
            Assert.Throws<CsvDataException>(Sheet("tape-per-metre.csv").ReadEmitterReadings).Message
        );
        Assert.Contains(
            "gpm/100 ft",
            Assert
                .Throws<CsvDataException>(() =>
                    CsvFile.FromText("Pressure (bar),Flow (gpm)\n0.5,1").ReadTapeReadings(M(0.3))
                )
                .Message
        );
    }

    [Theory]
    [InlineData("Inner diameter (mm),Price (EUR/m)\n28,1.5\n13.6,0.25")]
    [InlineData("Bore (mm);Preço (R$/100 m)\n13,6;R$ 25,00\n28;R$ 150,00")]
    [InlineData("ID (mm),Price per ft ($)\n13.6,$0.0762\n28,$0.4572")]
    [InlineData("Code,OD (mm),Wall (mm),Price/m\nA1,16,1.2,0.25 €\nA2,32,2,1.50 €")]
    [InlineData("Bore (mm),Roll length (m),Price per roll\n13.6,400,100\n28,100,150")]
    [InlineData("Bore (mm),Length (m),Price ($/roll)\n13.6,400,100\n28,100,150")]
    [InlineData("Bore (mm),Coil (m),Roll price (EUR)\n13.6,400,100\n28,100,150")]
    [InlineData("Bore (mm),Roll (m),Roll price,Price (€/m)\n13.6,400,99,0.25\n28,100,149,1.5")]
    [InlineData("Pipe,Price (USD per m)\nPE40 PN4 16,0.25\nPE100 PN10 32,1.5")]
    public void A_suppliers_sheet_gives_bores_and_prices_of_a_metre(string text)
    {
        IReadOnlyList<PipeSize> sizes = CsvFile.FromText(text).ReadPipeCatalogue().Sizes;

        Assert.Equal([13.6, 28], sizes.Select(size => Math.Round(size.InnerDiameter.Millimeters, 9)));
        Assert.Equal([0.25, 1.5], sizes.Select(size => Math.Round(size.PricePerMeter, 9)));
    }

    [Fact]
    public void Names_ratings_and_rolls_are_read_where_a_row_has_them()
    {
        var sheet = CsvFile.FromText(
            "Name,Bore (mm),PN,Roll length (m),Price (€/m)\nSoft 16,13.6,4,400,0.25\n,28,,100,1.5\nRigid 50,45.2,10,n/a,3"
        );

        Assert.Equal(
            [("Soft 16", 400, 400), (null, null, 100), ("Rigid 50", 1000, null)],
            sheet
                .ReadPipeCatalogue()
                .Sizes.Select(size => (size.Name, size.PressureRating?.Kilopascals, size.RollLength?.Meters))
        );
    }

    [Theory]
    [InlineData("Bore (mm),Roll (m),Price ($)\n13.6,400,100", "per m, ft")]
    [InlineData("Bore (mm),Roll (m),Price\n13.6,400,100", "the unit is missing")]
    [InlineData("Diameter (mm),Price ($/m)\n16,0.25", "Outer diameter with Wall")]
    [InlineData("Name,OD (mm),Price ($/m)\nPE 32,32,0.25", "fits 10 pipes")]
    [InlineData("OD (mm),Wall (mm),Price ($/m)\n16,9,0.25", "Wall")]
    [InlineData("Bore (mm),Roll (m),Roll price\n13.6,,100", "Roll (m)")]
    [InlineData("Bore (mm),Price ($/m)\n13.6,0.25\n28,on request", "on request")]
    [InlineData("Bore (mm),Price ($/m)\n13.6,-1", "Row 2")]
    [InlineData("Bore (mm),Price ($/m)\n13.6,0.25\n13.6,0.3", "13.6 mm twice")]
    public void A_doubt_is_refused_with_its_cause(string text, string words) =>
        Assert.Contains(words, Assert.Throws<CsvDataException>(CsvFile.FromText(text).ReadPipeCatalogue).Message);

    [Fact]
    public void The_caller_can_say_what_a_price_is_of()
    {
        var sheet = CsvFile.FromText("Bore (mm),Roll (m),Price\n13.6,400,100");

        Near(1, sheet.WithUnit(CsvColumn.Price, "per 100 m").ReadPipeCatalogue().Sizes[0].PricePerMeter, 1e-12);
        Near(0.25, sheet.WithColumn(CsvColumn.RollPrice, "Price").ReadPipeCatalogue().Sizes[0].PricePerMeter, 1e-12);
    }
}
