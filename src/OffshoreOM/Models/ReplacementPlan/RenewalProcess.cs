using System.Collections.Concurrent;
using System.Runtime.Intrinsics;
using OffshoreOM.Basics;

namespace OffshoreOM.Models.ReplacementPlan;

/// <summary>What lies ahead of a part of one age if it is replaced only when it fails. Both tables are indexed by months ahead.</summary>
/// <param name="Failures">The failures expected in that month.</param>
/// <param name="Credit">The share of a replacement planned for that month which earlier failures are expected to make needless.</param>
internal sealed record RunToFailureCosts(double[] Failures, double[] Credit);

/// <summary>Solves the renewal equation for one life distribution, on a grid of cells. Safe to share between threads.</summary>
internal sealed class RenewalProcess
{
    /// <summary>The cases of a study mostly differ in costs or in one life, and share the rest.</summary>
    private static readonly RecentCache<(MonthlyWeibull, int, int, int, double), RenewalProcess> Recent = new(capacity: 32);

    private readonly MonthlyWeibull life;
    private readonly int cellsPerMonth;
    private readonly int months;
    private readonly int windowMonths;
    private readonly double creditExponent;

    /// <summary>The chance that a new part fails in each cell.</summary>
    private readonly double[] newFailure;

    /// <summary>
    /// A failure and those expected after it, by the number of whole cells left. Stored backwards, so that a convolution is a dot
    /// product.
    /// </summary>
    private readonly double[] failuresFromOne;

    /// <summary>The rolling procedure meets the same few hundred ages in every life.</summary>
    private readonly ConcurrentDictionary<double, RunToFailureCosts> outlooks = new();

    private RenewalProcess(MonthlyWeibull life, int cellsPerMonth, int months, int windowMonths, double creditExponent)
    {
        (this.life, this.cellsPerMonth, this.months, this.windowMonths, this.creditExponent) =
            (life, cellsPerMonth, months, windowMonths, creditExponent);
        newFailure = FirstFailure(0);
        failuresFromOne = new double[months * cellsPerMonth];

        double before = 0;
        for (int cells = 1; cells <= failuresFromOne.Length; cells++)
        {
            // A failure in the first cell is followed by half of the count being solved for, which moves to the left side.
            failuresFromOne[^cells] = 1 + before / 2;
            double count = Convolve(newFailure, failuresFromOne, cells) / (1 - newFailure[0] / 2);
            failuresFromOne[^cells] += count / 2;
            before = count;
        }
    }

    public static RenewalProcess Of(MonthlyWeibull life, PlanInputs inputs)
    {
        // One month more than the life and the window: that is the date which stands for "no replacement".
        int months = inputs.MonthsLeft + 1, windowMonths = Math.Min(inputs.WindowMonths + 1, months);
        return Recent.Get(
            (life, inputs.CellsPerMonth, months, windowMonths, inputs.CreditExponent),
            () => new RenewalProcess(life, inputs.CellsPerMonth, months, windowMonths, inputs.CreditExponent));
    }

    /// <summary>The expected failures of a part of this age, with their credits as far as the planning window reaches.</summary>
    public RunToFailureCosts FailuresInWindow(double ageMonths) =>
        outlooks.GetOrAdd(ageMonths, static (age, process) => process.Solve(age, process.windowMonths), this);

    public RunToFailureCosts FailuresInLife(double ageMonths) => Solve(ageMonths, months);

    private RunToFailureCosts Solve(double ageMonths, int creditMonths)
    {
        double[] firstFailure = FirstFailure(ageMonths), failures = new double[months + 1];
        double before = 0;
        for (int month = 1; month <= months; month++)
        {
            double count = Convolve(firstFailure, failuresFromOne, month * cellsPerMonth);
            (failures[month], before) = (count - before, count);
        }

        return new RunToFailureCosts(failures, Credits(firstFailure, creditMonths));
    }

    /// <summary>
    /// A failure's weight, (time / interval)^exponent, is a product of a power of each. So one convolution serves intervals of every
    /// length.
    /// </summary>
    private double[] Credits(double[] firstFailure, int creditMonths)
    {
        int cells = creditMonths * cellsPerMonth;
        double[] credits = new double[creditMonths + 1];
        double[] weightedNew = new double[Math.Min(cells, newFailure.Length)];
        double[] earlierFailures = new double[cells];
        double before = 0, weightedFirst = 0;
        for (int cell = 1; cell <= cells; cell++)
        {
            double count = Convolve(firstFailure, failuresFromOne, cell), weight = Math.Pow(cell - 0.5, creditExponent);
            (earlierFailures[^cell], before) = ((before + count) / 2, count);
            if (cell <= weightedNew.Length)
            {
                weightedNew[cell - 1] = weight * newFailure[cell - 1];
            }

            if (cell <= firstFailure.Length)
            {
                weightedFirst += weight * firstFailure[cell - 1];
            }

            if (cell % cellsPerMonth == 0)
            {
                credits[cell / cellsPerMonth] =
                    (weightedFirst + Convolve(weightedNew, earlierFailures, cell)) / Math.Pow(cell, creditExponent);
            }
        }

        return credits;
    }

    /// <summary>The chance of a first failure in each cell, as far as it counts.</summary>
    private double[] FirstFailure(double ageMonths)
    {
        List<double> chances = [];
        for (double survival = 1; chances.Count < months * cellsPerMonth && survival > 1e-18;)
        {
            double next = life.Survival(ageMonths, (chances.Count + 1.0) / cellsPerMonth);
            chances.Add(survival - next);
            survival = next;
        }

        return [.. chances];
    }

    /// <summary>Sums in eight lanes on every processor, so that rounding does not depend on the vector width.</summary>
    /// <param name="forwards">Zero past its end.</param>
    private static double Convolve(ReadOnlySpan<double> forwards, ReadOnlySpan<double> backwards, int cells)
    {
        backwards = backwards[^cells..];
        Vector256<double> low = Vector256<double>.Zero, high = low;
        int cell = 0, terms = Math.Min(cells, forwards.Length);
        for (; cell + 8 <= terms; cell += 8)
        {
            low += Vector256.Create(forwards.Slice(cell, 4)) * Vector256.Create(backwards.Slice(cell, 4));
            high += Vector256.Create(forwards.Slice(cell + 4, 4)) * Vector256.Create(backwards.Slice(cell + 4, 4));
        }

        low += high;
        double sum = low[0] + low[1] + low[2] + low[3];
        for (; cell < terms; cell++)
        {
            sum += forwards[cell] * backwards[cell];
        }

        return sum;
    }
}
