using Designer.Entries;
using Microtube.Hydraulics;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Designer.Design;

/// <summary>The line and the water of a form, as the library's objects.</summary>
public sealed class Kit
{
    /// <summary>
    /// A row that is short of one more plant by less than this share of their spacing has room for it.
    /// </summary>
    private const double AlmostRoom = 0.02;

    private readonly Form _form;
    private readonly PipeLayout _row;
    private readonly PipeLayout? _header;
    private readonly Winding _winding;
    private readonly Supply _supply;
    private readonly Fluid _water;
    private readonly Heating _heating;
    private readonly VolumeFlow _plantFlow;
    private readonly int _lengths;

    /// <summary>Reads every entry that is in use, so that the form learns of all its problems at once.</summary>
    public Kit(Form form)
    {
        _form = form;
        int rows = (int)form.Read(Fields.Rows);
        _row = ReadRow(rows);
        _header = rows > 1 ? ReadHeader(rows) : null;
        _winding =
            form.Read(Fields.Lie) == "coiled"
                ? Winding.RoundLateral(Centimeters(Fields.LeftStraight))
                : Winding.Straight;
        _supply = ReadSource()
            .ThenPipe(Millimeters(Fields.HoseBore), Meters(Fields.HoseLength), form.Read(Fields.HoseLoss));
        _water = Water.At(Celsius(Fields.WaterWarmth));
        _heating = form.Read(Fields.Sky) == "sun" ? ReadSun() : Heating.None;
        _plantFlow = VolumeFlow.FromLitersPerHour(form.Read(Fields.PlantFlow));
        _lengths = (int)form.Read(Fields.Lengths);
    }

    /// <summary>Sizes the tubes, and chooses the few lengths to cut.</summary>
    public Answer Design(BoreFit fit)
    {
        Tubing tubing = fit.Tubing.WithWinding(_winding);
        MicrotubeDesign design = _header is null
            ? Finish(_row.SizeMicrotubes(tubing, _plantFlow))
            : Finish(Subunit.Of(_header, _row).SizeMicrotubes(tubing, _plantFlow));
        Length step = _form.Units == DisplayUnits.US ? Length.FromInches(0.25) : Length.FromCentimeters(1);
        return Answer.Of(design.CutToLengths(_lengths, step), _supply, fit);
    }

    /// <summary>What the tank or the pump lacks for a design that wanted more pressure, in the form's terms.</summary>
    public string? AdviceFor(DesignException failure)
    {
        if (failure.RequiredInletPressure is not { } required)
        {
            return null;
        }

        VolumeFlow drawn = _plantFlow * (_row.OutletCount * (_header?.OutletCount ?? 1));
        Length lacking = _water.HeadOf(required - _supply.PressureAt(drawn, _water));
        if (_supply.Level is { } level)
        {
            return $"A water level of {Measure.Distance.AtLeast((level + lacking).Meters, _form.Units)} would do.";
        }

        return $"The pump needs {Measure.Distance.AtLeast(lacking.Meters, _form.Units)} more head "
            + $"at the {Measure.Flow.Text(drawn.LitersPerHour, _form.Units)} that the plants take.";
    }

    private TDesign Finish<TDesign>(MicrotubeSizing<TDesign> sizing)
        where TDesign : MicrotubeDesign => sizing.WithFluid(_water).WithHeating(_heating).AtSupply(_supply);

    private PipeLayout ReadRow(int rows)
    {
        int problems = _form.Problems.Count;
        Length spacing = Centimeters(Fields.Spacing);
        int plants = (int)((Meters(Fields.RowLength) / spacing) + AlmostRoom);
        bool areBothGood = _form.Problems.Count == problems;
        if (areBothGood && plants == 0)
        {
            _form.Refuse(Fields.RowLength, "It must be at least the spacing of plants.");
        }

        if (areBothGood && plants * rows > Limits.Tubes)
        {
            _form.Refuse(plants > Limits.Tubes ? Fields.RowLength : Fields.Rows, Limits.TooManyTubes(plants * rows));
        }

        double percent = _form.Read(Fields.Ground) switch
        {
            "up" => _form.Read(Fields.Slope),
            "down" => -_form.Read(Fields.Slope),
            _ => 0,
        };
        return PipeLayout
            .Of(Millimeters(Fields.PipeBore), Math.Max(plants, 1), spacing)
            .WithSlope(Ratio.FromPercent(percent))
            .WithInsertionLoss(MinorLoss.Constant(_form.Read(Fields.InsertionLoss)));
    }

    /// <summary>A level pipe across the rows' starts, which the hose joins at the first row.</summary>
    private PipeLayout ReadHeader(int rows) =>
        PipeLayout.Of(Millimeters(Fields.HeaderBore), rows, Meters(Fields.RowSpacing)).WithLeadIn(Length.Zero);

    private Supply ReadSource()
    {
        if (_form.Read(Fields.Source) != "pump")
        {
            return Supply.Tank(Meters(Fields.Level));
        }

        var curve = PumpCurve.Of([
            (VolumeFlow.FromLitersPerHour(_form.Read(Fields.PumpFlow)), Meters(Fields.PumpHead)),
        ]);
        return Supply.Pump(curve, lift: Meters(Fields.Lift));
    }

    private SunHeating ReadSun() =>
        Heating.FromSun(Irradiance.FromWattsPerSquareMeter(_form.Read(Fields.Sun)), Celsius(Fields.Air));

    private Length Meters(NumberField field) => Length.FromMeters(_form.Read(field));

    private Length Centimeters(NumberField field) => Length.FromCentimeters(_form.Read(field));

    private Length Millimeters(NumberField field) => Length.FromMillimeters(_form.Read(field));

    private Temperature Celsius(NumberField field) => Temperature.FromDegreesCelsius(_form.Read(field));
}
