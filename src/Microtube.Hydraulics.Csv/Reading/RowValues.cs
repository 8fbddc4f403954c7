using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Fluids;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>Turns the cells of a row into checked quantities.</summary>
internal static class RowValues
{
    public static Length TubeLength(this TableRow row) =>
        row.Get(CsvColumn.Length, meters => Length.FromMeters(Guard.Positive(Length.FromMeters(meters), "length")));

    public static Pressure PressureIn(this TableRow row, CsvColumn column) =>
        row.Get(column, pascals => Pressure.FromPascals(Guard.Positive(Pressure.FromPascals(pascals), "pressure")));

    public static Length? BoreIn(this TableRow row, CsvColumn column)
    {
        if (!row.Has(column))
        {
            return null;
        }

        return row.Get(column, meters => Length.FromMeters(Guard.Bore(Length.FromMeters(meters), "bore")));
    }

    /// <summary>A whole number from 1 to <paramref name="most"/>.</summary>
    public static int NumberIn(this TableRow row, CsvColumn column, int most, string name) =>
        row.Get(column, value => Whole(value, most, name));

    /// <summary>The fluid that the caller gave, or else water at the row's temperature.</summary>
    public static Fluid FluidOr(this TableRow row, Fluid? given) =>
        given ?? row.Get(CsvColumn.Temperature, celsius => Water.At(Temperature.FromDegreesCelsius(celsius)));

    /// <summary>The flow, or else the volume or mass that was caught over the time that it took.</summary>
    public static VolumeFlow Flow(this TableRow row, Fluid? givenFluid, bool mayBeZero)
    {
        if (row.Has(CsvColumn.Flow))
        {
            return row.Get(CsvColumn.Flow, flow => Checked(VolumeFlow.FromCubicMetersPerSecond(flow), mayBeZero));
        }

        if (row.Has(CsvColumn.Volume))
        {
            return row.Get(CsvColumn.Volume, FlowOfVolume);
        }

        return row.Get(CsvColumn.Mass, FlowOfMass);

        VolumeFlow FlowOfVolume(double cubicMeters) =>
            Checked(TimedCatch.FlowOf(Volume.FromCubicMeters(cubicMeters), row.CatchTime()), mayBeZero);

        VolumeFlow FlowOfMass(double kilograms)
        {
            Mass mass = Mass.FromKilograms(kilograms);
            return Checked(TimedCatch.FlowOf(mass, row.CatchTime(), row.FluidOr(givenFluid)), mayBeZero);
        }
    }

    private static Duration CatchTime(this TableRow row) =>
        row.Get(CsvColumn.Time, time => Duration.FromSeconds(Guard.Positive(time, unit: "s")));

    private static VolumeFlow Checked(VolumeFlow flow, bool mayBeZero) =>
        VolumeFlow.FromCubicMetersPerSecond(mayBeZero ? Guard.NotNegative(flow) : Guard.Positive(flow));

    private static int Whole(double value, int most, string name)
    {
        if (!double.IsInteger(value))
        {
            throw Guard.Refuse(name, value, "", "a whole number");
        }

        return (int)Guard.Between(value, 1, most, name);
    }
}
