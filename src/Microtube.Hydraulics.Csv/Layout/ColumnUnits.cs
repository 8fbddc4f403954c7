namespace Microtube.Hydraulics.Csv;

/// <summary>Settles the unit of a column from its heading, its cells and what the caller said.</summary>
internal sealed class ColumnUnits(Header header, ReadOptions options)
{
    /// <summary>Two conversions are compared at this value. Zero would not tell metres from feet.</summary>
    private const double Probe = 100;

    /// <summary>
    /// The column, and the fault if it has one. Its numbers then stay as they are, to be checked only.
    /// </summary>
    public (UsedColumn Column, Fault? Fault) Settle(CsvColumn column, Heading heading)
    {
        UnitTable units = ColumnKind.Of(column).Units;
        string? givenUnit = options.Units.GetValueOrDefault(column);
        string? writtenUnit = heading.Unit ?? UnitWithoutBrackets(column, heading, isGiven: givenUnit is not null);
        if (units == UnitTable.Calendar)
        {
            return (new(column, heading, header.PositionOf(heading.Index)) { Unit = givenUnit ?? writtenUnit }, null);
        }

        if (column is CsvColumn.Irradiance or CsvColumn.AirTemperature && writtenUnit is null)
        {
            writtenUnit = ParameterList.UnitOf(header, heading);
            heading = heading with { Unit = writtenUnit };
        }

        Func<double, double>? written = units.FindScale(writtenUnit);
        Func<double, double>? given = units.FindScale(givenUnit);
        var used = new UsedColumn(column, heading, header.PositionOf(heading.Index))
        {
            Clock = units == UnitTable.Time ? ClockFormOf(givenUnit, writtenUnit) : null,
        };

        if (written is not null && given is not null && Math.Abs((written(Probe) / given(Probe)) - 1) > 1e-12)
        {
            return (used, header.FaultIn(heading, $"its unit is {writtenUnit}, but {givenUnit} was given for it."));
        }

        if (written is not null || given is not null || used.Clock is not null)
        {
            string? unit = written is null ? givenUnit ?? writtenUnit : writtenUnit;
            return (used with { Unit = unit, ToSi = written ?? given }, null);
        }

        return WithoutKnownUnit(used);
    }

    private static ClockForm? ClockFormOf(string? givenUnit, string? writtenUnit)
    {
        bool isInHours = UnitTable.Time.FindScale(givenUnit ?? writtenUnit)?.Invoke(1) == UnitTable.Hour;
        return ClockText.FormNamedBy(givenUnit)
            ?? ClockText.FormNamedBy(writtenUnit)
            ?? (isInHours ? ClockForm.HoursMinutes : null);
    }

    /// <summary>
    /// The unit of a heading that the caller chose, such as "Carga_kPa". One letter, or "in", could be part of the
    /// name, and counts only after a known name or a separator that is not a space.
    /// </summary>
    private static string? UnitWithoutBrackets(CsvColumn column, Heading heading, bool isGiven)
    {
        ColumnKind kind = ColumnKind.Of(column);
        if (!kind.Units.NeedsUnit)
        {
            return null;
        }

        bool IsSetApart(string name, string unit) =>
            kind.IsNamedBy(Heading.Words(name))
            || (unit != "in" && heading.Title.AsSpan(Math.Min(name.Length, heading.Title.Length)).ContainsAny("_/,"));

        bool IsUnit((string Name, string? Unit) reading) =>
            reading.Unit is { } unit
            && kind.Units.Find(unit) is not null
            && ((unit.Length > 1 && unit != "in") || (!isGiven && IsSetApart(reading.Name, unit)));

        bool isUnitAlone = !isGiven && heading.Text.Length > 1 && kind.Units.Find(heading.Text) is not null;
        return isUnitAlone ? heading.Text : heading.Readings().FirstOrDefault(IsUnit).Unit;
    }

    /// <summary>
    /// A pure number needs no unit, and its brackets may hold punctuation. Any other needs one in every cell.
    /// </summary>
    private (UsedColumn, Fault?) WithoutKnownUnit(UsedColumn used)
    {
        ColumnKind kind = ColumnKind.Of(used.Holds);
        string unit = used.Heading.Unit ?? "";
        if (!kind.Units.NeedsUnit && Heading.UnitKey(unit).Length == 0)
        {
            return (used, null);
        }

        if (used.Holds == CsvColumn.Flow && UnitTable.FlowPerLength.Find(unit) is not null)
        {
            Fault ofTape = header.FaultIn(
                used.Heading,
                $"{CsvDataException.Quote(unit)} is the flow of a length of tape."
            ) with
            {
                InFile = "Multiply it by the spacing of the outlets.",
                InCode = "Or read it with ReadTapeReadings, which takes that spacing.",
            };
            return (used, ofTape);
        }

        string call = $"WithUnit(CsvColumn.{used.Holds}, …)";
        if (unit.Length > 0)
        {
            string quoted = CsvDataException.Quote(unit);
            Fault unknown = header.FaultIn(used.Heading, $"the unit {quoted} is not known for {kind.Name}.") with
            {
                InFile = $"Put {kind.Name} in {kind.Units.Examples}.",
                InCode = $"If {quoted} is another name for one of those, give that one with {call}.",
            };
            return (used, unknown);
        }

        bool isLeftToCaller =
            options.GivesOnce(used.Holds) && header.Sample.All(row => row.TextAt(used.Index).Length == 0);
        if (isLeftToCaller || header.Sample.Any(row => row.HasUnitAt(used.Index)))
        {
            return (used with { ToSi = null }, null);
        }

        Fault missing = header.FaultIn(used.Heading, "the unit is missing.") with
        {
            InFile = $"Put the unit of {kind.Name} in brackets after its heading: {kind.Units.Examples}.",
            InCode = $"Or give it with {call}.",
        };
        return (used, missing);
    }
}
