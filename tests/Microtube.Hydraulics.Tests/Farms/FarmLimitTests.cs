using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.Farms;

public class FarmLimitTests
{
    [Fact]
    public void A_farm_reads_no_branch_past_the_one_that_makes_it_too_large()
    {
        Branch branch = Branch.To(PipeLayout.Of(Mm(16), 10_000, M(0.3)).WithEmitters(Papers.Dripper));
        int read = 0;
        IEnumerable<Branch> Endless()
        {
            while (true)
            {
                read++;
                yield return branch;
            }
        }

        Refused("branches", "By branch 1,001", () => Farm.Of(PipeLayout.Of(Mm(500), 1_000_000, M(1)), Endless()));
        Assert.Equal(1001, read);
    }

    [Fact]
    public void A_model_refuses_ranges_without_end() =>
        Refused("validity", "more than 1,000", () =>
            Papers.Dripper.WithValidity(Enumerable.Repeat(Papers.Tube.Model.Validity[0], int.MaxValue))
        );
}
