namespace Microtube.Hydraulics.Solving;

/// <summary>
/// The last step of the convex method. Its flows never quite reach their bounds, so each is put on its emitter's law,
/// and a dry one at exactly zero. That is the answer if the pipes' losses then still match the heads.
/// </summary>
internal sealed class Rounding(FlatNetwork network, OutletState outlets, LinkState links)
{
    /// <summary>An emitter's flow is one that its law gives within this share of the scale of its pressure.</summary>
    private const double OnLaw = 1e-12;

    /// <summary>The same once the water has taken the temperatures of the rounded flows, or this share of the flow.</summary>
    private const double OnWarmedLaw = 5e-11;

    /// <summary>A flow that the predictor would still cut by this share is on its way to zero.</summary>
    private const double Vanishing = -0.25;

    /// <summary>Writes the answer and returns true, or leaves the state as it was but for the links' flows.</summary>
    public bool TryFinish(Span<double> pressures, Span<double> flows)
    {
        double scale = links.Scale;
        network.Warm(outlets.Flows);
        Round(OnLaw * scale, flows);
        network.Warm(flows);
        links.Carry(flows);
        links.Linearise();
        if (!links.AreBalanced() || (network.IsHeated && !AreOnWarmedLaws(OnWarmedLaw * scale, flows)))
        {
            return false;
        }

        links.LevelStillWater();
        network.Write(links, pressures, noise: 2 * OnLaw * scale);
        return true;
    }

    private void Round(double slack, Span<double> flows)
    {
        double[] onLaw = outlets.Probe.Flows;
        outlets.Probe.AtHeads(links.Heads, slack);
        for (int i = 0; i < network.EmitterCount; i++)
        {
            flows[i] = Math.Min(outlets.Flows[i], onLaw[i]);
        }

        outlets.Probe.AtHeads(links.Heads, -slack);
        for (int i = 0; i < network.EmitterCount; i++)
        {
            bool isDry = onLaw[i] == 0 && outlets.Trends[i] < Vanishing;
            flows[i] = isDry ? 0 : Math.Max(flows[i], onLaw[i]);
        }
    }

    private bool AreOnWarmedLaws(double slack, ReadOnlySpan<double> flows)
    {
        double[] onLaw = outlets.Probe.Flows;
        bool areOn = true;
        outlets.Probe.AtHeads(links.Heads, slack);
        for (int i = 0; i < network.EmitterCount; i++)
        {
            areOn &= flows[i] <= onLaw[i] * (1 + OnWarmedLaw);
        }

        outlets.Probe.AtHeads(links.Heads, -slack);
        for (int i = 0; i < network.EmitterCount; i++)
        {
            areOn &= flows[i] >= onLaw[i] * (1 - OnWarmedLaw);
        }

        return areOn;
    }
}
