using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>Turns the cells of a row into checked quantities.</summary>
internal static class RowValues
{
    public static Length TubeLength(this TableRow row) =>
        row.Get(CsvColumn.Length, meters => Length.FromMeters(Guard.Positive(Length.FromMeters(meters), "length")));

    public static Pressure PressureIn(this TableRow row, CsvColumn column) => row.Get(column, PositivePressure);

    /// <summary>The loss in its own column, or between two gauges.</summary>
    public static Pressure PressureLoss(this TableRow row) =>
        row.Get(GaugePair.Blamed(row, CsvColumn.PressureLoss), _ => PositivePressure(GaugePair.Loss(row)));

    public static Length? BoreIn(this TableRow row, CsvColumn column)
    {
        if (!row.Has(column))
        {
            return null;
        }

        return row.Get(column, meters => Length.FromMeters(Guard.Bore(Length.FromMeters(meters), "bore")));
    }

    /// <summary>A reading, with the coil that the row gives it, if any.</summary>
    public static TubeReading Wound(this TableRow row, TubeReading reading)
    {
        if (!row.Has(CsvColumn.CoilDiameter) || row[CsvColumn.CoilDiameter] == 0)
        {
            return reading;
        }

        Length straight = row.Has(CsvColumn.StraightLength)
            ? row.Get(CsvColumn.StraightLength, meters => Length.FromMeters(Guard.NotNegative(meters, "length", "m")))
            : Length.Zero;
        return row.Get(CsvColumn.CoilDiameter, meters =>
            reading.WithWinding(Winding.Coil(Length.FromMeters(meters), straight))
        );
    }

    /// <summary>A whole number from 1 to <paramref name="most"/>.</summary>
    public static int NumberIn(this TableRow row, CsvColumn column, int most, string name) =>
        row.Get(column, value => Whole(value, most, name));

    public static Length LengthIn(this TableRow row, CsvColumn column) =>
        row.Get(column, meters => Length.FromMeters(meters));

    /// <summary>Water at the row's temperature, or else the fluid that the caller gave.</summary>
    public static Fluid FluidOr(this TableRow row, Fluid? given)
    {
        if (given is not null && (!row.Has(CsvColumn.Temperature) || double.IsNaN(row[CsvColumn.Temperature])))
        {
            return given;
        }

        return row.Get(CsvColumn.Temperature, celsius => Water.At(Temperature.FromDegreesCelsius(celsius)));
    }

    /// <summary>The flow, or else the volume or mass that was caught over the time that it took.</summary>
    public static VolumeFlow Flow(this TableRow row, Fluid? givenFluid, bool mayBeZero)
    {
        if (row.Has(CsvColumn.Flow))
        {
            return mayBeZero
                ? row.Get(CsvColumn.Flow, flow => NotNegative(VolumeFlow.FromCubicMetersPerSecond(flow)))
                : row.Get(CsvColumn.Flow, flow => Positive(VolumeFlow.FromCubicMetersPerSecond(flow)));
        }

        return row.FlowOfCatch(givenFluid, mayBeZero ? NotNegative : Positive);
    }

    /// <summary>Whether it has neither flow nor pressure, which every tube, emitter and pipe agrees with.</summary>
    public static bool IsOrigin(this TableRow row, double pressure) =>
        pressure == 0
        && (
            row.IsZero(CsvColumn.Flow)
            || row.IsZero(CsvColumn.FlowPerLength)
            || row.IsZero(CsvColumn.Volume)
            || row.IsZero(CsvColumn.Mass)
        );

    private static Pressure PositivePressure(double pascals) =>
        Pressure.FromPascals(Guard.Positive(Pressure.FromPascals(pascals), "pressure"));

    private static bool IsZero(this TableRow row, CsvColumn column) => row.Has(column) && row[column] == 0;

    private static VolumeFlow FlowOfCatch(this TableRow row, Fluid? givenFluid, Func<VolumeFlow, VolumeFlow> check)
    {
        Duration time = row.CatchTime();
        if (row.Has(CsvColumn.Volume))
        {
            return row.Get(CsvColumn.Volume, cubicMeters =>
                check(TimedCatch.FlowOf(Volume.FromCubicMeters(cubicMeters), time))
            );
        }

        Fluid fluid = row.FluidOr(givenFluid);
        return row.Get(CsvColumn.Mass, kilograms =>
            check(TimedCatch.FlowOf(Mass.FromKilograms(kilograms), time, fluid))
        );
    }

    private static Duration CatchTime(this TableRow row) =>
        row.Get(CsvColumn.Time, time => Duration.FromSeconds(Guard.Positive(time, unit: "s")));

    private static VolumeFlow NotNegative(VolumeFlow flow) =>
        VolumeFlow.FromCubicMetersPerSecond(Guard.NotNegative(flow));

    private static VolumeFlow Positive(VolumeFlow flow) => VolumeFlow.FromCubicMetersPerSecond(Guard.Positive(flow));

    private static int Whole(double value, int most, string name)
    {
        if (!double.IsInteger(value))
        {
            throw Guard.Refuse(name, value, "", "a whole number");
        }

        return (int)Guard.Between(value, 1, most, name);
    }
}
