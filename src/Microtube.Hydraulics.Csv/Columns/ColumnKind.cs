namespace Microtube.Hydraulics.Csv;

/// <summary>
/// How one kind of column is named and measured. Its own name outranks a synonym, and that a looser name.
/// </summary>
/// <param name="Name">Its own name.</param>
/// <param name="Units">The units that it may have.</param>
/// <param name="Synonyms">Other names, separated by commas.</param>
/// <param name="LooseSynonyms">Names that count only where the others do not give a table.</param>
internal sealed record ColumnKind(string Name, UnitTable Units, string Synonyms, string LooseSynonyms = "")
{
    /// <summary>In a block's table, the column beside "Outlet" that counts anew on each lateral.</summary>
    public const string OutletOnLateral = "Outlet on lateral";

    private static readonly Dictionary<CsvColumn, ColumnKind> All = new()
    {
        [CsvColumn.Length] = new(
            "Length",
            UnitTable.Length,
            "tube length,microtube length,comprimento,longitud,l",
            "largo,cut length"
        ),
        [CsvColumn.Pressure] = new(
            "Pressure",
            UnitTable.Pressure,
            "head,pressure head,operating pressure,pressao,presion,p,h",
            "carga,carga hidraulica,total head,tdh,altura manometrica,head difference,water column"
        ),
        [CsvColumn.Flow] = new(
            "Flow",
            UnitTable.Flow,
            "flow rate,discharge,vazao,caudal,q",
            "discharge rate,gasto,descarga,capacity"
        ),
        [CsvColumn.Temperature] = new(
            "Temperature",
            UnitTable.Temperature,
            "water temperature,temp,water temp,temperatura,t"
        ),
        [CsvColumn.Volume] = new("Volume", UnitTable.Volume, "volume caught,catch volume,vol,volumen", "v,catch"),
        [CsvColumn.Mass] = new("Mass", UnitTable.Mass, "mass caught,catch mass,weight,massa,masa", "peso,m"),
        [CsvColumn.Time] = new("Time", UnitTable.Time, "duration,catch time,tempo,tiempo", "t,fill time,time to fill"),
        [CsvColumn.InnerDiameter] = new(
            "Inner diameter",
            UnitTable.Length,
            "internal diameter,inside diameter,bore,diametro interno"
        ),
        [CsvColumn.LateralDiameter] = new("Lateral diameter", UnitTable.Length, "lateral bore,lateral inner diameter"),
        [CsvColumn.PressureLoss] = new(
            "Pressure loss",
            UnitTable.Pressure,
            "pressure drop,head loss,total loss,total head loss,loss,perda de carga,perdida de carga",
            "hf,dp"
        ),
        [CsvColumn.Outlet] = new(
            "Outlet",
            UnitTable.None,
            "outlet number,outlet no,emitter,emitter number,emitter no,emissor,emisor",
            "dripper,gotejador,gotero"
        ),
        [CsvColumn.Distance] = new("Distance", UnitTable.Length, "chainage,station,distancia"),
        [CsvColumn.Elevation] = new(
            "Elevation",
            UnitTable.Length,
            "elev,altitude,height,level,cota,z",
            "ele,alt,elevacao,elevacion,altitud"
        ),
        [CsvColumn.ObstructionIndex] = new("Obstruction index", UnitTable.None, "oi"),
        [CsvColumn.LossCoefficient] = new("Loss coefficient", UnitTable.None, "kinetic head coefficient,k"),
        [CsvColumn.Lateral] = new("Lateral", UnitTable.None, "lateral number,lateral no", "hose,linha"),
        [CsvColumn.Tube] = new("Tube", UnitTable.None, "tube number,tube no,tube id,tube name,tubo"),
        [CsvColumn.Latitude] = new("Latitude", UnitTable.Degrees, "lat,latitud"),
        [CsvColumn.Longitude] = new("Longitude", UnitTable.Degrees, "lon,long,lng,longitud"),
        [CsvColumn.Duration] = new("Duration", UnitTable.Time, "duracao,duracion,run time"),
        [CsvColumn.Speed] = new("Speed", UnitTable.Share, "pump speed,rotacao,velocidade,velocidad"),
        [CsvColumn.Level] = new("Level", UnitTable.Length, "tank level,water level,nivel", "head"),
        [CsvColumn.CoilDiameter] = new("Coil diameter", UnitTable.Length, "winding diameter"),
        [CsvColumn.StraightLength] = new("Straight length", UnitTable.Length, "length left straight"),
        [CsvColumn.Easting] = LastResort("Easting", UnitTable.Length, "east,utm e,utm x,utm easting,este,leste,x,e"),
        [CsvColumn.Northing] = LastResort("Northing", UnitTable.Length, "north,utm n,utm y,utm northing,norte,y,n"),
        [CsvColumn.InletPressure] = LastResort(
            "Inlet pressure",
            UnitTable.Pressure,
            "inlet,inlet head,inlet gauge,suction,suction pressure,suction head,suction gauge,upstream,"
                + "upstream pressure,upstream head,pressure in,p in,pressao entrada,pressao succao,presion entrada"
        ),
        [CsvColumn.OutletPressure] = LastResort(
            "Outlet pressure",
            UnitTable.Pressure,
            "outlet,outlet head,outlet gauge,discharge,discharge pressure,discharge head,discharge gauge,delivery,"
                + "delivery pressure,delivery head,downstream,downstream pressure,downstream head,pressure out,p out,"
                + "pressao saida,pressao recalque,presion salida"
        ),
    };

    /// <summary>Words beside a name that do not change what the column holds.</summary>
    private static readonly HashSet<string> Qualifiers =
    [
        .. "measured observed collected caught emitter dripper tube microtube water ground pump".Split(' '),
        .. "medida medido observada coletado recogido emissor emisor gotero microtubo agua".Split(' '),
        .. "mean average media medio of the in do da de del em en".Split(' '),
    ];

    /// <summary>The columns that tell how much water was caught, the most direct first.</summary>
    public static CsvColumn[] Catches { get; } = [CsvColumn.Flow, CsvColumn.Volume, CsvColumn.Mass, CsvColumn.Time];

    /// <summary>Those of them that can give a flow.</summary>
    public static CsvColumn[] Amounts { get; } = [CsvColumn.Flow, CsvColumn.Volume, CsvColumn.Mass];

    /// <summary>
    /// Whether it is looked for only where nothing else gives a table. Its names, such as "North" and "Inlet", mostly
    /// label places, so they count only with a unit that suits.
    /// </summary>
    public bool IsLastResort { get; init; }

    private HashSet<string> SynonymKeys { get; } = KeysOf(Synonyms);

    private HashSet<string> AllKeys { get; } = KeysOf($"{Name},{Synonyms},{LooseSynonyms}");

    public static ColumnKind Of(CsvColumn column) =>
        All.GetValueOrDefault(column) ?? WeatherKinds.All.GetValueOrDefault(column) ?? EquipmentKinds.All[column];

    /// <summary>Whether a column holds words, and not numbers.</summary>
    public static bool HoldsNames(CsvColumn column) => column is CsvColumn.Tube or CsvColumn.PipeName;

    /// <summary>Whether a name is that of any kind of column but those of a catch.</summary>
    public static bool IsOtherThanCatch(string key) =>
        All.Any(kind => !Catches.Contains(kind.Key) && !kind.Value.IsLastResort && kind.Value.AllKeys.Contains(key));

    /// <summary>Whether a word is part of any column's name.</summary>
    public static bool IsKnownWord(string word) =>
        Qualifiers.Contains(word) || All.Values.Any(kind => !kind.IsLastResort && kind.AllKeys.Contains(word));

    /// <summary>The kinds whose name a heading bears, with no unit of another kind.</summary>
    public static IEnumerable<CsvColumn> KindsNamedBy(Heading heading) =>
        All.Where(kind => kind.Value.AsLooselyNamed(heading) is not null).Select(kind => kind.Key);

    /// <summary>
    /// The headings that bear this kind's name, or else a synonym, or else, if allowed, a looser name.
    /// </summary>
    public Heading[] Match(Heading[] headings, bool loosely)
    {
        string own = Heading.NameKey(Name);
        Heading[] found = Array.FindAll(headings, heading => heading.Name == own);
        if (found.Length == 0)
        {
            found = Array.FindAll(headings, heading =>
                SynonymKeys.Contains(heading.Name)
                && !(loosely && IsSymbolOfAnother(heading))
                && !(IsLastResort && Units.Find(heading.Unit ?? "") is null)
            );
        }

        if (found.Length == 0 && loosely)
        {
            found = [.. headings.Select(AsLooselyNamed).OfType<Heading>()];
        }

        return found;
    }

    /// <summary>Whether some words are a name of this kind, perhaps with its symbol or a harmless qualifier.</summary>
    public bool IsNamedBy(string[] words)
    {
        string[] bare = [.. words.Where(word => !Qualifiers.Contains(word))];
        return IsNameWithSymbol(words) || (Units != UnitTable.None && IsNameWithSymbol(bare));
    }

    /// <summary>
    /// Whether any words that follow one another in a text are a name of this kind, and not a mere symbol.
    /// </summary>
    public bool IsMentionedIn(string text)
    {
        const int LongestName = 3;

        string[] words = Heading.Words(text);
        IEnumerable<string> runs = Enumerable
            .Range(0, words.Length)
            .SelectMany(
                _ => Enumerable.Range(1, LongestName),
                (start, count) => string.Concat(words.Skip(start).Take(count))
            );
        return runs.Any(run => run.Length > 2 && AllKeys.Contains(run));
    }

    /// <summary>A heading as a name and a unit of this kind, or two nulls where it has no such unit.</summary>
    public (string? Name, string? Unit) WithSuitedUnit(Heading heading) =>
        heading.Readings().FirstOrDefault(reading => reading.Unit is not null && Units.Find(reading.Unit) is not null);

    private static ColumnKind LastResort(string name, UnitTable units, string synonyms) =>
        new(name, units, synonyms) { IsLastResort = true };

    private static HashSet<string> KeysOf(string names) =>
        [.. names.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(Heading.NameKey)];

    private bool IsNameWithSymbol(string[] words)
    {
        if (AllKeys.Contains(string.Concat(words)))
        {
            return true;
        }

        bool IsSymbol(string word) => word.Length <= 2 && AllKeys.Contains(word);
        return words.Length > 1
            && (
                (IsSymbol(words[^1]) && AllKeys.Contains(string.Concat(words[..^1])))
                || (IsSymbol(words[0]) && AllKeys.Contains(string.Concat(words[1..])))
            );
    }

    /// <summary>"t (s)" is a time and not a temperature.</summary>
    private bool IsSymbolOfAnother(Heading heading) =>
        heading.Name.Length == 1 && heading.Unit is not null && Units.Find(heading.Unit) is null;

    /// <summary>
    /// The heading with its unit set apart, if any way of reading it gives a name and a unit of this kind.
    /// </summary>
    private Heading? AsLooselyNamed(Heading heading)
    {
        foreach ((string name, string? unit) in heading.Readings())
        {
            string[] words = Heading.Words(name);
            bool mayLackUnit = IsLastResort ? words.Length > 1 : string.Concat(words).Length > 1;
            bool unitSuits = unit is null ? mayLackUnit : Units.Find(unit) is not null;
            if (unitSuits && IsNamedBy(words))
            {
                return heading with { Unit = unit };
            }
        }

        return null;
    }
}
