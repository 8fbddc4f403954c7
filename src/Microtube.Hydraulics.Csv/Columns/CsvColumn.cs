namespace Microtube.Hydraulics.Csv;

/// <summary>
/// What a column holds. Each is found by its name in words, such as "Inner diameter", or by a common synonym.
/// </summary>
public enum CsvColumn
{
    /// <summary>A microtube's length.</summary>
    Length,

    /// <summary>The pressure at an emitter, or a head of water.</summary>
    Pressure,

    /// <summary>A flow.</summary>
    Flow,

    /// <summary>The water's temperature.</summary>
    Temperature,

    /// <summary>A volume caught, read where there is no flow column.</summary>
    Volume,

    /// <summary>A mass caught, read where there is no flow or volume column.</summary>
    Mass,

    /// <summary>How long the catch took.</summary>
    Time,

    /// <summary>A microtube's true bore.</summary>
    InnerDiameter,

    /// <summary>The lateral's bore.</summary>
    LateralDiameter,

    /// <summary>The pressure or head lost between two taps.</summary>
    PressureLoss,

    /// <summary>An outlet's number.</summary>
    Outlet,

    /// <summary>A distance along the pipe.</summary>
    Distance,

    /// <summary>The ground's elevation.</summary>
    Elevation,

    /// <summary>An emitter's obstruction index.</summary>
    ObstructionIndex,

    /// <summary>An emitter's loss coefficient, k.</summary>
    LossCoefficient,

    /// <summary>A lateral's number in a block.</summary>
    Lateral,

    /// <summary>The name of the piece of tube that a reading was taken on.</summary>
    Tube,

    /// <summary>A latitude, in decimal degrees.</summary>
    Latitude,

    /// <summary>A longitude, in decimal degrees.</summary>
    Longitude,

    /// <summary>How long a period of supply lasted.</summary>
    Duration,

    /// <summary>A pump's speed, as a percentage of its rated one.</summary>
    Speed,

    /// <summary>The height of a tank's surface above the inlet.</summary>
    Level,

    /// <summary>The diameter of the coil that a tube lay in, or zero where it lay straight.</summary>
    CoilDiameter,

    /// <summary>The length of a coiled tube that was left straight.</summary>
    StraightLength,

    /// <summary>A point's distance east on a map's grid, such as UTM.</summary>
    Easting,

    /// <summary>A point's distance north on a map's grid.</summary>
    Northing,

    /// <summary>The pressure before a pump or a length of pipe, negative for suction.</summary>
    InletPressure,

    /// <summary>The pressure after a pump or a length of pipe.</summary>
    OutletPressure,

    /// <summary>The flow of a length of tape, as in L/h/m or gpm/100 ft.</summary>
    FlowPerLength,

    /// <summary>What a supplier calls a pipe.</summary>
    PipeName,

    /// <summary>A pipe's outer diameter.</summary>
    OuterDiameter,

    /// <summary>The thickness of a pipe's wall.</summary>
    Wall,

    /// <summary>The pressure that a pipe is rated for.</summary>
    PressureRating,

    /// <summary>The price of a length of pipe, in any currency, as in EUR/m or $/100 ft.</summary>
    Price,

    /// <summary>The price of a whole roll.</summary>
    RollPrice,

    /// <summary>The length of a roll or a stick of pipe.</summary>
    RollLength,

    /// <summary>The sun's mean irradiance during an hour, or its energy over that hour.</summary>
    Irradiance,

    /// <summary>The air's temperature.</summary>
    AirTemperature,

    /// <summary>A date, with or without the time of day.</summary>
    Date,

    /// <summary>A year.</summary>
    Year,

    /// <summary>A month, from 1 to 12.</summary>
    Month,

    /// <summary>A day of the month.</summary>
    Day,

    /// <summary>The hour of the day, as a number or as a clock shows it.</summary>
    Hour,
}
