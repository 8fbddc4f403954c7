using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// A table of measurements, of up to 100 MB. Columns are found by name, in any order and letter case, each with its unit in round or square brackets.
/// Cells may be separated by commas, semicolons or tabs, with either decimal mark. A title above the header, empty rows and other columns are passed over.
/// Every <c>Read…</c> method returns all rows or throws a <see cref="CsvDataException"/>.
/// </summary>
public sealed class CsvFile
{
    private readonly string _text;
    private readonly ReadOptions _options;

    private CsvFile(string text, ReadOptions? options = null)
    {
        _text = text.TrimStart('\uFEFF');
        _options = options ?? new([]);
    }

    /// <summary>Loads a file in UTF-8, UTF-16 or Windows-1252. It may be open in a spreadsheet.</summary>
    /// <exception cref="CsvDataException">The file is larger than 100 MB, or is not text.</exception>
    public static CsvFile Load(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return Load(stream);
    }

    /// <summary>Loads the rest of a stream, and leaves it open.</summary>
    /// <exception cref="CsvDataException">The stream is larger than 100 MB, or is not text.</exception>
    public static CsvFile Load(Stream stream) => new(TextDecoder.Read(Guard.NotNull(stream)));

    /// <summary>Takes a table that is already text, such as cells pasted from a spreadsheet.</summary>
    public static CsvFile FromText(string text)
    {
        TextDecoder.CheckSize(Guard.NotNull(text).Length);
        return new(text);
    }

    /// <summary>Says which header stands for a column.</summary>
    /// <param name="column">What the column holds.</param>
    /// <param name="header">Its name in the file, with or without the unit.</param>
    /// <param name="unit">Its unit, such as "L/h", where the header has none.</param>
    public CsvFile WithColumn(CsvColumn column, string header, string? unit = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(header);
        UnitTable units = ColumnKind.Of(Guard.Defined(column)).Units;
        return unit is null || units.Find(unit) is not null
            ? new(_text, _options with { Columns = _options.Columns.SetItem(column, (header, unit)) })
            : throw new ArgumentException(
                $"unit is \"{unit}\"; for {column} it must be {units.Examples}.",
                nameof(unit)
            );
    }

    /// <summary>Says that the decimal mark is '.' or ','. The other is then a thousands separator.</summary>
    public CsvFile WithDecimalSeparator(char separator) =>
        separator is '.' or ','
            ? new(_text, _options with { DecimalMark = separator })
            : throw new ArgumentException($"separator is '{separator}'; it must be '.' or ','.", nameof(separator));

    /// <summary>Gives the fluid of every row, for a file that has no temperature column.</summary>
    public CsvFile WithFluid(Fluid fluid) => new(_text, _options with { Fluid = Guard.NotNull(fluid) });

    /// <summary>
    /// Length, Pressure, Flow and Temperature, for a <see cref="BenchTest"/>; Inner diameter and Lateral diameter are read if present.
    /// Here and below, Time with Volume or Mass may stand in for Flow.
    /// </summary>
    public IReadOnlyList<TubeReading> ReadTubeReadings()
    {
        TableReader table = OpenWithFlow(needsFluid: true, CsvColumn.Length, CsvColumn.Pressure);
        table.TryUse(CsvColumn.InnerDiameter);
        table.TryUse(CsvColumn.LateralDiameter);
        return table.Read(row => new TubeReading(
            row.Get(CsvColumn.Length, si => Length.FromMeters(Guard.Positive(Length.FromMeters(si), "length"))),
            PressureIn(row, CsvColumn.Pressure),
            FlowIn(row, mayBeZero: false),
            FluidIn(row),
            BoreIn(row, CsvColumn.InnerDiameter),
            BoreIn(row, CsvColumn.LateralDiameter)
        ));
    }

    /// <summary>Pressure and Flow, for an <see cref="EmitterTest"/>.</summary>
    public IReadOnlyList<(Pressure Pressure, VolumeFlow Flow)> ReadEmitterReadings() =>
        OpenWithFlow(needsFluid: false, CsvColumn.Pressure)
            .Read(row => (PressureIn(row, CsvColumn.Pressure), FlowIn(row, mayBeZero: false)));

    /// <summary>Flow, Pressure loss and Temperature, for a <see cref="PipeTest"/> or a <see cref="DriplineTest"/>.</summary>
    public IReadOnlyList<PipeReading> ReadPipeReadings() =>
        OpenWithFlow(needsFluid: true, CsvColumn.PressureLoss)
            .Read(row => new PipeReading(
                FlowIn(row, mayBeZero: false),
                PressureIn(row, CsvColumn.PressureLoss),
                FluidIn(row)
            ));

    /// <summary>Obstruction index and Loss coefficient, for an <see cref="ObstructionTest"/>.</summary>
    public IReadOnlyList<(double ObstructionIndex, double LossCoefficient)> ReadObstructionReadings() =>
        Open(CsvColumn.ObstructionIndex, CsvColumn.LossCoefficient)
            .Read(row =>
                (
                    row.Get(CsvColumn.ObstructionIndex, index => Guard.Positive(index)),
                    row.Get(CsvColumn.LossCoefficient, k => Guard.Positive(k))
                )
            );

    /// <summary>Outlet and Flow, for a <see cref="FieldComparison"/>. A file that counts outlets lateral by lateral is refused here, since it needs its block.</summary>
    public IReadOnlyList<(int OutletNumber, VolumeFlow Flow)> ReadOutletReadings()
    {
        TableReader table = OpenWithFlow(needsFluid: false, CsvColumn.Outlet);
        return table.Varies(CsvColumn.Lateral) && !table.HasHeading(CsvExport.OutletOnLateral)
            ? throw new CsvDataException(
                "The file has outlets of several laterals. Pass their block to ReadOutletReadings, or read one lateral's rows at a time."
            )
            : table.Read(row =>
                (
                    row.Get(CsvColumn.Outlet, outlet => Whole(outlet, 10_000_000, nameof(outlet))),
                    FlowIn(row, mayBeZero: true)
                )
            );
    }

    /// <summary>Lateral, Outlet and Flow, with outlets counted from 1 on each lateral of a block. The numbers returned run through the whole block.</summary>
    public IReadOnlyList<(int OutletNumber, VolumeFlow Flow)> ReadOutletReadings(Subunit block)
    {
        Guard.NotNull(block);
        TableReader table = OpenWithFlow(needsFluid: false, CsvColumn.Lateral, CsvColumn.Outlet);
        return table.HasHeading(CsvExport.OutletOnLateral) && !table.IsMapped(CsvColumn.Outlet)
            ? WithColumn(CsvColumn.Outlet, CsvExport.OutletOnLateral).ReadOutletReadings(block)
            : table.Read(row =>
            {
                int line = row.Get(CsvColumn.Lateral, lateral =>
                    Whole(lateral, block.AllLaterals.Count, nameof(lateral))
                );
                return (
                    block.OutletNumberOf(
                        line,
                        row.Get(CsvColumn.Outlet, outlet =>
                            Whole(outlet, block.AllLaterals[line - 1].OutletCount, nameof(outlet))
                        )
                    ),
                    FlowIn(row, mayBeZero: true)
                );
            });
    }

    /// <summary>Flow alone, for uniformity or a <see cref="ManufacturingVariation"/>.</summary>
    public IReadOnlyList<VolumeFlow> ReadFlows() =>
        OpenWithFlow(needsFluid: false).Read(row => FlowIn(row, mayBeZero: true));

    /// <summary>Distance and Elevation, for <see cref="Laterals.PipeLayout.WithTerrain"/>. Distances must increase.</summary>
    public IReadOnlyList<(Length Distance, Length Elevation)> ReadTerrain()
    {
        double before = double.NegativeInfinity;
        return Open(CsvColumn.Distance, CsvColumn.Elevation)
            .Read(row =>
                (
                    row.Get(CsvColumn.Distance, distance =>
                        Length.FromMeters(
                            before =
                                distance > before
                                    ? distance
                                    : throw Guard.Refuse(
                                        nameof(distance),
                                        distance,
                                        "m",
                                        "more than that of the row before"
                                    )
                        )
                    ),
                    row.Get(CsvColumn.Elevation, si => Length.FromMeters(si))
                )
            );
    }

    private static int Whole(double value, int most, string name) =>
        double.IsInteger(value)
            ? (int)Guard.Between(value, 1, most, name)
            : throw Guard.Refuse(name, value, "", "a whole number");

    private static Pressure PressureIn(TableRow row, CsvColumn column) =>
        row.Get(column, si => Pressure.FromPascals(Guard.Positive(Pressure.FromPascals(si), "pressure")));

    private static Length? BoreIn(TableRow row, CsvColumn column) =>
        row.Has(column) ? row.Get(column, si => Length.FromMeters(Guard.Bore(Length.FromMeters(si), "bore"))) : null;

    private Fluid FluidIn(TableRow row) =>
        _options.Fluid ?? row.Get(CsvColumn.Temperature, celsius => Water.At(Temperature.FromDegreesCelsius(celsius)));

    private VolumeFlow FlowIn(TableRow row, bool mayBeZero)
    {
        VolumeFlow Checked(VolumeFlow flow) =>
            VolumeFlow.FromCubicMetersPerSecond(mayBeZero ? Guard.NotNegative(flow) : Guard.Positive(flow));
        Duration Time() => row.Get(CsvColumn.Time, time => Duration.FromSeconds(Guard.Positive(time, unit: "s")));
        return row.Has(CsvColumn.Flow) ? row.Get(CsvColumn.Flow, si => Checked(VolumeFlow.FromCubicMetersPerSecond(si)))
            : row.Has(CsvColumn.Volume)
                ? row.Get(CsvColumn.Volume, si => Checked(TimedCatch.FlowOf(Volume.FromCubicMeters(si), Time())))
            : row.Get(CsvColumn.Mass, si => Checked(TimedCatch.FlowOf(Mass.FromKilograms(si), Time(), FluidIn(row))));
    }

    private TableReader Open(params CsvColumn[] columns)
    {
        var table = new TableReader(_text, _options, columns);
        Array.ForEach(columns, column => table.Use(column));
        return table;
    }

    private TableReader OpenWithFlow(bool needsFluid, params CsvColumn[] columns)
    {
        CsvColumn[] sources = [CsvColumn.Flow, CsvColumn.Volume, CsvColumn.Mass];
        var table = new TableReader(_text, _options, [.. columns, .. sources, CsvColumn.Time, CsvColumn.Temperature]);
        Array.ForEach(columns, column => table.Use(column));
        CsvColumn source = sources.OrderByDescending(table.IsMapped).FirstOrDefault(table.TryUse, CsvColumn.Flow);
        table.Use(source, " Time with Volume or Mass will also do.");
        if (source != CsvColumn.Flow)
        {
            table.Use(CsvColumn.Time);
        }

        if ((needsFluid || source == CsvColumn.Mass) && _options.Fluid is null)
        {
            table.Use(CsvColumn.Temperature, " One temperature for all rows can be given with WithFluid.");
        }
        else if (_options.Fluid is not null && table.TryUse(CsvColumn.Temperature))
        {
            throw new CsvDataException(
                "The file has a temperature column, and a fluid was given with WithFluid as well. Use one or the other."
            );
        }

        return table;
    }
}
