using OffshoreOM.Models.BladeDamage;
using static OffshoreOM.Reference.Validation.BladeDamageCases;
using static OffshoreOM.Reference.Validation.Target;

namespace OffshoreOM.Reference.Validation;

internal static class BladeDamageFigures
{
    private const string Model = "blade-damage";

    private static readonly Source Paper = new(
        Model,
        "Shafiee, Patriksson and Strömberg (2013)",
        "Two misprints, and four near ties for the best N. Everything else agrees to about the last printed digit.");

    public static IEnumerable<FigureTable> Tables =>
    [
        new(Paper, "Shafiee 2013: cost a day",
            "Tables 2 to 6, in EUR a day at the published N. They need `minor_count: published`, and a downtime cost of 17.28 a day, "
                + "which is the turbine's loss in an hour; the example has the daily 414.72.",
            [.. Rows.Select(CostAtPublishedN)]),
        new(Paper, "Shafiee 2013: the best N", "The same 67 cases.", [.. Rows.Select(BestN)]) { IsSummarised = true },
        new(Paper, "With the exact count",
            "The best N and its cost in those cases with `minor_count: exact`. The paper counts minor damages up to a major one "
                + "without the condition that fewer than N came first, so its rates are up to 0.4 % too high.",
            [
                .. Rows.SelectMany(row => Best(row.Name, row.Rotor(MinorCount.Exact), row.Exact.N, row.Exact.Rate)),
            ]) { IsSummarised = true },
        new(Paper, "Inside the formulas",
            "Cycle lengths, downtimes and counts, and the optimum at near ties and with the daily cost of downtime.",
            [
                .. Parts(blades: 1, major: 0.1, callAtMinor: 6, [69.66104, 0.516183, 0.483831, 4.354353, 4.673218, 6354.34, 6377.22]),
                .. Parts(blades: 1, major: 0.5, callAtMinor: 2, [38.17612, 0.230515, 0.769637, 0.769485, 1.019485, 14155.56, 14188.31]),
                .. Parts(blades: 3, major: 0.5, callAtMinor: 5, [24.90721, 0.0248108, 0.975399, 0.975189, 1.053314, 41145.21, 41160.89]),
                .. Rows.SelectMany(row => row.NearTie is { } tie ? Best(row.Name, row.Rotor(MinorCount.Published), tie.N, tie.Rate) : []),
                .. Best("Published count", CaseStudy with { DowntimeCostPerDay = 414.72, MinorCount = MinorCount.Published }, 5, 41176.46),
                .. Best("Exact count", CaseStudy with { DowntimeCostPerDay = 414.72 }, 4, 41160.10),
            ]) { IsSummarised = true },
        new(Paper, "The kernel against the formulas", "Minor damages and cost, simulated over a million cycles.",
            [
                .. Kernel(blades: 1, major: 0.1, callAtMinor: 6, [4.354353, 6354.34]),
                .. Kernel(blades: 1, major: 0.5, callAtMinor: 2, [0.769485, 14155.56]),
                .. Kernel(blades: 3, major: 0.5, callAtMinor: 5, [0.975189, 41145.21]),
            ]) { IsSummarised = true },
    ];

    // These are formulas, so the gap that ours must keep is that of the reference.
    private static Figure CostAtPublishedN(Row row) =>
        new($"{row.Name}, N = {row.Published.N}", () => row.Rotor(MinorCount.Published).CostPerDay(row.Published.N))
        {
            Published = Published.At(row.Published.Rate, Published.Gap(row.Reference, row.Published.Rate), marginPoints: 0.001),
            Reference = Within(0.01, row.Reference),
            Decimals = 2,
            Note = row.Misprint ? "The published rate differs from ours in one digit, and appears to be a misprint." : null,
        };

    private static Figure BestN(Row row)
    {
        int best = row.NearTie?.N ?? row.Published.N;
        return new(row.Name, () => Optimum(row.Rotor(MinorCount.Published))[0])
        {
            Published = Published.At(row.Published.N, Published.Gap(best, row.Published.N), marginPoints: 1),
            Note = row.NearTie is null ? null : "The neighbour of the published N is cheaper, by about 1 EUR a day or less.",
        };
    }

    private static IEnumerable<Figure> Best(string name, Rotor rotor, int callAtMinor, double costPerDay) =>
        Figure.Several(name, () => Optimum(rotor), [Exactly(callAtMinor), Within(0.01, costPerDay)]);

    private static double[] Optimum(Rotor rotor)
    {
        var curve = new CostCurve(rotor, 1, 60);
        return [curve.Best, curve.BestCostPerDay];
    }

    private static IEnumerable<Figure> Kernel(int blades, double major, int callAtMinor, double[] exact)
    {
        var run = new Simulated(
            Model,
            $"blades={blades}",
            $"damage.major_probability={major}",
            $"policy.call_at_minor={callAtMinor}",
            "costs.downtime_per_day=17.28");
        return Figure.Several(
            $"Blades {blades}, p = {major}, N = {callAtMinor}",
            () => [run.Mean("after-four", "minor_damages_per_cycle"), run.Mean("after-four", "cost_per_day")],
            exact.Select(value => WithinPercent(0.4, value)));
    }

    private static IEnumerable<Figure> Parts(int blades, double major, int callAtMinor, double[] reference)
    {
        var exact = CaseStudy with { Blades = blades, MajorProbability = major };
        var published = exact with { MinorCount = MinorCount.Published };
        double[] Ours()
        {
            var cycle = exact.MeanCycle(callAtMinor);
            return
            [
                cycle.Days, 1 - cycle.Failures, cycle.DowntimeDays, cycle.MinorDamages, published.MeanCycle(callAtMinor).MinorDamages,
                exact.CostPerDay(callAtMinor), published.CostPerDay(callAtMinor),
            ];
        }

        return Figure.Several($"Blades {blades}, N = {callAtMinor}", Ours, reference.Select(value => WithinPercent(0.001, value)));
    }
}
