using System.Numerics;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tolerances;

/// <summary>
/// The ground of one trial, which is off by a smooth error. A pipe with no route runs straight, square to the pipe
/// that feeds it. Places in plan are complex numbers, with east real.
/// </summary>
internal sealed class VariedGround
{
    /// <summary>Keeps the ground's draws apart from those of the emitters.</summary>
    private const ulong Salt = 0x67726F756E64;

    private const double MetersPerDegree = 111_195;

    private readonly SmoothNoise _noise;
    private readonly double _deviation;

    /// <summary>The route from whose origin the origins of others are measured.</summary>
    private PipeRoute? _datum;

    private VariedGround(Scatter scatter, int seed, int trial)
    {
        _noise = new(SplitMix.At((ulong)seed ^ Salt, trial), scatter.GroundDistance);
        _deviation = scatter.Ground;
    }

    /// <summary>A network as it lies in one trial.</summary>
    public static Network Of(Network network, Scatter scatter, int seed, int trial) =>
        new VariedGround(scatter, seed, trial).Lay(network, inlet: Complex.Zero, heading: Complex.One);

    private Network Lay(Network network, Complex inlet, Complex heading) =>
        network switch
        {
            Farm farm => Lay(farm, inlet, heading),
            Subunit block => Lay(block, inlet, heading),
            _ => Lay((Lateral)network, inlet, heading),
        };

    private Farm Lay(Farm farm, Complex inlet, Complex heading)
    {
        Func<double, Complex> course = CourseOf(farm.Mainline, inlet, heading);
        Branch Laid(Branch branch, int outlet)
        {
            Complex takeOff = course(farm.Mainline.Distances[outlet]);
            return branch.Runs
                ? branch.WithNetwork(Lay(branch.Network, takeOff, heading * Complex.ImaginaryOne))
                : branch;
        }

        return farm.Rebuilt(Shifted(farm.Mainline, course), [.. farm.Branches.Select(Laid)]);
    }

    private Subunit Lay(Subunit block, Complex inlet, Complex heading)
    {
        Func<double, Complex> course = CourseOf(block.Manifold, inlet - (heading * block.Feed), heading);
        Lateral Laid(int line)
        {
            (double along, _, int side) = block.Placement(line);
            return Lay(block.AllLaterals[line], course(along), heading * Complex.ImaginaryOne * side);
        }

        return block.WithLaterals(Laid, block.Design).WithManifold(Shifted(block.Manifold, course));
    }

    private Lateral Lay(Lateral lateral, Complex inlet, Complex heading) =>
        lateral.On(Shifted(lateral.Layout, CourseOf(lateral.Layout, inlet, heading)));

    /// <summary>The place at each distance along a pipe.</summary>
    private Func<double, Complex> CourseOf(PipeLayout pipe, Complex start, Complex heading)
    {
        if (pipe.Data.Ground is not RoutedGround routed)
        {
            return distance => start + (heading * distance);
        }

        Complex origin = OriginOf(routed.Route);
        return distance =>
        {
            RoutePoint point = routed.PointAt(distance);
            return origin + new Complex(point.X, point.Y);
        };
    }

    /// <summary>A sphere is near enough, since all that a place decides is how alike two errors are.</summary>
    private Complex OriginOf(PipeRoute route)
    {
        if (route is not { OriginLatitude: { } latitude, OriginLongitude: { } longitude })
        {
            return Complex.Zero;
        }

        _datum ??= route;
        double east = Math.IEEERemainder(longitude - _datum.OriginLongitude!.Value, 360);
        double north = latitude - _datum.OriginLatitude!.Value;
        return new Complex(east * Math.Cos(double.DegreesToRadians(latitude)), north) * MetersPerDegree;
    }

    private PipeLayout Shifted(PipeLayout pipe, Func<double, Complex> course)
    {
        double ErrorAt(double distance)
        {
            Complex place = course(distance);
            return _deviation * _noise.At(place.Real, place.Imaginary);
        }

        return new(pipe.Data with { Ground = new ShiftedGround(pipe.Data.Ground, ErrorAt) }, nameof(pipe));
    }

    /// <summary>Ground with an error at each distance. As ever, its heights are relative to the inlet.</summary>
    private sealed class ShiftedGround(Ground ground, Func<double, double> errorAt) : Ground
    {
        private readonly double _atInlet = errorAt(0);

        public override string Name => ground.Name;

        public override double Elevation(double distance) => ground.Elevation(distance) + errorAt(distance) - _atInlet;
    }
}
