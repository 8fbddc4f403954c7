using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Tests.Results;

public class OwnWarningTests
{
    [Fact]
    public void A_warning_of_ones_own_speaks_in_both_units()
    {
        HydraulicWarning warning = HydraulicWarning.Of(
            WarningKind.UncertainGround,
            units => units == DisplayUnits.US ? "Cells are 98 ft wide." : "Cells are 30 m wide.",
            _ => "Survey the field."
        );

        Assert.Equal("Cells are 30 m wide. Survey the field.", warning.Message);
        Assert.Equal("Cells are 98 ft wide. Survey the field.", warning.ShownIn(DisplayUnits.US).Message);
    }

    [Fact]
    public void Warnings_of_one_kind_merge_and_give_their_advice_once()
    {
        static HydraulicWarning Doubt(string what) =>
            HydraulicWarning.Of(WarningKind.DoubtfulMap, _ => what, _ => "Check the file.");

        HydraulicWarning merged = Assert.Single(HydraulicWarning.Merge([Doubt("It is far."), Doubt("It is steep.")]));

        Assert.Equal("It is far; it is steep. Check the file.", merged.Message);
    }

    [Fact]
    public void A_blank_sentence_is_refused() =>
        Assert.Throws<ArgumentException>("advice", () =>
            HydraulicWarning.Of(WarningKind.DoubtfulMap, _ => "It is far.", _ => " ")
        );
}
