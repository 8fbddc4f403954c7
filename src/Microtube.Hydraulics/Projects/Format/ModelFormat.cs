using System.Text.Json;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.MinorLosses;
using UnitsNet;

namespace Microtube.Hydraulics.Projects;

/// <summary>Models and tubing in a project file.</summary>
internal static class ModelFormat
{
    private const string Own = "own";

    public static readonly Codec<ValidRange> Range = Codec
        .Kinds(
            range => JsonNamingPolicy.CamelCase.ConvertName(range.Variable.ToString()),
            RangeOf("reynolds", ModelVariable.Reynolds, FileUnit.None),
            RangeOf("innerDiameter", ModelVariable.InnerDiameter, FileUnit.Bore),
            RangeOf("tubeLength", ModelVariable.TubeLength, FileUnit.Distance),
            RangeOf("flow", ModelVariable.Flow, FileUnit.Flow),
            RangeOf("pressure", ModelVariable.Pressure, FileUnit.Pressure),
            RangeOf("viscosity", ModelVariable.Viscosity, FileUnit.Viscosity),
            RangeOf("lateralDiameter", ModelVariable.LateralDiameter, FileUnit.Bore),
            RangeOf("relativeRoughness", ModelVariable.RelativeRoughness, FileUnit.None),
            RangeOf("obstructionIndex", ModelVariable.ObstructionIndex, FileUnit.None)
        )
        .Named("range");

    public static readonly Codec<FrictionModel> Friction = Family<FrictionModel>(
        "friction",
        FrictionKinds.All,
        WithTransition
    );

    public static readonly Codec<MinorLoss> Loss = Family<MinorLoss>("insertionLoss", LossKinds.All, Numbers);

    public static readonly Codec<ObstructionFit> Fit = Family<ObstructionFit>(
        "obstructionFit",
        [LossKinds.Fit],
        Numbers
    );

    public static readonly Codec<MicrotubeModel> TubeModel = Family<MicrotubeModel>(
        "tubeModel",
        TubeKinds.All,
        (shape, kind) => kind == TubeKinds.VermeirenJoblingTable ? TubeTable(shape) : Numbers(shape, kind)
    );

    public static readonly Codec<Emitter> Emitter = Family<Emitter>("emitter", EmitterKinds.All, AnyEmitter);

    public static readonly Codec<Winding> Winding = Codec
        .Kinds<Winding>(
            winding =>
                winding.IsStraight ? "straight"
                : winding.IsRoundLateral ? "roundLateral"
                : "coil",
            ("straight", _ => _ => Emitters.Winding.Straight),
            ("roundLateral", shape => Wound(shape, (_, straight) => Emitters.Winding.RoundLateral(straight))),
            ("coil", Coil)
        )
        .Named("winding");

    public static readonly Codec<Tubing> Tubing = Codec
        .Object<Tubing>(shape =>
        {
            Field<double> bore = shape.Quantity("innerDiameter", FileUnit.Bore, Allowed.Bore, tubing => tubing.Bore);
            Field<MicrotubeModel> model = shape.Required("model", TubeModel, tubing => tubing.Model);
            Field<Winding> winding = shape.Usually(
                "winding",
                Winding,
                tubing => tubing.Winding,
                Emitters.Winding.Straight
            );
            return at => new Tubing(Si.Meters(bore(at)), model(at)).WithWinding(winding(at));
        })
        .Named("tubing");

    /// <summary>Tubing, or the name that the project holds it under.</summary>
    public static readonly Codec<Tubing> TubingOrName = new(WriteTubing, ReadTubing, file =>
        Codec.AnyOf(Codec.Text.Schema(file), Tubing.Schema(file))
    );

    private static void WriteTubing(WriteContext to, Tubing tubing)
    {
        if (to.TubingNames.TryGetValue(tubing, out string? name))
        {
            to.Json.WriteStringValue(name);
            return;
        }

        Tubing.Write(to, tubing);
    }

    private static Tubing ReadTubing(JsonPlace at)
    {
        if (at.Value.ValueKind != JsonValueKind.String)
        {
            return Tubing.Read(at);
        }

        return at.Context.Tubings.GetValueOrDefault(at.Text)
            ?? throw at.Fault($"the project has no tubing named \"{at.Text}\".");
    }

    private static (string, Func<Shape<ValidRange>, Func<JsonPlace, ValidRange>>) RangeOf(
        string kind,
        ModelVariable variable,
        FileUnit unit
    )
    {
        Func<JsonPlace, ValidRange> Define(Shape<ValidRange> shape)
        {
            Field<double> minimum = shape.Quantity("minimum", unit, NumberRange.NotNegative, range => range.Minimum);
            Field<double?> maximum = shape.OptionalQuantity("maximum", unit, NumberRange.NotNegative, range =>
                double.IsFinite(range.Maximum) ? range.Maximum : null
            );
            return at => new(variable, minimum(at), maximum(at) ?? double.PositiveInfinity);
        }

        return (kind, Define);
    }

    /// <summary>
    /// The built-in kinds of a family, and the user's own. A name, source or range is written only where it is not the
    /// kind's own.
    /// </summary>
    private static Codec<T> Family<T>(
        string name,
        ModelKind[] kinds,
        Func<Shape<T>, ModelKind?, Func<JsonPlace, T>> formula
    )
        where T : Correlation
    {
        Func<JsonPlace, T> Define(Shape<T> shape, ModelKind? kind)
        {
            Func<JsonPlace, T> read = formula(shape, kind);
            if (kind == EmitterKinds.Microtube)
            {
                return read;
            }

            Field<string?> given = shape.Optional("name", Codec.Text, model =>
                model.GivenName == Unlabelled(model).GivenName ? null : model.GivenName
            );
            Field<string?> source = shape.Optional("source", Codec.Text, model =>
                model.Source == Unlabelled(model).Source ? null : model.Source
            );
            Field<IReadOnlyList<ValidRange>?> validity = shape.Optional(
                "validity",
                Range.List(least: 0, most: null).Named("validity"),
                model => model.Validity.SequenceEqual(Unlabelled(model).Validity) ? null : model.Validity
            );
            return at => Labelled(read(at), given(at), source(at), validity(at));
        }

        IEnumerable<(string, Func<Shape<T>, Func<JsonPlace, T>>)> variants = kinds
            .Append(null)
            .Select(kind => (kind?.Name ?? Own, (Func<Shape<T>, Func<JsonPlace, T>>)(shape => Define(shape, kind))));
        int VersionOf(string given) => Array.Find(kinds, kind => kind.Name == given)?.FileVersion ?? 1;
        return Codec.Kinds<T>(model => model.Kind ?? Own, VersionOf, [.. variants]).Named(name);
    }

    private static T Labelled<T>(T model, string? name, string? source, IReadOnlyList<ValidRange>? validity)
        where T : Correlation =>
        (name, source, validity) is (null, null, null)
            ? model
            : Correlation.Credited(model, source ?? model.Source, validity ?? model.Validity, name);

    /// <summary>A model as its factory gives it.</summary>
    private static Correlation Unlabelled(Correlation model)
    {
        if (model.Recipe is not { Kind.IsNumeric: true } recipe)
        {
            return model.Original;
        }

        Correlation made = recipe.Kind.Make([.. recipe.Values]);
        return recipe.Rest is Transition rule ? ((FrictionModel)made).WithTransitionRule(rule) : made;
    }

    /// <summary>The numbers of a built-in kind, or the registered name of the user's own.</summary>
    private static Func<JsonPlace, T> Numbers<T>(Shape<T> shape, ModelKind? kind)
        where T : Correlation
    {
        if (kind is null)
        {
            return shape
                .Required("registeredAs", new Codec<T>(WriteOwn, ReadOwn<T>, Codec.Text.Schema), model => model)
                .Invoke;
        }

        Field<double> Declare(ModelParameter parameter, int index)
        {
            FileUnit unit = FileUnit.Of(parameter.Dimension);
            NumberRange range = Allowed.Of(kind, index);
            if (!parameter.IsOptional)
            {
                return shape.Quantity(parameter.Name, unit, range, model => model.Recipe!.Values[index]);
            }

            Field<double?> given = shape.OptionalQuantity(parameter.Name, unit, range, model =>
                model.Parameters.TryGetValue(parameter.Name, out double value) ? value : null
            );
            return at => given(at) ?? double.PositiveInfinity;
        }

        Field<double>[] fields = [.. kind.Parameters.Select(Declare)];
        return at => (T)kind.Make(Array.ConvertAll(fields, field => field(at)));
    }

    private static void WriteOwn(WriteContext to, Correlation model)
    {
        string? name = to.Models is null ? model.Name : to.Models.NameOf(model);
        to.Json.WriteStringValue(
            name
                ?? throw new ProjectFileException(
                    "$",
                    $"the model {model.Name} is your own. Register it under a name with OwnModels."
                )
        );
    }

    private static T ReadOwn<T>(JsonPlace at)
        where T : Correlation =>
        at.Context.Models.Find(at.Text) as T
        ?? throw at.Fault($"no {typeof(T).Name} is registered as \"{at.Text}\". Register it with OwnModels.");

    private static Func<JsonPlace, FrictionModel> WithTransition(Shape<FrictionModel> shape, ModelKind? kind)
    {
        Func<JsonPlace, FrictionModel> read = Numbers(shape, kind);
        if (kind != FrictionKinds.Blasius && kind != FrictionKinds.SwameeJain && kind != FrictionKinds.Colebrook)
        {
            return read;
        }

        Field<Transition> rule = shape.Usually(
            "transition",
            Codec.Words(("cubic", Transition.Cubic), ("step", Transition.Step)),
            law => law.TransitionRule!.Value,
            Transition.Cubic
        );
        return at => read(at).WithTransitionRule(rule(at));
    }

    private static Func<JsonPlace, Emitter> AnyEmitter(Shape<Emitter> shape, ModelKind? kind)
    {
        if (kind == EmitterKinds.Microtube)
        {
            Field<Tubing> tubing = shape.Required("tubing", TubingOrName, tube => tube.CutFrom!);
            Field<double> length = shape.Quantity("length", FileUnit.Distance, Allowed.Length.AboveZero(), tube =>
                ((TubeEmitter)tube).Meters
            );
            return at => tubing(at).Cut(Si.Meters(length(at)));
        }

        Func<JsonPlace, Emitter> read = kind == EmitterKinds.Table ? FlowTable(shape) : Numbers(shape, kind);
        Field<double?> opening = shape.OptionalQuantity(
            "openingPressure",
            FileUnit.Pressure,
            Allowed.Pressure,
            dripper => dripper.OpeningPressure?.Pascals
        );
        return at => Si.Pascals(opening(at)) is { } pressure ? read(at).WithOpeningPressure(pressure) : read(at);
    }

    private static Func<JsonPlace, Emitter> FlowTable(Shape<Emitter> shape)
    {
        Field<IReadOnlyList<(double Pressure, double Flow)>> table = shape.Required(
            "table",
            Si.Point(new("pressure", FileUnit.Pressure, Allowed.Pressure), new("flow", FileUnit.Flow, Allowed.Flow))
                .List(least: 2, most: 1000),
            dripper => ((TableEmitter)dripper).Table.Points
        );
        return at =>
            Emitters.Emitter.FromTable(table(at).Select(point => (Si.Pascals(point.Pressure), Si.Flow(point.Flow))));
    }

    private static Func<JsonPlace, MicrotubeModel> TubeTable(Shape<MicrotubeModel> shape)
    {
        static Func<JsonPlace, (Length, VermeirenJoblingCoefficients)> Row(
            Shape<(Length Bore, VermeirenJoblingCoefficients Gamma)> shape
        )
        {
            Field<double> bore = shape.Quantity("innerDiameter", FileUnit.Bore, Allowed.Bore, row => row.Bore.Meters);
            Field<double> coefficient = shape.Quantity(
                "coefficient",
                FileUnit.None,
                Allowed.Of(TubeKinds.VermeirenJobling, 0),
                row => row.Gamma.Coefficient
            );
            Field<double> length = shape.Quantity(
                "lengthExponent",
                FileUnit.None,
                Allowed.Of(TubeKinds.VermeirenJobling, 1),
                row => row.Gamma.LengthExponent
            );
            Field<double> head = shape.Quantity(
                "headExponent",
                FileUnit.None,
                Allowed.Of(TubeKinds.VermeirenJobling, 2),
                row => row.Gamma.HeadExponent
            );
            Field<double> diameter = shape.Quantity(
                "diameterExponent",
                FileUnit.None,
                Allowed.Of(TubeKinds.VermeirenJobling, 3),
                row => row.Gamma.DiameterExponent
            );
            return at => (Si.Meters(bore(at)), new(coefficient(at), length(at), head(at), diameter(at)));
        }

        Field<IReadOnlyList<(Length, VermeirenJoblingCoefficients)>> table = shape.Required(
            "table",
            Codec.Object<(Length, VermeirenJoblingCoefficients)>(Row).List(least: 1, most: 10_000),
            model => model.TableRows
        );
        return at => MicrotubeModel.VermeirenJobling(table(at));
    }

    private static Func<JsonPlace, Winding> Coil(Shape<Winding> shape)
    {
        Field<double> diameter = shape.Quantity("diameter", FileUnit.Bore, Allowed.Length.AboveZero(), winding =>
            winding.Diameter!.Value.Meters
        );
        return Wound(shape, (at, straight) => Emitters.Winding.Coil(Si.Meters(diameter(at)), straight));
    }

    private static Func<JsonPlace, Winding> Wound(Shape<Winding> shape, Func<JsonPlace, Length, Winding> make)
    {
        Field<double> straight = shape.Usually(
            "straightLengthM",
            Codec.Number(Allowed.Length),
            winding => winding.StraightMeters,
            0
        );
        return at => make(at, Si.Meters(straight(at)));
    }
}
