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

    private HashSet<string> SynonymKeys { get; } = KeysOf(Synonyms);

    private HashSet<string> AllKeys { get; } = KeysOf($"{Name},{Synonyms},{LooseSynonyms}");

    public static ColumnKind Of(CsvColumn column) => All[column];

    /// <summary>Whether a name is that of any kind of column but those of a catch.</summary>
    public static bool IsOtherThanCatch(string key) =>
        All.Any(kind => !Catches.Contains(kind.Key) && kind.Value.AllKeys.Contains(key));

    /// <summary>Whether a word is part of any column's name.</summary>
    public static bool IsKnownWord(string word) =>
        Qualifiers.Contains(word) || All.Values.Any(kind => kind.AllKeys.Contains(word));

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
                SynonymKeys.Contains(heading.Name) && !(loosely && IsSymbolOfAnother(heading))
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
            bool unitSuits = unit is null ? string.Concat(words).Length > 1 : Units.Find(unit) is not null;
            if (unitSuits && IsNamedBy(words))
            {
                return heading with { Unit = unit };
            }
        }

        return null;
    }
}
