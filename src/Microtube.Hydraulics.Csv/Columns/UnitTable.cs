using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// The units of one kind of quantity as people type them. UnitsNet's own parser is not used, since it refuses "gph" and
/// misreads decimal commas.
/// </summary>
internal sealed class UnitTable
{
    /// <summary>A metre of conventional water, in pascals.</summary>
    public const double MeterOfHead = 9806.65;

    /// <summary>An hour, in seconds.</summary>
    public const double Hour = 3600;

    private static readonly (string Names, double Size)[] Lengths =
    [
        ("m meter meters metre metres metro metros", 1),
        ("cm centimeter centimeters centimetre centimetres", 0.01),
        ("mm millimeter millimeters millimetre millimetres", 1e-3),
        ("in inch inches \"", UnitsNet.Length.FromInches(1).Meters),
        ("ft foot feet '", UnitsNet.Length.FromFeet(1).Meters),
    ];

    private static readonly (string Names, double Size)[] Volumes =
    [
        ("l lt ltr liter liters litre litres litro litros dm3", 1e-3),
        ("ml cm3 cc", 1e-6),
        ("m3", 1),
        ("gal usgal gallon gallons", UnitsNet.Volume.FromUsGallons(1).CubicMeters),
        ("floz usfloz oz ounce ounces fluidounce fluidounces", UnitsNet.Volume.FromUsGallons(1).CubicMeters / 128),
        ("impgal ukgal", UnitsNet.Volume.FromImperialGallons(1).CubicMeters),
        ("impfloz ukfloz", UnitsNet.Volume.FromImperialGallons(1).CubicMeters / 160),
    ];

    private static readonly (string Names, double Size)[] Times =
    [
        ("s sec secs second seconds seg segundos", 1),
        ("min mins minute minutes minutos", 60),
        ("h hr hrs hour hours hora horas", Hour),
    ];

    private static readonly string[] HeadSuffixes =
    [
        "",
        "ofhead",
        "head",
        "ofwater",
        "water",
        "ofwatercolumn",
        "watercolumn",
        "h2o",
        "wc",
        "ca",
        "ce",
        "ws",
    ];

    private readonly Dictionary<string, Func<double, double>> _toSi = [];

    private UnitTable(string examples, params IEnumerable<(string Names, double Size)> units)
    {
        Examples = examples;
        foreach ((string name, double size) in Each(units))
        {
            _toSi[name] = value => value * size;
        }
    }

    public static UnitTable Length { get; } =
        new("m, cm, mm, in or ft", [.. Lengths, ("km", 1e3), ("um micron microns", 1e-6)]);

    public static UnitTable Volume { get; } = new("L, mL, m3, gal or fl oz", Volumes);

    public static UnitTable Time { get; } = new("s, min, h, mm:ss or h:mm", Times);

    public static UnitTable Mass { get; } =
        new(
            "g, kg, oz or lb",
            ("g gram grams", 1e-3),
            ("kg", 1),
            ("oz", UnitsNet.Mass.FromOunces(1).Kilograms),
            ("lb lbs", UnitsNet.Mass.FromPounds(1).Kilograms)
        );

    public static UnitTable Flow { get; } =
        new(
            "L/h, lph, mL/min, L/s, m3/h, gph or gpm",
            [
                .. VolumesOverTimes(),
                ("lph lh", VolumeFlow.FromLitersPerHour(1).CubicMetersPerSecond),
                ("lpm lmin", VolumeFlow.FromLitersPerMinute(1).CubicMetersPerSecond),
                ("mlmin", VolumeFlow.FromMillilitersPerMinute(1).CubicMetersPerSecond),
                ("m3h cmh", 1.0 / 3600),
                ("lps", 1e-3),
                ("gph usgph", VolumeFlow.FromUsGallonsPerHour(1).CubicMetersPerSecond),
                ("gpm usgpm", VolumeFlow.FromUsGallonsPerMinute(1).CubicMetersPerSecond),
            ]
        );

    public static UnitTable FlowPerLength { get; } =
        new("L/h/m, L/h/100 m, gph/100 ft or gpm/100 ft") { SizeOfCompound = PerLengthUnits.OfFlow };

    /// <summary>To the price of a metre, in the sheet's currency.</summary>
    public static UnitTable Price { get; } =
        new("a currency per m, ft, 100 m or 100 ft, as in EUR/m") { SizeOfCompound = PerLengthUnits.OfPrice };

    public static UnitTable RollPrice { get; } = new("any currency") { SizeOfCompound = PerLengthUnits.OfRollPrice };

    /// <summary>A length is a head of conventional water: 9,806.65 Pa a metre.</summary>
    public static UnitTable Pressure { get; } =
        new(
            "kPa, Pa, bar, psi, m of head or mca",
            [
                .. HeadsOfWater(),
                ("pa", 1),
                ("hpa mbar", 100),
                ("kpa kpag", 1e3),
                ("mpa", 1e6),
                ("bar bars barg", 1e5),
                ("psi psig", UnitsNet.Pressure.FromPoundsForcePerSquareInch(1).Pascals),
                ("kgf/cm2 kg/cm2", 10 * MeterOfHead),
                ("mmhg", UnitsNet.Pressure.FromMillimetersOfMercury(1).Pascals),
            ]
        );

    /// <summary>To degrees Celsius.</summary>
    public static UnitTable Temperature { get; } =
        new UnitTable("°C, °F or K", ("c oc degc degreec degreesc celsius degreescelsius", 1))
            .With("f of degf degreef degreesf fahrenheit degreesfahrenheit", value =>
                UnitsNet.Temperature.FromDegreesFahrenheit(value).DegreesCelsius
            )
            .With("k kelvin", value => UnitsNet.Temperature.FromKelvins(value).DegreesCelsius);

    /// <summary>For a pure number, whose unit may be left out.</summary>
    public static UnitTable None { get; } = new("no unit", ("- no n number dimensionless", 1));

    /// <summary>For an angle, whose unit may be left out.</summary>
    public static UnitTable Degrees { get; } =
        new("decimal degrees", ("deg degree degrees dd decimaldegrees graus grados", 1));

    public static UnitTable Share { get; } = new("%", ("% pct percent", 0.01));

    /// <summary>To W/m². An energy is that of one hour, and NASA POWER's "MJ/hr" is on a square metre.</summary>
    public static UnitTable Irradiance { get; } =
        new(
            "W/m2, kW/m2, or an hour's Wh/m2, kWh/m2, kJ/m2 or MJ/m2",
            ("w/m2 wm-2 wm2 wh/m2 whm-2 whm2 w-hr/m2", 1),
            ("kw/m2 kwm-2 kwh/m2 kwhm-2 kw-hr/m2", 1e3),
            ("kj/m2 kjm-2", 1e3 / Hour),
            ("j/cm2 jcm-2", 1e4 / Hour),
            ("mj/m2 mjm-2 mj/hr mj/m2/hr mj/m2/h", 1e6 / Hour)
        );

    /// <summary>For a date or a time of day, whose unit can only tell the order of its parts.</summary>
    public static UnitTable Calendar { get; } = new("dd/mm/yyyy or mm/dd/yyyy", ("dd/mm/yyyy mm/dd/yyyy", 1));

    public string Examples { get; }

    public bool IsMoney => this == Price || this == RollPrice;

    /// <summary>The size of a unit that is put together from others, and is not listed.</summary>
    private Func<string, double?>? SizeOfCompound { get; init; }

    public bool NeedsUnit => this != None && this != RollPrice && this != Degrees && this != Calendar;

    /// <summary>
    /// A unit's conversion, or null if it is none of these. A form such as mm:ss converts no plain number.
    /// </summary>
    public Func<double, double>? Find(string unit) =>
        this == Time && ClockText.FormNamedBy(unit) is not null ? _ => double.NaN : FindScale(unit);

    /// <summary>The conversion of a plain number in a unit, or null if there is none.</summary>
    public Func<double, double>? FindScale(string? unit)
    {
        if (unit is null)
        {
            return null;
        }

        string key = Heading.UnitKey(unit);
        return SizeOfCompound?.Invoke(key) is { } size ? value => value * size : _toSi.GetValueOrDefault(key);
    }

    private static IEnumerable<(string Names, double Size)> VolumesOverTimes()
    {
        foreach ((string volume, double cubicMeters) in Each(Volumes))
        {
            foreach ((string time, double seconds) in Each(Times))
            {
                yield return ($"{volume}/{time} {volume}{time}-1 {volume}per{time}", cubicMeters / seconds);
            }
        }
    }

    private static IEnumerable<(string Names, double Size)> HeadsOfWater()
    {
        foreach ((string length, double meters) in Each(Lengths))
        {
            foreach (string suffix in HeadSuffixes)
            {
                yield return (length + suffix, meters * MeterOfHead);
            }
        }
    }

    private static IEnumerable<(string Name, double Size)> Each(IEnumerable<(string Names, double Size)> units) =>
        units.SelectMany(unit => unit.Names.Split(' '), (unit, name) => (name, unit.Size));

    private UnitTable With(string names, Func<double, double> convert)
    {
        foreach (string name in names.Split(' '))
        {
            _toSi[name] = convert;
        }

        return this;
    }
}
