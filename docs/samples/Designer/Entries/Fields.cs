using static Designer.Entries.Measure;

namespace Designer.Entries;

/// <summary>Everything that the page asks for. Saved files hold the ids, so none may change.</summary>
public static class Fields
{
    public static readonly ChoiceField Units = new("units", "Units", ("metric", "Metric"), ("us", "US"));
    public static readonly Field Title = new("title", "Name of this design", "Bucket kit");

    public static readonly ChoiceField Test = new(
        "test",
        "Measure it by",
        ("catch", "One timed catch"),
        ("sheet", "A bench sheet")
    );
    public static readonly NumberField TestLength = new("testLength", "Length of the test tube", "100", Piece, 5, 1000);
    public static readonly NumberField TestHead = new(
        "testHead",
        "Water level above its outlet",
        "1",
        Distance,
        0.1,
        50
    );
    public static readonly NumberField Caught = new("caught", "Water caught", "57", Cupful, 1, 50_000);
    public static readonly NumberField CatchTime = new("catchTime", "In a time of", "10", Minutes, 0.1, 1440);
    public static readonly NumberField TestWarmth = new("testWarmth", "Temperature of that water", "20", Warmth, 0, 60);
    public static readonly NumberField EntranceLoss = new("entranceLoss", "Entrance loss, k", "17.78", Plain, 0, 100)
    {
        Hint = "One catch cannot find it. Katsurayama et al. measured 17.78; a bench sheet finds yours.",
    };

    /// <summary>The sheet's bytes, as Base64.</summary>
    public static readonly Field Sheet = new("sheet", "Bench sheet", "")
    {
        Hint = "CSV or Excel, with headings such as Length (m), Pressure (kPa), Flow (L/h) and Temperature (°C).",
    };
    public static readonly Field SheetName = new("sheetName", "Name of the bench sheet", "");

    public static readonly NumberField RowLength = new("rowLength", "Length of a row", "15", Distance, 0.1, 1000);
    public static readonly NumberField Spacing = new("spacing", "Spacing of plants", "30", Piece, 5, 1000);
    public static readonly NumberField Rows = new("rows", "Number of rows", "2", Plain, 1, 20) { IsWhole = true };
    public static readonly NumberField PipeBore = new(
        "pipeBore",
        "Inside width of the row's pipe",
        "12.7",
        Bore,
        3,
        100
    );
    public static readonly NumberField RowSpacing = new("rowSpacing", "Spacing of rows", "1", Distance, 0.1, 50);
    public static readonly NumberField HeaderBore = new(
        "headerBore",
        "Inside width of the pipe that joins them",
        "12.7",
        Bore,
        3,
        200
    );
    public static readonly ChoiceField Ground = new(
        "ground",
        "From the water, the rows run",
        ("down", "Downhill"),
        ("level", "Level"),
        ("up", "Uphill")
    );
    public static readonly NumberField Slope = new("slope", "Slope", "1", Percent, 0, 50) { Hint = "1 % is 1 in 100." };
    public static readonly ChoiceField Lie = new(
        "lie",
        "The tubes lie",
        ("straight", "Straight"),
        ("coiled", "Coiled round the pipe")
    );
    public static readonly NumberField LeftStraight = new("leftStraight", "Length left straight", "15", Piece, 0, 500);
    public static readonly NumberField InsertionLoss = new(
        "insertionLoss",
        "Loss in the pipe at each tube, k",
        "0.2",
        Plain,
        0,
        10
    )
    {
        Hint = "The tube's end stands in the pipe's flow. The 0.2 is an assumption; drippers have 0.01 to 1.3.",
    };

    public static readonly ChoiceField Source = new("source", "It comes from", ("tank", "A tank"), ("pump", "A pump"));
    public static readonly NumberField Level = new(
        "level",
        "Water level above the start of the rows",
        "1.2",
        Distance,
        0.1,
        100
    )
    {
        Hint = "Take it with the tank half full.",
    };
    public static readonly NumberField PumpFlow = new("pumpFlow", "The pump's rated flow", "300", Flow, 1, 100_000);
    public static readonly NumberField PumpHead = new("pumpHead", "Its head at that flow", "2", Distance, 0.1, 200)
    {
        Hint = "Take both from one point of its curve, not its greatest flow and greatest head.",
    };
    public static readonly NumberField Lift = new("lift", "Height of the rows above its water", "1", Distance, 0, 100);
    public static readonly NumberField WaterWarmth = new("waterWarmth", "Water temperature", "20", Warmth, 0, 60);
    public static readonly ChoiceField Sky = new(
        "sky",
        "While it runs, the pipe is in",
        ("shade", "Shade"),
        ("sun", "Sun")
    );
    public static readonly NumberField Sun = new("sun", "Sunlight", "800", Sunlight, 0, 1400)
    {
        Hint = "A clear noon has about 1000.",
    };
    public static readonly NumberField Air = new("air", "Air temperature", "28", Warmth, 0, 50);
    public static readonly NumberField HoseLength = new(
        "hoseLength",
        "Length of the hose to the rows",
        "2",
        Distance,
        0.1,
        1000
    );
    public static readonly NumberField HoseBore = new("hoseBore", "Its inside width", "12.7", Bore, 3, 200);
    public static readonly NumberField HoseLoss = new(
        "hoseLoss",
        "Loss in its tap, filter and bends, K",
        "5",
        Plain,
        0,
        1000
    )
    {
        Hint = "The 5 is an assumption. A dirty filter has far more.",
    };

    public static readonly NumberField PlantFlow = new("plantFlow", "Water for each plant", "0.5", Flow, 0.05, 50);
    public static readonly NumberField Lengths = new("lengths", "Most different lengths to cut", "3", Plain, 1, 12)
    {
        IsWhole = true,
        Hint = "In whole cm or ¼ inches, so other units give another list.",
    };

    /// <summary>The text of a project file that was made elsewhere, while that is what the page shows.</summary>
    public static readonly Field Opened = new("opened", "Project file", "");

    public static readonly IReadOnlyList<Field> All =
    [
        Units,
        Title,
        Test,
        TestLength,
        TestHead,
        Caught,
        CatchTime,
        TestWarmth,
        EntranceLoss,
        Sheet,
        SheetName,
        RowLength,
        Spacing,
        Rows,
        PipeBore,
        RowSpacing,
        HeaderBore,
        Ground,
        Slope,
        Lie,
        LeftStraight,
        InsertionLoss,
        Source,
        Level,
        PumpFlow,
        PumpHead,
        Lift,
        WaterWarmth,
        Sky,
        Sun,
        Air,
        HoseLength,
        HoseBore,
        HoseLoss,
        PlantFlow,
        Lengths,
        Opened,
    ];
}
