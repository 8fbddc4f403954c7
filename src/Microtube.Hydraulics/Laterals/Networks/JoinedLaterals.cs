namespace Microtube.Hydraulics.Laterals;

/// <summary>The laterals of a network that one footer joins.</summary>
/// <param name="Indices">Their indices, from the footer's start.</param>
/// <param name="Tail">The length of each one's tail.</param>
/// <param name="EndBore">The footer's bore at its far end.</param>
internal sealed record JoinedLaterals(int[] Indices, double Tail, double EndBore)
{
    public JoinedLaterals MovedBy(int laterals) =>
        this with
        {
            Indices = Array.ConvertAll(Indices, index => index + laterals),
        };
}
