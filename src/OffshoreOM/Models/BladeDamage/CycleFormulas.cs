using MathNet.Numerics;

namespace OffshoreOM.Models.BladeDamage;

/// <summary>The mean renewal cycle of a rotor whose crew is called at the Nth minor damage.</summary>
/// <remarks>
/// Time is measured in expected damages where that is simpler: on that clock the Nth damage comes at a Gamma(N, 1)
/// time. No formula divides by the probability of a major damage, so 0 and 1 need no case of their own.
/// </remarks>
internal static class CycleFormulas
{
    /// <summary>A cumulative hazard at which an event is certain, since exp(−40) is too small to change 1 in double precision.</summary>
    private const double CertainHazard = 40;

    public static double CostPerDay(this Rotor rotor, int callAtMinor)
    {
        var cycle = rotor.MeanCycle(callAtMinor);
        return rotor.Price(cycle).Total / cycle.Days;
    }

    public static RenewalCycle MeanCycle(this Rotor rotor, int callAtMinor)
    {
        double major = rotor.MajorProbability, minor = 1 - major, inverseShape = 1 / rotor.Shape;

        // The cycle outlasts its kth damage only if all k were minor. The gap to the next has mean Γ(k + 1/β) / (β k!).
        double allMinor = 1, gap = SpecialFunctions.Gamma(1 + inverseShape) * rotor.DayOf(1), daysToCall = 0, minorDamages = 0;
        for (int k = 0; k < callAtMinor; k++)
        {
            daysToCall += allMinor * gap;
            gap *= (k + inverseShape) / (k + 1);
            allMinor *= minor;
            minorDamages += allMinor;
        }

        double damagesWhileWaiting = allMinor * MeanAtCall(callAtMinor, call => DamagesWhileWaiting(rotor, call));
        double stoppedWhileWaiting = allMinor * MeanAtCall(callAtMinor, call => DaysStoppedWhileWaiting(rotor, call));
        double expeditedDays = (1 - allMinor) * rotor.Expedited.LeadDays;
        return new RenewalCycle(
            Days: daysToCall + expeditedDays + allMinor * rotor.Ordinary.LeadDays,
            DowntimeDays: expeditedDays + stoppedWhileWaiting,
            MinorDamages: minorDamages + minor * damagesWhileWaiting + rotor.OvercountPerMinor * callAtMinor * allMinor,
            MajorBeforeCall: 1 - allMinor,
            MajorWhileWaiting: major * damagesWhileWaiting);
    }

    /// <summary>The cost rate if no crew is ever called for minor damage, or null if nothing else would end a cycle.</summary>
    public static double? RunToFailureCostPerDay(this Rotor rotor)
    {
        double major = rotor.MajorProbability, leadDays = rotor.Expedited.LeadDays;
        if (major == 0)
        {
            return null;
        }

        double days = SpecialFunctions.Gamma(1 + 1 / rotor.Shape) * rotor.DayOf(1 / major) + leadDays;
        return rotor.Price(new RenewalCycle(days, leadDays, (1 - major) / major, MajorBeforeCall: 1, MajorWhileWaiting: 0)).Total / days;
    }

    /// <summary>The damages expected in the <paramref name="days"/> after a call, if the turbine never stopped.</summary>
    public static double DamagesAfter(this Rotor rotor, double call, double days) =>
        call * (Math.Pow(1 + days / rotor.DayOf(call), rotor.Shape) - 1);

    /// <summary>The time, in expected damages, by which so many damages have come in all but one cycle in 10²⁰.</summary>
    public static double SurelyBy(int damages) => damages + 12 * Math.Sqrt(damages) + 60;

    /// <summary>The expected damages of both kinds from the call until the crew arrives or a major damage stops the turbine.</summary>
    private static double DamagesWhileWaiting(Rotor rotor, double call)
    {
        double major = rotor.MajorProbability, damages = rotor.DamagesAfter(call, rotor.Ordinary.LeadDays);

        // (1 − exp(−p·damages)) / p, in a form that keeps its digits when p is tiny.
        double tanh = Math.Tanh(major * damages / 2);
        return major == 0 ? damages : 2 * tanh / (1 + tanh) / major;
    }

    private static double DaysStoppedWhileWaiting(Rotor rotor, double call)
    {
        double major = rotor.MajorProbability, leadDays = rotor.Ordinary.LeadDays;
        if (major == 0 || leadDays == 0)
        {
            return 0;
        }

        // Past this day the turbine has surely stopped. Ending the quadrature there lets it see a stop that comes at once.
        double callDay = rotor.DayOf(call), span = Math.Min(leadDays, rotor.DayOf(call + CertainHazard / major) - callDay);
        double StoppedBy(double day) => 1 - Math.Exp(major * call * (1 - Math.Pow(1 + day / callDay, rotor.Shape)));

        // Cubing crowds the points towards the call, where a shape below 1 makes the curve steep.
        return leadDays - span
            + span * Integrate.GaussLegendre(root => 3 * root * root * StoppedBy(span * root * root * root), 0, 1, order: 32);
    }

    /// <summary>
    /// The mean over a Gamma(N, 1) time of call, integrated over its logarithm, where the density is a smooth bell for every N.
    /// </summary>
    private static double MeanAtCall(int callAtMinor, Func<double, double> value)
    {
        double n = callAtMinor, logGamma = SpecialFunctions.GammaLn(n);
        double from = Math.Log(n) - 9 / Math.Sqrt(n) - 25 / n, to = Math.Log(SurelyBy(callAtMinor));
        return Integrate.GaussLegendre(log => Math.Exp(n * log - Math.Exp(log) - logGamma) * value(Math.Exp(log)), from, to, order: 128);
    }
}
