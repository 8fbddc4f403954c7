using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Costing;

public class SeriesCatalogueTests
{
    private static readonly PipeSeries Series = PipeSeries.Named("PE40 PN4");
    private static readonly PipeCatalogue Catalogue = PipeCatalogue.Of(
        Series,
        new Dictionary<string, double>
        {
            ["32"] = 0.9,
            ["16 mm"] = 0.25,
            ["25"] = 0.6,
        }
    );

    private static readonly Lateral Row = PipeLayout.Of(Mm(13.6), 60, M(0.5)).WithEmitters(Papers.Dripper);
    private static readonly Subunit Block = Subunit.Of(PipeLayout.Of(Mm(35), 10, M(1.5)), Row);
    private static readonly DesignLimit Limit = UniformityLimit.FlowVariation(Percent(4));

    [Fact]
    public void It_has_the_sizes_that_are_priced()
    {
        Assert.Equal(["PE40 PN4 16 mm", "PE40 PN4 25 mm", "PE40 PN4 32 mm"], Catalogue.Sizes.Select(size => size.Name));
        Assert.Equal([0.25, 0.6, 0.9], Catalogue.Sizes.Select(size => size.PricePerMeter));
        Assert.Contains(
            "\"40\"",
            Assert
                .Throws<ArgumentException>(() =>
                    PipeCatalogue.Of(Series, new Dictionary<string, double> { ["40"] = 1 })
                )
                .Message
        );
    }

    [Fact]
    public void The_bill_of_a_choice_names_its_pipes_and_has_its_cost()
    {
        Subunit block = Subunit.Of(Block.Manifold, Row.WithLayout(Row.Layout.WithInnerDiameter(Mm(14))));
        PipeChoice<Subunit> choice = Catalogue.CheapestManifold(block, Limit, OperatingCondition.At(KPa(100)));
        BillOfMaterials bill = BillOfMaterials.Of(choice.Network).WithPrices(PriceList.Empty.WithPipes(Catalogue));

        Near(choice.Cost, bill.Cost.Value, 1e-12);
        Assert.All(bill.Items.Where(item => item.UsedFor.Contains("manifolds")), item =>
            Assert.StartsWith("PE40 PN4", item.Name)
        );
    }

    [Fact]
    public void No_pipes_are_chosen_for_a_pressure_over_their_rating()
    {
        OperatingCondition high = OperatingCondition.At(KPa(450));
        Farm further = Farm.Of(PipeLayout.Of(Mm(35), 1, M(20)), [Branch.To(Row)]);
        Farm farm = Farm.Of(further.Mainline, [Branch.To(further)]);
        Func<object>[] searches =
        [
            () => Catalogue.CheapestLateral(Row, Limit, high),
            () => Catalogue.CheapestManifold(Block, Limit, high),
            () => Catalogue.CheapestMainline(farm, Limit, high),
        ];
        Farm chosen = Catalogue.CheapestMainline(farm, Limit, OperatingCondition.At(KPa(100))).Network;

        Assert.All(searches, search =>
            Assert.Contains("rating of 400.0 kPa", Assert.Throws<DesignException>(search).Message)
        );
        Assert.Equal(400, ((Farm)chosen.Branches[0].Network).Mainline.PressureRating.Value.Kilopascals);
    }
}
