using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// A table of measurements, of up to 100 MB. Columns are found by name, in any order and letter case, each with its
/// unit in round or square brackets. Cells may be separated by commas, semicolons or tabs, with either decimal mark.
/// A title above the header, empty rows and other columns are passed over. Every <c>Read…</c> method returns all rows
/// or throws a <see cref="CsvDataException"/>.
/// </summary>
/// <example>
/// <code>
/// var bench = new BenchTest(CsvFile.Load("bench.csv").ReadTubeReadings());
/// </code>
/// </example>
public sealed class CsvFile
{
    private const int HighestOutletNumber = 10_000_000;

    /// <summary>The columns that can give a flow, the most direct first.</summary>
    private static readonly CsvColumn[] FlowSources = [CsvColumn.Flow, CsvColumn.Volume, CsvColumn.Mass];

    private readonly string _text;
    private readonly ReadOptions _options;

    private CsvFile(string text, ReadOptions? options = null)
    {
        _text = text.TrimStart('\uFEFF');
        _options = options ?? new([]);
    }

    /// <summary>Loads a file in UTF-8, UTF-16 or Windows-1252. It may be open in a spreadsheet.</summary>
    /// <exception cref="CsvDataException">The file is larger than 100 MB, or is not text.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static CsvFile Load(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return Load(stream);
    }

    /// <summary>Loads the rest of a stream, and leaves it open.</summary>
    /// <exception cref="CsvDataException">The stream is larger than 100 MB, or is not text.</exception>
    public static CsvFile Load(Stream stream) => new(TextDecoder.Read(Guard.NotNull(stream)));

    /// <summary>Takes a table that is already text, such as cells pasted from a spreadsheet.</summary>
    /// <exception cref="CsvDataException">The text is larger than 100 MB.</exception>
    public static CsvFile FromText(string text)
    {
        TextDecoder.CheckSize(Guard.NotNull(text).Length);
        return new(text);
    }

    /// <summary>Says which header stands for a column.</summary>
    /// <param name="column">What the column holds.</param>
    /// <param name="header">Its name in the file, with or without the unit.</param>
    /// <param name="unit">Its unit, such as "L/h", where the header has none.</param>
    /// <exception cref="ArgumentException">The header is blank, or the unit is not one of this column.</exception>
    public CsvFile WithColumn(CsvColumn column, string header, string? unit = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(header);
        UnitTable units = ColumnKind.Of(Guard.Defined(column)).Units;
        if (unit is not null && units.Find(unit) is null)
        {
            throw new ArgumentException($"unit is \"{unit}\"; for {column} it must be {units.Examples}.", nameof(unit));
        }

        var mapping = new ColumnMapping(header, unit);
        return new(_text, _options with { Columns = _options.Columns.SetItem(column, mapping) });
    }

    /// <summary>Says that the decimal mark is '.' or ','. The other is then a thousands separator.</summary>
    /// <exception cref="ArgumentException">The separator is neither.</exception>
    public CsvFile WithDecimalSeparator(char separator)
    {
        if (separator is not ('.' or ','))
        {
            throw new ArgumentException($"separator is '{separator}'; it must be '.' or ','.", nameof(separator));
        }

        return new(_text, _options with { DecimalMark = separator });
    }

    /// <summary>Gives the fluid of every row, for a file that has no temperature column.</summary>
    public CsvFile WithFluid(Fluid fluid) => new(_text, _options with { Fluid = Guard.NotNull(fluid) });

    /// <summary>
    /// Length, Pressure, Flow and Temperature, for a <see cref="BenchTest"/>; Inner diameter and Lateral diameter are
    /// read if present. Here and below, Time with Volume or Mass may stand in for Flow.
    /// </summary>
    /// <exception cref="CsvDataException">A column is missing, or a cell cannot be read without guessing.</exception>
    public IReadOnlyList<TubeReading> ReadTubeReadings()
    {
        TableReader table = OpenWithFlow(needsFluid: true, CsvColumn.Length, CsvColumn.Pressure);
        table.TryUse(CsvColumn.InnerDiameter);
        table.TryUse(CsvColumn.LateralDiameter);
        return table.Read(row => new TubeReading(
            row.TubeLength(),
            row.PressureIn(CsvColumn.Pressure),
            PositiveFlow(row),
            row.FluidOr(_options.Fluid),
            row.BoreIn(CsvColumn.InnerDiameter),
            row.BoreIn(CsvColumn.LateralDiameter)
        ));
    }

    /// <summary>Pressure and Flow, for an <see cref="EmitterTest"/>.</summary>
    /// <inheritdoc cref="ReadTubeReadings" path="/exception"/>
    public IReadOnlyList<(Pressure Pressure, VolumeFlow Flow)> ReadEmitterReadings()
    {
        TableReader table = OpenWithFlow(needsFluid: false, CsvColumn.Pressure);
        return table.Read(row =>
        {
            bool isOrigin = row.Get(CsvColumn.Pressure, pascals => pascals == 0) && FlowOrZero(row).Value == 0;
            return isOrigin
                ? (Pressure.Zero, VolumeFlow.Zero)
                : (row.PressureIn(CsvColumn.Pressure), PositiveFlow(row));
        });
    }

    /// <summary>
    /// Flow, Pressure loss and Temperature, for a <see cref="PipeTest"/> or a <see cref="DriplineTest"/>.
    /// </summary>
    /// <inheritdoc cref="ReadTubeReadings" path="/exception"/>
    public IReadOnlyList<PipeReading> ReadPipeReadings()
    {
        TableReader table = OpenWithFlow(needsFluid: true, CsvColumn.PressureLoss);
        return table.Read(row => new PipeReading(
            PositiveFlow(row),
            row.PressureIn(CsvColumn.PressureLoss),
            row.FluidOr(_options.Fluid)
        ));
    }

    /// <summary>Obstruction index and Loss coefficient, for an <see cref="ObstructionTest"/>.</summary>
    /// <inheritdoc cref="ReadTubeReadings" path="/exception"/>
    public IReadOnlyList<(double ObstructionIndex, double LossCoefficient)> ReadObstructionReadings()
    {
        TableReader table = Open(CsvColumn.ObstructionIndex, CsvColumn.LossCoefficient);
        return table.Read(row =>
        {
            double obstructionIndex = row.Get(CsvColumn.ObstructionIndex, index => Guard.Positive(index));
            double lossCoefficient = row.Get(CsvColumn.LossCoefficient, coefficient =>
                Guard.Positive(coefficient, "k")
            );
            return (obstructionIndex, lossCoefficient);
        });
    }

    /// <summary>
    /// Outlet and Flow, for a <see cref="FieldComparison"/>. A file that counts outlets lateral by lateral is refused
    /// here, since it needs its block.
    /// </summary>
    /// <inheritdoc cref="ReadTubeReadings" path="/exception"/>
    public IReadOnlyList<(int OutletNumber, VolumeFlow Flow)> ReadOutletReadings()
    {
        TableReader table = OpenWithFlow(needsFluid: false, CsvColumn.Outlet);
        if (table.Varies(CsvColumn.Lateral) && !table.HasHeading(ColumnKind.OutletOnLateral))
        {
            throw new CsvDataException(
                "The file has outlets of several laterals. "
                    + "Pass their block to ReadOutletReadings, or read one lateral's rows at a time."
            );
        }

        return table.Read(row => (row.NumberIn(CsvColumn.Outlet, HighestOutletNumber, "outlet"), FlowOrZero(row)));
    }

    /// <summary>
    /// Lateral, Outlet and Flow, with outlets counted from 1 on each lateral of a block. The numbers returned run
    /// through the whole block.
    /// </summary>
    /// <inheritdoc cref="ReadTubeReadings" path="/exception"/>
    public IReadOnlyList<(int OutletNumber, VolumeFlow Flow)> ReadOutletReadings(Subunit block)
    {
        Guard.NotNull(block);
        TableReader table = OpenWithFlow(needsFluid: false, CsvColumn.Lateral, CsvColumn.Outlet);
        if (table.HasHeading(ColumnKind.OutletOnLateral) && !table.IsMapped(CsvColumn.Outlet))
        {
            return WithColumn(CsvColumn.Outlet, ColumnKind.OutletOnLateral).ReadOutletReadings(block);
        }

        return table.Read(row =>
        {
            int lateral = row.NumberIn(CsvColumn.Lateral, block.AllLaterals.Count, "lateral");
            int outlet = row.NumberIn(CsvColumn.Outlet, block.AllLaterals[lateral - 1].OutletCount, "outlet");
            return (block.OutletNumberOf(lateral, outlet), FlowOrZero(row));
        });
    }

    /// <summary>Flow alone, for uniformity or a <see cref="ManufacturingVariation"/>.</summary>
    /// <inheritdoc cref="ReadTubeReadings" path="/exception"/>
    public IReadOnlyList<VolumeFlow> ReadFlows() => OpenWithFlow(needsFluid: false).Read(FlowOrZero);

    /// <summary>
    /// Distance and Elevation, for <see cref="Laterals.PipeLayout.WithTerrain"/>. Distances must increase.
    /// </summary>
    /// <inheritdoc cref="ReadTubeReadings" path="/exception"/>
    public IReadOnlyList<(Length Distance, Length Elevation)> ReadTerrain()
    {
        double distanceBefore = double.NegativeInfinity;
        TableReader table = Open(CsvColumn.Distance, CsvColumn.Elevation);
        return table.Read(row =>
        {
            Length distance = row.Get(CsvColumn.Distance, Further);
            Length elevation = row.Get(CsvColumn.Elevation, meters => Length.FromMeters(meters));
            return (distance, elevation);
        });

        Length Further(double distance)
        {
            if (distance <= distanceBefore)
            {
                throw Guard.Refuse(nameof(distance), distance, "m", "more than that of the row before");
            }

            distanceBefore = distance;
            return Length.FromMeters(distance);
        }
    }

    /// <summary>The size of the table.</summary>
    public override string ToString() => $"Table of {Say.Count(_text.Length, "character")}";

    private VolumeFlow PositiveFlow(TableRow row) => row.Flow(_options.Fluid, mayBeZero: false);

    private VolumeFlow FlowOrZero(TableRow row) => row.Flow(_options.Fluid, mayBeZero: true);

    private TableReader Open(params CsvColumn[] columns) => Open(columns, optional: []);

    private TableReader Open(CsvColumn[] required, CsvColumn[] optional)
    {
        var table = new TableReader(_text, _options, [.. required, .. optional]);
        foreach (CsvColumn column in required)
        {
            table.Use(column);
        }

        return table;
    }

    private TableReader OpenWithFlow(bool needsFluid, params CsvColumn[] columns)
    {
        TableReader table = Open(columns, optional: [.. FlowSources, CsvColumn.Time, CsvColumn.Temperature]);
        IEnumerable<CsvColumn> mappedFirst = FlowSources.OrderByDescending(table.IsMapped);
        CsvColumn source = mappedFirst.FirstOrDefault(table.TryUse, CsvColumn.Flow);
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
