namespace Microtube.Hydraulics.Tests.AsBuilt;

/// <summary>
/// A line as it really lies, by the tests' own equations in SI units, in water at 20 °C. It is marched from its far
/// end.
/// Its pinch is a loss of K ρV²/2 and its leak an orifice, unlike the parts that the library stands for them.
/// </summary>
/// <param name="Count">Its outlets.</param>
/// <param name="Emitter">The flow of an outlet, by its index, at a pressure above zero.</param>
internal sealed record TrueLine(int Count, Func<int, double, double> Emitter)
{
    public const double LitrePerHour = 1 / 3.6e6;
    private const double Density = 998.232;
    private const double Viscosity = 1.00542e-3;

    public double Bore { get; init; } = 0.0127;

    public double Spacing { get; init; } = 0.3;

    public double InsertionLoss { get; init; } = 0.2;

    public double Slope { get; init; }

    /// <summary>The index of the outlet that the pinch lies before, and its K.</summary>
    public (int Index, double K) Pinch { get; init; } = (-1, 0);

    /// <summary>The index of the outlet that the leak is beside, and its flow at 1 Pa.</summary>
    public (int Index, double Coefficient) Leak { get; init; } = (-1, 0);

    /// <summary>The laminar flow of a tube, from p = (64/Re L/d + k + 1) ρv²/2.</summary>
    public static double TubeFlow(double pressure, double length, double bore, double entranceLoss = 8)
    {
        double square = (entranceLoss + 1) * Density / 2;
        double linear = 32 * Viscosity * length / (bore * bore);
        double velocity = (Math.Sqrt((linear * linear) + (4 * square * pressure)) - linear) / (2 * square);
        return velocity * Area(bore);
    }

    /// <summary>The flow of a tube by Katsurayama's p/(ρv²) = 14.8365 Re^−0.7906 (L/d)^0.9408.</summary>
    public static double PowerLawTubeFlow(double pressure, double length, double bore)
    {
        double perVelocity = 14.8365 * Math.Pow(Density * bore / Viscosity, -0.7906) * Math.Pow(length / bore, 0.9408);
        return Math.Pow(pressure / Density / perVelocity, 1 / (2 - 0.7906)) * Area(bore);
    }

    /// <summary>A manifold with a line at each take-off.</summary>
    public static TrueLine Manifold(TrueLine[] lines, double bore, double spacing) =>
        new(lines.Length, (line, pressure) => lines[line].Solve(pressure).InletFlow)
        {
            Bore = bore,
            Spacing = spacing,
            InsertionLoss = 0,
        };

    /// <summary>The same with a pinch that takes some pressure, when the inlet has another.</summary>
    public TrueLine Pinched(int index, double loss, double inlet) =>
        Settled(
            inlet,
            k => this with { Pinch = (index, k) },
            solved => loss / VelocityPressure(solved.Flows[index..].Sum())
        );

    /// <summary>The same with a leak of some flow, when the inlet has a pressure.</summary>
    public TrueLine Leaking(int index, double flow, double inlet) =>
        Settled(
            inlet,
            coefficient => this with { Leak = (index, coefficient) },
            solved => flow / Math.Sqrt(solved.Pressures[index])
        );

    public TrueLine Clogged(int index, double lost) =>
        this with
        {
            Emitter = (outlet, pressure) => Emitter(outlet, pressure) * (outlet == index ? 1 - lost : 1),
        };

    /// <summary>Finds the pressure at the far end by the secant method.</summary>
    public TrueFlows Solve(double inlet)
    {
        (double End, double Inlet) before = (inlet / 2, March(inlet / 2).Inlet);
        double end = 0.9 * inlet;
        for (int step = 0; step < 60; step++)
        {
            TrueFlows marched = March(end);
            if (Math.Abs(marched.Inlet - inlet) < 1e-8 * inlet)
            {
                return marched;
            }

            double next = end - ((marched.Inlet - inlet) * (end - before.End) / (marched.Inlet - before.Inlet));
            before = (end, marched.Inlet);
            end = Math.Max(next, end / 10);
        }

        throw new InvalidOperationException("The true line does not settle.");
    }

    /// <summary>The line whose fault has the coefficient that its own flows call for.</summary>
    private static TrueLine Settled(double inlet, Func<double, TrueLine> with, Func<TrueFlows, double> calledFor)
    {
        double before = 0;
        double coefficient = calledFor(with(before).Solve(inlet));
        while (Math.Abs(coefficient - before) > 1e-3 * coefficient)
        {
            before = coefficient;
            coefficient = calledFor(with(before).Solve(inlet));
        }

        return with(coefficient);
    }

    private static double Area(double bore) => Math.PI * bore * bore / 4;

    /// <summary>64/Re, Blasius from Re 4000, and between them the cubic that meets both with their slopes.</summary>
    private static double FrictionFactor(double reynolds)
    {
        static double Blasius(double at) => 0.3164 / Math.Sqrt(Math.Sqrt(at));
        if (reynolds is <= 2000 or >= 4000)
        {
            return reynolds <= 2000 ? 64 / reynolds : Blasius(reynolds);
        }

        double t = (reynolds - 2000) / 2000;
        double laminar = 0.032 * (1 - t) * (1 - t) * (1 + (2 * t) - t);
        double turbulent = Blasius(4000) * t * t * (3 - (2 * t) + ((1 - t) / 8));
        return laminar + turbulent;
    }

    private double VelocityPressure(double flow) => Density * Math.Pow(flow / Area(Bore), 2) / 2;

    private TrueFlows March(double end)
    {
        double[] pressures = new double[Count];
        double[] flows = new double[Count];
        double pressure = end;
        double passing = 0;
        for (int i = Count - 1; i >= 0; i--)
        {
            pressures[i] = pressure;
            flows[i] = pressure > 0 ? Emitter(i, pressure) : 0;
            passing += flows[i] + (i == Leak.Index ? Leak.Coefficient * Math.Sqrt(Math.Max(pressure, 0)) : 0);
            double reynolds = Math.Max(Density * passing / Area(Bore) * Bore / Viscosity, 1e-9);
            double k = (FrictionFactor(reynolds) * Spacing / Bore) + InsertionLoss + (i == Pinch.Index ? Pinch.K : 0);
            pressure += (k * VelocityPressure(passing)) + (Density * G * Slope * Spacing);
        }

        return new(pressure, passing, pressures, flows);
    }
}

internal sealed record TrueFlows(double Inlet, double InletFlow, double[] Pressures, double[] Flows);
