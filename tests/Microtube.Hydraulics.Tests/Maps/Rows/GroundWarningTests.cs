using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Maps;
using Microtube.Hydraulics.Projects;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using static Microtube.Hydraulics.Tests.Maps.Fields;

namespace Microtube.Hydraulics.Tests.Maps;

public class GroundWarningTests
{
    [Theory]
    [InlineData(0.005, false)]
    [InlineData(0.1, true)]
    public void A_design_its_cut_plan_and_the_opened_project_all_tell_of_the_ground(double accuracy, bool warns)
    {
        SubunitDesign design = Taped
            .Rows.Lay(Taped.Rolling.WithAccuracy(M(accuracy)), Pipes)
            .SizeMicrotubes(Papers.Tube, Lh(1))
            .AtShortestTube(M(0.6));
        SubunitCutPlan cut = design.CutToStep(M(0.01));
        var opened = (Subunit)Project.FromJson(Project.Empty.With("it", cut.Subunit).ToJson()).Networks["it"];

        HydraulicResult[] results = [design, cut, opened.SolveAtInletPressure(cut.InletPressure)];

        Assert.All(results, result => Assert.Equal(warns, Warns(result, WarningKind.UncertainGround)));
    }

    [Fact]
    public void A_farms_solution_tells_of_blocks_that_overlap()
    {
        Subunit block = Taped.Rows.Lay(Taped.Rolling, Pipes.WithEmitters(Papers.Dripper));
        Farm farm = MappedMain
            .Along(Taped.Line((0, 0), (60, 0)), Mm(55))
            .Lay(Taped.Rolling, Branch.To(block), Branch.To(block).WithName("again"));

        HydraulicWarning warning = Warned(farm.SolveAtInletPressure(KPa(100)), WarningKind.DoubtfulMap);

        Assert.Contains("The rows of branch 1 and again overlap", warning.Message);
    }
}
