using System.Buffers;
using System.Collections.ObjectModel;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Projects;

/// <summary>The project file as a whole. Every later release must open what this writes.</summary>
internal static class ProjectFormat
{
    public const int LatestVersion = 2;

    private const string FormatName = "Microtube.Hydraulics project";
    private const int FirstVersion = 1;

    /// <summary>The file is no web page, so names keep their own letters.</summary>
    private static readonly JsonWriterOptions Readable = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>What is written is the version that the file needs, whichever is given.</summary>
    private static readonly Codec<int> VersionInUse = Codec.WholeNumber(FirstVersion, LatestVersion) with
    {
        Write = (to, _) => to.Json.WriteNumberValue(to.Version),
    };

    private static readonly Codec<Project> Fields = Codec.Object<Project>(Define);

    public static Codec<Project> Whole { get; } = Fields with { Read = ReadVersioned, Write = WriteVersioned };

    public static byte[] BytesOf(string json) =>
        Encoding.UTF8.GetByteCount(json) > JsonText.MostBytes
            ? throw JsonText.TooLarge()
            : Encoding.UTF8.GetBytes(json);

    public static Project Read(ReadOnlyMemory<byte> bytes, OwnModels models)
    {
        using JsonDocument document = JsonText.Parse(bytes);
        return Whole.Read(new(document.RootElement, new(models)));
    }

    public static string Write(Project project, OwnModels models)
    {
        Dictionary<Tubing, string> names = project
            .Tubings.DistinctBy(tubing => tubing.Value)
            .ToDictionary(tubing => tubing.Value, tubing => tubing.Key);
        ReadOnlyMemory<byte> bytes = Written(json => Whole.Write(new(json, models) { TubingNames = names }, project));
        if (bytes.Length > JsonText.MostBytes)
        {
            throw JsonText.TooLarge();
        }

        // A file that could not be opened must never replace one that can.
        Read(bytes, models);
        return Encoding.UTF8.GetString(bytes.Span);
    }

    /// <summary>The schema of a version, which files of earlier ones keep to as well.</summary>
    public static string Schema(int version)
    {
        var file = new SchemaContext(Guard.Between(version, FirstVersion, LatestVersion));
        var schema = (JsonObject)Whole.Schema(file);
        schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.Insert(1, "title", Invariant($"{FormatName}, version {version}"));
        schema["properties"]!["version"] =
            version == FirstVersion
                ? new JsonObject { ["const"] = version }
                : Codec.WholeNumber(FirstVersion, version).Schema(file);
        schema["$defs"] = file.Definitions;
        return Encoding.UTF8.GetString(Written(json => schema.WriteTo(json)).Span);
    }

    private static ReadOnlyMemory<byte> Written(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Readable))
        {
            write(json);
        }

        buffer.Write("\n"u8);
        return buffer.WrittenMemory;
    }

    /// <summary>
    /// A project is written in the earliest version that holds it, so that older releases open all that they can. The
    /// version stands first, and is found by a trial run that keeps no text.
    /// </summary>
    private static void WriteVersioned(WriteContext to, Project project)
    {
        using var nowhere = new Utf8JsonWriter(new Discarded());
        WriteContext trial = to with { Json = nowhere };
        Fields.Write(trial, project);
        to.Version = trial.Version;
        Fields.Write(to, project);
    }

    /// <summary>The version comes first, since a later one would be refused for fields that are right for it.</summary>
    private static Project ReadVersioned(JsonPlace at)
    {
        if (at.Find("format")?.Text != FormatName)
        {
            throw at.Fault($"this is no project file, which would have \"format\": \"{FormatName}\".");
        }

        JsonPlace version = at.Get("version");
        if (version.WholeNumber is < FirstVersion or > LatestVersion)
        {
            string advice =
                version.WholeNumber > LatestVersion ? " It is from a later release, so update the library." : "";
            throw version.Fault(
                Invariant($"the file is of version {version.WholeNumber}, ")
                    + Invariant($"and this release opens versions {FirstVersion} to {LatestVersion}.{advice}")
            );
        }

        at.Context.Version = version.WholeNumber;
        return Fields.Read(at);
    }

    private static Func<JsonPlace, Project> Define(Shape<Project> shape)
    {
        Field<IReadOnlyDictionary<string, T>> Section<T>(
            string name,
            Codec<T> codec,
            Func<Project, IReadOnlyDictionary<string, T>> get,
            int version = FirstVersion
        )
        {
            Field<IReadOnlyDictionary<string, T>?> given = shape.Since(version, name, codec.ByName(), project =>
                get(project).Count > 0 ? get(project) : null
            );
            return at => given(at) ?? ReadOnlyDictionary<string, T>.Empty;
        }

        static Codec<IReadOnlyList<T>> Series<T>(Codec<T> codec)
            where T : class =>
            codec.List(least: 0, Allowed.MostItems).As(items => Project.Series(items, "the list"), items => items);

        // This one is for editors, and is never read.
        shape.Optional("$schema", Codec.Text with { Schema = _ => true }, _ => null);
        shape.Required("format", Codec.Words((FormatName, FormatName)), _ => FormatName);
        shape.Required("version", VersionInUse, _ => LatestVersion);
        Field<IReadOnlyDictionary<string, string>> notes = Section("notes", Codec.Text, project => project.Notes);
        Field<IReadOnlyDictionary<string, Tubing>> tubings = Section("tubings", ModelFormat.Tubing, project =>
            project.Tubings
        );
        Field<IReadOnlyDictionary<string, Network>> networks = Section("networks", NetworkFormat.Network, project =>
            project.Networks
        );
        Field<IReadOnlyDictionary<string, Supply>> supplies = Section("supplies", SupplyFormat.Supply, project =>
            project.Supplies
        );
        Field<IReadOnlyDictionary<string, OperatingCondition>> conditions = Section(
            "conditions",
            SupplyFormat.Condition,
            project => project.Conditions
        );
        Field<IReadOnlyDictionary<string, DesignLimit>> limits = Section("limits", PlanningFormat.Limit, project =>
            project.Limits
        );
        Field<IReadOnlyDictionary<string, IReadOnlyList<SupplyPeriod>>> periods = Section(
            "periods",
            Series(SupplyFormat.Period),
            project => project.Periods
        );
        Field<IReadOnlyDictionary<string, IReadOnlyList<Shift>>> shifts = Section(
            "shifts",
            Series(PlanningFormat.Shift),
            project => project.Shifts
        );
        Field<IReadOnlyDictionary<string, PipeCatalogue>> catalogues = Section(
            "catalogues",
            PlanningFormat.Catalogue,
            project => project.Catalogues
        );
        Field<IReadOnlyDictionary<string, PriceList>> priceLists = Section(
            "priceLists",
            PriceFormat.List,
            project => project.PriceLists,
            version: 2
        );
        Field<IReadOnlyDictionary<string, Weather>> weather = Section(
            "weather",
            WeatherFormat.Whole,
            project => project.Weather,
            version: 2
        );
        return at =>
        {
            at.Context.Tubings = tubings(at);
            return new()
            {
                Notes = notes(at),
                Tubings = at.Context.Tubings,
                Networks = networks(at),
                Supplies = supplies(at),
                Conditions = conditions(at),
                Limits = limits(at),
                Periods = periods(at),
                Weather = weather(at),
                Shifts = shifts(at),
                Catalogues = catalogues(at),
                PriceLists = priceLists(at),
            };
        };
    }

    /// <summary>Takes any number of bytes into one small buffer.</summary>
    private sealed class Discarded : IBufferWriter<byte>
    {
        private byte[] _buffer = new byte[4096];

        public void Advance(int count) { }

        public Memory<byte> GetMemory(int sizeHint = 0) =>
            sizeHint <= _buffer.Length ? _buffer : _buffer = new byte[sizeHint];

        public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;
    }
}
