using OffshoreOM.Models.BladeDamage;
using static OffshoreOM.Reference.Validation.BladeDamageCases;
using static OffshoreOM.Reference.Validation.Target;

namespace OffshoreOM.Reference.Validation;

internal static class BladeDamageFigures
{
    private const string Model = "blade-damage";

    private const string Overcount =
        "The paper counts minor damages up to a major one without the condition that fewer than N came first, which adds N·p·qᴺ a cycle. "
            + "Simulation agrees with the exact count. The published rates are up to 0.4 % too high.";

    public static IEnumerable<FigureTable> Tables =>
    [
        new(Model, "The paper's tables, with its count of minor damages",
            "Shafiee, Patriksson and Strömberg (2013), tables 2 to 6, with `minor_count: published`. "
                + "Each row changes one input of the case study and gives the best N, then its cost in EUR a day. "
                + "The tables need a downtime cost of 17.28 a day, which is the paper's turbine's loss in an hour; "
                + "the example study uses the daily 414.72.",
            [.. Rows.SelectMany(AsPublished)]),
        new(Model, "The same cases, with the exact count",
            "The best N and its cost in EUR a day, with `minor_count: exact`. " + Overcount,
            [.. Rows.Select(row => new Figure(row.Name, () => Optimum(row.Rotor(MinorCount.Exact)))
            {
                Reference = Within(0.01, row.Exact.N, row.Exact.Rate),
            })]),
        new(Model, "Inside the formulas",
            "Cycle length in days; chance of a cycle without major damage; downtime in days; minor damages, exact and as published; "
                + "cost a day, exact and as published. The last two rows give the best N and its cost when downtime costs 414.72 a day.",
            [
                Parts(blades: 1, major: 0.1, callAtMinor: 6, [69.66104, 0.516183, 0.483831, 4.354353, 4.673218, 6354.34, 6377.22]),
                Parts(blades: 1, major: 0.5, callAtMinor: 2, [38.17612, 0.230515, 0.769637, 0.769485, 1.019485, 14155.56, 14188.31]),
                Parts(blades: 3, major: 0.5, callAtMinor: 5, [24.90721, 0.0248108, 0.975399, 0.975189, 1.053314, 41145.21, 41160.89]),
                new(
                    "Daily downtime cost, published count",
                    () => Optimum(CaseStudy with { DowntimeCostPerDay = 414.72, MinorCount = MinorCount.Published }))
                {
                    Reference = Within(0.01, 5, 41176.46),
                },
                new(
                    "Daily downtime cost, exact count",
                    () => Optimum(CaseStudy with { DowntimeCostPerDay = 414.72 })) { Reference = Within(0.01, 4, 41160.10) },
            ]),
        new(Model, "The kernel against the formulas",
            "Minor damages a cycle and cost a day, simulated over a million cycles. The reference is the exact value. "
                + "The tests also simulate all 67 cases with both counts.",
            [
                Kernel(blades: 1, major: 0.1, callAtMinor: 6, [4.354353, 6354.34]),
                Kernel(blades: 1, major: 0.5, callAtMinor: 2, [0.769485, 14155.56]),
                Kernel(blades: 3, major: 0.5, callAtMinor: 5, [0.975189, 41145.21]),
            ]),
    ];

    private static IEnumerable<Figure> AsPublished(Row row)
    {
        var rotor = row.Rotor(MinorCount.Published);
        var (n, rate) = row.Published;
        var published = row.Misprint ? NotReproduced(n, rate) : Within(row.Changed == Input.Blades ? 0.2 : 0.6, n, rate);
        string? misprint = row.Misprint ? "The published rate differs from ours in one digit, and appears to be a misprint." : null;
        if (row.NearTie is not { } best)
        {
            return
            [
                new(row.Name, () => Optimum(rotor))
                {
                    Published = published,
                    Reference = Within(0.01, n, row.Reference),
                    KnownDifference = misprint,
                },
            ];
        }

        return
        [
            new($"{row.Name}, at the published N", () => [n, rotor.CostPerDay(n)])
            {
                Published = published,
                Reference = Within(0.01, n, row.Reference),
                KnownDifference = misprint,
            },
            new($"{row.Name}, at the best N", () => Optimum(rotor))
            {
                Reference = Within(0.01, best.N, best.Rate),
                KnownDifference = "The neighbour of the published N is cheaper, by about 1 EUR a day or less.",
            },
        ];
    }

    private static double[] Optimum(Rotor rotor)
    {
        var curve = new CostCurve(rotor, 1, 60);
        return [curve.Best, curve.BestCostPerDay];
    }

    private static Figure Kernel(int blades, double major, int callAtMinor, double[] exact)
    {
        var run = new Simulated(
            Model,
            $"blades={blades}",
            $"damage.major_probability={major}",
            $"policy.call_at_minor={callAtMinor}",
            "costs.downtime_per_day=17.28");
        return new(
            $"Blades {blades}, p = {major}, N = {callAtMinor}",
            () => [run.Mean("after-four", "minor_damages_per_cycle"), run.Mean("after-four", "cost_per_day")])
        {
            Reference = WithinPercent(0.4, exact),
        };
    }

    private static Figure Parts(int blades, double major, int callAtMinor, double[] reference)
    {
        var exact = CaseStudy with { Blades = blades, MajorProbability = major };
        var published = exact with { MinorCount = MinorCount.Published };
        return new(FormattableString.Invariant($"Blades {blades}, p = {major}, N = {callAtMinor}"), () =>
        {
            var cycle = exact.MeanCycle(callAtMinor);
            return
            [
                cycle.Days, 1 - cycle.Failures, cycle.DowntimeDays, cycle.MinorDamages, published.MeanCycle(callAtMinor).MinorDamages,
                exact.CostPerDay(callAtMinor), published.CostPerDay(callAtMinor),
            ];
        })
        { Reference = WithinPercent(0.001, reference) };
    }
}
