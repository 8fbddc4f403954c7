using System.Text.Json;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Emitters;
using UnitsNet;

namespace Microtube.Hydraulics.Projects;

/// <summary>Price lists in a project file.</summary>
internal static class PriceFormat
{
    public static readonly NumberRange Price = new(0, PriceList.MaxPrice);
    public static readonly NumberRange Roll = new(PriceList.ShortestRoll, PriceList.LongestRoll);

    public static readonly Codec<PriceEntry> Entry = Codec.Kinds<PriceEntry>(
        entry => JsonNamingPolicy.CamelCase.ConvertName(entry.Kind.ToString()),
        ("pipe", Pipe),
        ("tape", Tape),
        ("tubing", Tubing),
        ("emitter", Dripper),
        ("takeOff", shape => Piece(shape, MaterialKind.TakeOff)),
        ("tee", shape => Piece(shape, MaterialKind.Tee)),
        ("endCap", shape => Piece(shape, MaterialKind.EndCap)),
        ("flushValve", shape => Piece(shape, MaterialKind.FlushValve)),
        ("valve", shape => Piece(shape, MaterialKind.Valve)),
        ("regulator", shape => Piece(shape, MaterialKind.Regulator))
    );

    public static readonly Codec<PriceList> List = Codec.Object<PriceList>(ListFields);

    /// <summary>Makes an entry from its price of a metre and its roll, through the checks of a list.</summary>
    private delegate PriceList ByLength(JsonPlace at, double? pricePerMeter, Length? rollLength);

    private static Func<JsonPlace, PriceList> ListFields(Shape<PriceList> shape)
    {
        Field<double?> Waste(string stem, Func<PriceList, Ratio> get) =>
            shape.OptionalQuantity(stem, FileUnit.Share, new(0, 1), list =>
                get(list).DecimalFractions is not 0 and var share ? share : null
            );

        Field<double?> tubing = Waste("tubingWaste", list => list.TubingWaste);
        Field<double?> pipe = Waste("pipeWaste", list => list.PipeWaste);
        Field<IReadOnlyList<PriceEntry>> entries = shape.Required(
            "entries",
            Entry.List(least: 0, PriceList.MaxEntries),
            list => list.Entries
        );
        return at =>
            entries(at)
                .Aggregate(PriceList.Empty, (list, entry) => list.With(entry, "entries"))
                .WithWaste(Si.Share(tubing(at) ?? 0), Si.Share(pipe(at) ?? 0));
    }

    private static Func<JsonPlace, PriceEntry> Pipe(Shape<PriceEntry> shape)
    {
        Field<string?> name = shape.Optional("name", Codec.Text, entry => entry.Name);
        Field<double> bore = BoreOf(shape);
        return SoldByLength(shape, (at, price, roll) =>
            PriceList.Empty.WithPipe(Si.Meters(bore(at)), price, roll, name(at))
        );
    }

    private static Func<JsonPlace, PriceEntry> Tubing(Shape<PriceEntry> shape)
    {
        Field<double> bore = BoreOf(shape);
        return SoldByLength(shape, (at, price, roll) => PriceList.Empty.WithTubing(Si.Meters(bore(at)), price, roll));
    }

    private static Func<JsonPlace, PriceEntry> Tape(Shape<PriceEntry> shape)
    {
        Field<Emitter> tape = shape.Required("emitter", ModelFormat.Emitter, entry => entry.Emitter!);
        return SoldByLength(shape, (at, price, roll) => PriceList.Empty.WithTape(tape(at), price, roll));
    }

    private static Func<JsonPlace, PriceEntry> Dripper(Shape<PriceEntry> shape)
    {
        Field<Emitter> emitter = shape.Required("emitter", ModelFormat.Emitter, entry => entry.Emitter!);
        Field<double> price = PriceOfEach(shape);
        return at => PriceList.Empty.WithEmitter(emitter(at), price(at)).Entries[0];
    }

    private static Func<JsonPlace, PriceEntry> Piece(Shape<PriceEntry> shape, MaterialKind kind)
    {
        Field<double> price = PriceOfEach(shape);
        return at => PriceList.Empty.WithPrice(kind, price(at)).Entries[0];
    }

    private static Func<JsonPlace, PriceEntry> SoldByLength(Shape<PriceEntry> shape, ByLength make)
    {
        Field<double?> price = shape.OptionalQuantity("pricePerMeter", FileUnit.None, Price, entry => entry.UnitPrice);
        Field<double?> roll = shape.OptionalQuantity("rollLength", FileUnit.Distance, Roll, entry => entry.Roll);
        return at => make(at, price(at), roll(at) is { } meters ? Si.Meters(meters) : null).Entries[0];
    }

    private static Field<double> BoreOf(Shape<PriceEntry> shape) =>
        shape.Quantity("innerDiameter", FileUnit.Bore, Allowed.Bore, entry => entry.Bore!.Value);

    private static Field<double> PriceOfEach(Shape<PriceEntry> shape) =>
        shape.Quantity("price", FileUnit.None, Price, entry => entry.UnitPrice!.Value);
}
