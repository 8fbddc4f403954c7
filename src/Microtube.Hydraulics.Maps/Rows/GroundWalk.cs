using UnitsNet;

namespace Microtube.Hydraulics.Maps;

/// <summary>
/// Unrolls pipe along a line in plan, and notes the ground under it: at every outlet, and every metre.
/// </summary>
internal sealed class GroundWalk
{
    private const double LongestStep = 1;

    /// <summary>A height is taken within so many metres in plan of where the pipe is.</summary>
    private const double Near = 1e-4;

    private const double Rounding = 1e-9;
    private const int MostGuesses = 4;
    private const int Bisections = 40;

    private readonly GroundSampler _ground;
    private readonly PlaneLine _line;
    private readonly ThinnedProfile _profile;
    private double _inPlan;
    private double _elevation;

    /// <summary>The last step's length in plan, over that along the ground.</summary>
    private double _cosine = 1;

    public GroundWalk(GroundSampler ground, PlaneLine line)
    {
        _ground = ground;
        _line = line;
        _elevation = ground.ElevationAt(line.Corners[0]);
        _profile = new(_elevation);
    }

    /// <summary>The pipe that has been unrolled.</summary>
    public double Distance { get; private set; }

    public (Length Distance, Length Elevation)[] Profile() => _profile.ToPoints();

    /// <summary>Goes on to a distance in plan, and returns the pipe up to there.</summary>
    public double GoTo(double inPlan)
    {
        double start = _inPlan;
        int steps = (int)Math.Ceiling((inPlan - start - Rounding) / LongestStep);
        for (int step = 1; step <= steps; step++)
        {
            double next = double.Lerp(start, inPlan, (double)step / steps);
            double elevation = _ground.ElevationAt(_line.At(next));
            Note(double.Hypot(next - _inPlan, elevation - _elevation), next, elevation);
        }

        _profile.KeepLast();
        return Distance;
    }

    /// <summary>Unrolls a length of pipe. False if the line ends first.</summary>
    public bool TryUnroll(double length)
    {
        int steps = (int)Math.Ceiling(length / LongestStep);
        for (int step = 0; step < steps; step++)
        {
            if (!TryStep(length / steps))
            {
                return false;
            }
        }

        return true;
    }

    private bool TryStep(double length)
    {
        double room = _line.Length - _inPlan;
        double ahead = length * _cosine;
        for (int guess = 0; guess < MostGuesses; guess++)
        {
            bool isAtEnd = ahead >= room + Rounding;
            ahead = Math.Min(ahead, room);

            // A gap where no outlet would have fitted is no fault.
            double rise = isAtEnd ? _ground.ElevationOrNaN(_line.Corners[^1]) - _elevation : RiseOver(ahead);
            if (isAtEnd && !(double.Hypot(ahead, rise) >= length - Rounding))
            {
                return false;
            }

            double level = OtherLeg(length, rise);
            if (Math.Abs(rise) < length && Math.Abs(level - ahead) <= Near)
            {
                Step(length, rise);
                return true;
            }

            ahead = level;
        }

        return TryStepByBisection(length, room);
    }

    /// <summary>For a cliff, where guesses do not settle.</summary>
    private bool TryStepByBisection(double length, double room)
    {
        double tooNear = 0;
        double tooFar = Math.Min(length, room);
        if (double.Hypot(tooFar, RiseOver(tooFar)) < length - Rounding)
        {
            return false;
        }

        for (int round = 0; round < Bisections; round++)
        {
            double middle = (tooNear + tooFar) / 2;
            (tooNear, tooFar) = double.Hypot(middle, RiseOver(middle)) < length ? (middle, tooFar) : (tooNear, middle);
        }

        // Heights leap on a cliff, since places are rounded. What is left of a leap is climbed in the next step.
        Step(length, Math.CopySign(OtherLeg(length, tooFar), RiseOver(tooFar)));
        return true;
    }

    private static double OtherLeg(double hypotenuse, double leg) =>
        Math.Sqrt(Math.Max((hypotenuse * hypotenuse) - (leg * leg), 0));

    private double RiseOver(double ahead) => _ground.ElevationAt(_line.At(_inPlan + ahead)) - _elevation;

    private void Step(double length, double rise)
    {
        double level = OtherLeg(length, rise);
        _cosine = level / length;
        Note(length, _inPlan + level, _elevation + rise);
    }

    private void Note(double length, double inPlan, double elevation)
    {
        Distance += length;
        _inPlan = inPlan;
        _elevation = elevation;
        _profile.Add(Distance, elevation);
    }
}
