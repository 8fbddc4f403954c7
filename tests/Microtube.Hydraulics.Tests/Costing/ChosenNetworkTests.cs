using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Costing;

public class ChosenNetworkTests
{
    [Fact]
    public void Pipes_that_were_chosen_for_noon_give_the_flow_of_the_night_at_night()
    {
        Lateral line = PipeLayout.Of(Mm(13.6), 80, M(0.5)).WithEmitters(Papers.Tube.Cut(M(1)));
        OperatingCondition night = OperatingCondition.At(KPa(40));
        OperatingCondition noon = night.WithHeating(Papers.Sun(45));

        PipeChoice<Lateral> choice = PipeCatalogue
            .Of([new(Mm(13.6), 1)])
            .CheapestLateral(line, DesignLimit.LeastPressure(KPa(30)), noon);

        Near(
            line.SolveUnder(night).InletFlow.LitersPerHour,
            choice.Network.SolveUnder(night).InletFlow.LitersPerHour,
            1e-12
        );
        Near(line.SolveUnder(noon).InletFlow.LitersPerHour, choice.Solutions[0].InletFlow.LitersPerHour, 1e-12);
    }
}
