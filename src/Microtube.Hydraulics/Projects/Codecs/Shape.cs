using System.Text.Json.Nodes;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Projects;

/// <summary>Reads one field of an object.</summary>
internal delegate TValue Field<out TValue>(JsonPlace owner);

/// <summary>
/// The fields of one kind of object. Each is declared with how it is got from the object, and returns how it is read.
/// </summary>
internal sealed class Shape<T>
{
    private readonly List<Declared> _fields = [];
    private readonly List<Func<JsonNode>> _rules = [];
    private readonly Func<JsonPlace, T> _make;

    /// <param name="define">Declares the fields, and returns what makes the object from them.</param>
    public Shape(Func<Shape<T>, Func<JsonPlace, T>> define) => _make = define(this);

    public Field<TValue> Required<TValue>(string name, Codec<TValue> codec, Func<T, TValue> get)
    {
        _fields.Add(
            new([name], IsRequired: true, _ => codec.Schema, (to, owner) => Write(to, name, codec, get(owner)))
        );
        return at => codec.Read(at.Get(name));
    }

    /// <summary>A field that is left out where it has its usual value.</summary>
    public Field<TValue> Usually<TValue>(string name, Codec<TValue> codec, Func<T, TValue> get, TValue usual)
    {
        void WriteUnlessUsual(WriteContext to, T owner)
        {
            TValue value = get(owner);
            if (!EqualityComparer<TValue>.Default.Equals(value, usual))
            {
                Write(to, name, codec, value);
            }
        }

        _fields.Add(new([name], IsRequired: false, _ => codec.Schema, WriteUnlessUsual));
        return at => at.Find(name) is { } place ? codec.Read(place) : usual;
    }

    public Field<TValue?> Optional<TValue>(string name, Codec<TValue> codec, Func<T, TValue?> get)
        where TValue : class => Usually(name, codec, owner => get(owner)!, null!);

    /// <summary>A number in SI units, under a name that ends in its unit.</summary>
    public Field<double> Quantity(string stem, FileUnit unit, NumberRange range, Func<T, double> get)
    {
        Field<double?> read = Quantity(stem, unit, range, owner => get(owner), isRequired: true);
        return at => read(at) ?? at.Get(unit.NamesOf(stem)[0]).Number;
    }

    public Field<double?> OptionalQuantity(string stem, FileUnit unit, NumberRange range, Func<T, double?> get) =>
        Quantity(stem, unit, range, get, isRequired: false);

    /// <summary>An optional list of such numbers, one for each outlet and all in one unit.</summary>
    public Field<double[]?> Quantities(string stem, FileUnit unit, NumberRange range, Func<T, double[]?> get)
    {
        string[] names = unit.NamesOf(stem);
        Codec<IReadOnlyList<double>> Under(string name) =>
            unit.NumberUnder(name, stem, range).List(least: 1, PipeLayout.MaxOutlets);

        // Only the schema tells one unit's numbers from the other's.
        Codec<IReadOnlyList<double>> numbers = Under(names[0]);
        void WriteAll(WriteContext to, T owner)
        {
            if (get(owner) is not { } values)
            {
                return;
            }

            bool areUsual = values.All(si => unit.InUsual(si) is not null);
            Write(
                to,
                areUsual ? names[0] : names[^1],
                numbers,
                areUsual ? Array.ConvertAll(values, si => unit.InUsual(si)!.Value) : values
            );
        }

        _fields.Add(new(names, IsRequired: false, name => Under(name).Schema, WriteAll));
        return at => Find(at, stem, unit) is ({ } place, { } toSi) ? [.. numbers.Read(place).Select(toSi)] : null;
    }

    /// <summary>
    /// Declares an optional field that came with a later version of the file. A project that has it is saved in that
    /// version, and earlier ones neither read nor describe it.
    /// </summary>
    public Field<TValue?> Since<TValue>(int version, string name, Codec<TValue> codec, Func<T, TValue?> get)
        where TValue : class
    {
        Field<TValue?> read = Optional(name, codec, get);
        DateLastField(version, isGiven: owner => get(owner) is not null);
        return read;
    }

    /// <summary>The same for an optional quantity.</summary>
    public Field<double?> Since(int version, string stem, FileUnit unit, NumberRange range, Func<T, double?> get)
    {
        Field<double?> read = OptionalQuantity(stem, unit, range, get);
        DateLastField(version, isGiven: owner => get(owner) is not null);
        return read;
    }

    /// <summary>Declares that it has just one of some fields, and returns the check of that.</summary>
    public Action<JsonPlace> ExactlyOneOf(params string[] names)
    {
        _rules.Add(() => SchemaRules.ExactlyOneOf(names));
        return at => at.RequireOneOf(names);
    }

    /// <summary>The same where it may also have none.</summary>
    public Action<JsonPlace> AtMostOneOf(params string[] names)
    {
        _rules.Add(() => SchemaRules.AtMostOneOf(names));
        return at =>
        {
            if (names.Any(name => at.Find(name) is not null))
            {
                at.RequireOneOf(names);
            }
        };
    }

    public void Write(WriteContext to, T value)
    {
        to.Json.WriteStartObject();
        _fields.ForEach(field => field.Write(to, value));
        to.Json.WriteEndObject();
    }

    public T Read(JsonPlace at)
    {
        foreach ((string name, JsonPlace place) in at.Fields)
        {
            Declared declared = _fields.Find(field => field.Names.Contains(name))
                ?? throw place.Fault(
                    $"there is no such field. "
                        + $"Those here are {string.Join(", ", _fields.Select(field => field.Names[0]))}."
                );
            place.RequireVersion(declared.Version);
        }

        return Codec.Checked(at, () => _make(at));
    }

    public JsonNode Schema(SchemaContext file)
    {
        List<Declared> fields = _fields.FindAll(field => field.Version <= file.Version);
        JsonObject schema = SchemaRules.AllOf(
            fields.Where(field => field is { IsRequired: true, Names.Length: 1 }).Select(field => field.Names[0])
        );
        schema.Insert(0, "type", "object");
        schema["additionalProperties"] = false;
        schema["properties"] = new JsonObject(
            fields.SelectMany(
                field => field.Names,
                (field, name) => KeyValuePair.Create(name, (JsonNode?)field.SchemaUnder(name)(file))
            )
        );

        JsonNode[] rules =
        [
            .. fields.Where(field => field.Names.Length > 1).Select(InOneUnit),
            .. _rules.Select(rule => rule()),
        ];
        if (rules.Length > 0)
        {
            schema["allOf"] = new JsonArray(rules);
        }

        return schema;
    }

    private static JsonObject InOneUnit(Declared field) =>
        field.IsRequired ? SchemaRules.ExactlyOneOf(field.Names) : SchemaRules.AtMostOneOf(field.Names);

    private static void Write<TValue>(WriteContext to, string name, Codec<TValue> codec, TValue value)
    {
        to.Json.WritePropertyName(name);
        codec.Write(to, value);
    }

    /// <summary>The field in whichever unit it is given, and how to make that SI.</summary>
    private static (JsonPlace? Place, Func<double, double>? ToSi) Find(JsonPlace owner, string stem, FileUnit unit)
    {
        JsonPlace? inSi = owner.Find(stem + unit.InSi);
        JsonPlace? inUsual = unit.Usual is null ? null : owner.Find(stem + unit.Usual);
        if (inSi is not null && inUsual is not null)
        {
            throw inSi.Fault($"it is given as {stem}{unit.Usual} too. Keep one of them.");
        }

        return inUsual is null ? (inSi, si => si) : (inUsual, unit.ToSi);
    }

    private void DateLastField(int version, Func<T, bool> isGiven)
    {
        Declared field = _fields[^1];
        void WriteAndNote(WriteContext to, T owner)
        {
            to.Version = isGiven(owner) ? Math.Max(to.Version, version) : to.Version;
            field.Write(to, owner);
        }

        _fields[^1] = field with { Version = version, Write = WriteAndNote };
    }

    private Field<double?> Quantity(
        string stem,
        FileUnit unit,
        NumberRange range,
        Func<T, double?> get,
        bool isRequired
    )
    {
        string[] names = unit.NamesOf(stem);
        void WriteOne(WriteContext to, T owner)
        {
            if (get(owner) is { } si)
            {
                double? usual = unit.InUsual(si);
                to.Json.WriteNumber(usual is null ? names[^1] : names[0], usual ?? si);
            }
        }

        _fields.Add(new(names, isRequired, name => unit.NumberUnder(name, stem, range).Schema, WriteOne));
        return at => Find(at, stem, unit) is ({ } place, { } toSi) ? toSi(place.Number) : null;
    }

    private sealed record Declared(
        string[] Names,
        bool IsRequired,
        Func<string, Func<SchemaContext, JsonNode>> SchemaUnder,
        Action<WriteContext, T> Write
    )
    {
        /// <summary>The first version of the file that has it.</summary>
        public int Version { get; init; } = 1;
    }
}
