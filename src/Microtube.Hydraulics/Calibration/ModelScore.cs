using Microtube.Hydraulics.Emitters;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// How well one model predicts each of pressure, flow and length from the other two, on readings that it was not fitted
/// to.
/// </summary>
public sealed class ModelScore
{
    internal ModelScore(string name, MicrotubeModel model, TubeReading[] readings)
    {
        Name = name;
        Model = model;
        double[] Each(Func<TubeReading, double> value) => Array.ConvertAll(readings, r => value(r));
        Pressure = new(Each(r => r.P), Each(r => model.PressureFor(r.Site, r.Q, r.L)), si =>
            UnitsNet.Pressure.FromPascals(si)
        );
        Flow = new(Each(r => r.Q), Each(r => r.FlowBy(model)), si => VolumeFlow.FromCubicMetersPerSecond(si));
        Length = new(
            Each(r => r.L),
            Each(r => Math.Clamp(model.LengthFor(r.Site, r.Q, r.P), 0, MicrotubeModel.MaxLength)),
            si => UnitsNet.Length.FromMeters(si)
        );
    }

    /// <summary>The candidate's name.</summary>
    public string Name { get; }

    /// <summary>The model that was scored.</summary>
    public MicrotubeModel Model { get; }

    /// <summary>Its errors in pressure.</summary>
    public PredictionErrors<Pressure> Pressure { get; }

    /// <summary>Its errors in flow.</summary>
    public PredictionErrors<VolumeFlow> Flow { get; }

    /// <summary>Its errors in length. Where no length gives the flow, the prediction counts as zero.</summary>
    public PredictionErrors<Length> Length { get; }
}
