using UnitsNet;
using UnitsNet.Units;

namespace Microtube.Hydraulics.Results;

/// <summary>
/// The unit in which a refused argument is quoted: a US one if the caller's was, and otherwise a metric one.
/// </summary>
internal static class CallersUnit
{
    public static DisplayUnit Of(Length value) => SetOf(value).Distance;

    public static DisplayUnit OfBore(Length value) => SetOf(value).Bore;

    public static DisplayUnit Of(Pressure value) =>
        Choose(
            value.Unit
                is PressureUnit.PoundForcePerSquareInch
                    or PressureUnit.FootOfHead
                    or PressureUnit.InchOfWaterColumn
        ).Pressure;

    public static DisplayUnit Of(VolumeFlow value) =>
        Choose(
            value.Unit
                is VolumeFlowUnit.UsGallonPerHour
                    or VolumeFlowUnit.UsGallonPerMinute
                    or VolumeFlowUnit.UsGallonPerDay
        ).Flow;

    public static DisplayUnit Of(Temperature value) => Choose(value.Unit is TemperatureUnit.DegreeFahrenheit).Celsius;

    private static UnitSet SetOf(Length value) =>
        Choose(value.Unit is LengthUnit.Inch or LengthUnit.Foot or LengthUnit.Yard);

    private static UnitSet Choose(bool isUS) => isUS ? UnitSet.US : UnitSet.Metric;
}
