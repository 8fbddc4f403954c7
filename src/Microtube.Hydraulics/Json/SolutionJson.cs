using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Json;

/// <summary>The fields of solutions and of their parts.</summary>
internal static class SolutionJson
{
    public static JsonFields? Add(JsonFields json, object value) =>
        value switch
        {
            LateralSolution lateral => Common(json, lateral)
                .Add("tailFlow", lateral.TailFlow)
                .Add("meetingOutletNumber", lateral.MeetingOutletNumber)
                .List("outlets", lateral.Outlets),
            SubunitSolution block => Common(json, block)
                .List("takeOffs", block.TakeOffs)
                .List("joins", block.Joins)
                .List("laterals", block.Laterals),
            FooterJoin join => json.Add("lateralNumber", join.LateralNumber)
                .Add("side", join.Side)
                .Add("pressure", join.Pressure)
                .Add("tailFlow", join.TailFlow)
                .Add("tailVelocity", join.TailVelocity)
                .Add("footerFlow", join.FooterFlow)
                .Add("meetingOutletNumber", join.MeetingOutletNumber)
                .Add("meetingDistance", join.MeetingDistance),
            FarmSolution { HasEmitters: false } shut => json.Add("inletPressure", shut.InletPressure)
                .Add("inletFlow", shut.InletFlow)
                .Add("fluid", shut.Fluid)
                .Add("leastPipePressure", shut.LeastPipePressure)
                .Add("greatestPipePressure", shut.GreatestPipePressure)
                .Add("greatestPressureAtRest", shut.GreatestPressureAtRest)
                .List("branches", shut.Branches),
            FarmSolution farm => Common(json, farm)
                .Add("greatestPressureAtRest", farm.GreatestPressureAtRest)
                .List("branches", farm.Branches),
            BranchSolution branch => json.Add("name", branch.Name)
                .Add("distance", branch.Distance)
                .Add("takeOff", branch.TakeOff)
                .Add("inletPressure", branch.Solution?.InletPressure)
                .Add("solution", branch.Solution is FarmSolution ? null : branch.Solution),
            OutletSolution outlet => json.Add("number", outlet.Number)
                .Add("distance", outlet.Distance)
                .Add("elevation", outlet.Elevation)
                .Add("pressure", outlet.Pressure)
                .Add("flow", outlet.Flow)
                .Add("temperature", outlet.Temperature)
                .Add("segmentFlow", outlet.SegmentFlow)
                .Add("segmentDiameter", outlet.SegmentDiameter)
                .Add("segmentVelocity", outlet.SegmentVelocity)
                .Add("segmentReynolds", outlet.SegmentReynolds)
                .Add("frictionFactor", outlet.FrictionFactor)
                .Add("frictionLoss", outlet.FrictionLoss)
                .Add("insertionLoss", outlet.InsertionLoss),
            EmitterPressure extreme => json.Add("outletNumber", extreme.OutletNumber).Add("pressure", extreme.Pressure),
            PipePressure place => json.Add("pipeName", place.PipeName)
                .Add("distance", place.Distance)
                .Add("elevation", place.Elevation)
                .Add("pressure", place.Pressure),
            UniformityIndices indices => json.Add("outletCount", indices.OutletCount)
                .Add("flowVariation", indices.FlowVariation)
                .Add("christiansen", indices.Christiansen)
                .Add("coefficientOfVariation", indices.CoefficientOfVariation)
                .Add("statistical", indices.Statistical)
                .Add("lowQuarter", indices.LowQuarter),
            HydraulicWarning warning => json.Add("kind", warning.Kind)
                .Add("message", warning.Message)
                .List("outletNumbers", warning.OutletNumbers),
            FlushSolution flush => json.Add("inletPressure", flush.InletPressure)
                .Add("inletFlow", flush.InletFlow)
                .Add("endVelocity", flush.EndVelocity)
                .Add("leastPipePressure", flush.LeastPipePressure)
                .Add("greatestPipePressure", flush.GreatestPipePressure)
                .List("ends", flush.Ends)
                .Add("uniformity", flush.Uniformity)
                .List("outlets", flush.Outlets)
                .List("travelTimes", flush.TravelTimes),
            OpenEnd end => json.Add("lateralNumber", end.LateralNumber)
                .Add("flow", end.Flow)
                .Add("velocity", end.Velocity)
                .Add("travelTime", end.TravelTime),
            PlantTotals<VolumeFlow> plants => json.List("totals", plants.Totals).Add("uniformity", plants.Uniformity),
            PlantTotals<Volume> plants => json.List("totals", plants.Totals).Add("uniformity", plants.Uniformity),
            LateralPlace place => json.Add("takeOffNumber", place.TakeOffNumber)
                .Add("side", place.Side)
                .Add("lateral", place.Lateral),
            LayoutSection section => json.Add("innerDiameter", section.InnerDiameter)
                .Add("outletCount", section.OutletCount)
                .Add("spacing", section.Spacing),
            EpanetFile file => json.Add("text", file.ToText()),
            _ => null,
        };

    /// <summary>A solution's headline figures, without its outlets.</summary>
    public static JsonFields Point(JsonFields json, NetworkSolution solution) =>
        json.Add("inletPressure", solution.InletPressure)
            .Add("inletFlow", solution.InletFlow)
            .Add("meanFlow", solution.MeanFlow)
            .Add("variationOverTarget", solution.VariationOverTarget);

    private static JsonFields Common(JsonFields json, NetworkSolution solution) =>
        Point(json, solution)
            .Add("fluid", solution.Fluid)
            .Add("heating", solution.Heating)
            .Add("pressureVariation", solution.PressureVariation)
            .Add("leastPressure", solution.LeastPressure)
            .Add("greatestPressure", solution.GreatestPressure)
            .Add("leastPipePressure", solution.LeastPipePressure)
            .Add("greatestPipePressure", solution.GreatestPipePressure)
            .Add("greatestVelocity", solution.GreatestVelocity)
            .Add("longestTravelTime", solution.LongestTravelTime)
            .Add("uniformity", solution.Uniformity);
}
