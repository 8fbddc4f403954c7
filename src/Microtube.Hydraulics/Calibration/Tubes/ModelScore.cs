using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// How well one model predicts each of pressure, flow and length from the other two, on readings that it was not fitted
/// to.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class ModelScore
{
    internal ModelScore(string name, MicrotubeModel model, TubeReading[] readings)
    {
        double[] Each(Converter<TubeReading, double> value) => Array.ConvertAll(readings, value);

        double[] pressures = Each(reading => model.PressureFor(reading.Site, reading.SiFlow, reading.Meters));
        double[] flows = Each(reading => reading.FlowBy(model));
        double[] lengths = Each(reading => PredictLength(model, reading));
        Name = name;
        Model = model;
        Pressure = new(
            Each(reading => reading.Pascals),
            pressures,
            si => UnitsNet.Pressure.FromPascals(si),
            UnitSet.Metric.Pressure
        );
        Flow = new(
            Each(reading => reading.SiFlow),
            flows,
            si => VolumeFlow.FromCubicMetersPerSecond(si),
            UnitSet.Metric.Flow
        );
        Length = new(
            Each(reading => reading.Meters),
            lengths,
            si => UnitsNet.Length.FromMeters(si),
            UnitSet.Metric.TubeLength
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

    /// <summary>The candidate's name, and its errors in flow.</summary>
    public override string ToString() => $"{Name}, in flow: {Flow}";

    private static double PredictLength(MicrotubeModel model, TubeReading reading) =>
        Math.Clamp(model.LengthFor(reading.Site, reading.SiFlow, reading.Pascals), 0, MicrotubeModel.MaxLength);
}
