using OffshoreOM.Results;
using OffshoreOM.Studies;
using static OffshoreOM.Reference.Validation.Target;

namespace OffshoreOM.Reference.Validation;

internal static class OpportunisticFigures
{
    private const string Model = "opportunistic";
    private const string Cost = "cost_per_year", Energy = "lost_mwh_per_year";
    private const string Replications = "run.replications=20000";
    private const double CostPercent = 0.4, EnergyPercent = 0.7;

    private const string LowerCost =
        "Costs are up to 2.7 % below the published ones without uncertainty, and 6 to 7 % below with it. The cause is not known.";

    private const string LowerEnergy =
        "Lost energy is 13 to 16 % below the published figures, and 23 to 29 % below under uncertainty. "
            + "The paper's wind record is not published, and its figures imply about twice the wait for each failure that exact failure "
            + "times give. No input was tuned to close the gap.";

    private static readonly string[] Dispatches = ["NABO", "SABO", "MABO"];
    private static readonly string[] Priorities = ["cost-priority", "compromise", "production-priority"];
    private static readonly Simulated Fifty = new("dispatch", Replications);
    private static readonly Simulated Certain = new("north-sea", Replications);
    private static readonly Simulated Uncertain = new("north-sea-uncertain", Replications);
    private static readonly Lazy<RunResult> Cases =
        new(() => Simulated.Run(Study.Load("north-sea-cases", "run.replications=10000", "run.policies=[compromise]")));
    private static readonly Lazy<RunResult> Front = new(() => Optimised("north-sea"));

    private static readonly (string Name, double Cost, double Energy)[] CaseFigures =
    [
        ("1-1", 3680, 5743), ("1-2", 3237, 4869), ("1-3", 3266, 4944), ("1-4", 2961, 4332), ("1-5", 2628, 3557), ("1-6", 2532, 3586),
        ("1-7", 2831, 4283),
        ("2-1", 3242, 4919), ("2-2", 3402, 5255), ("2-3", 3507, 5500), ("2-4", 3648, 5828), ("2-5", 3967, 6482), ("2-6", 4281, 7179),
        ("3-1", 3177, 4762), ("3-2", 3176, 4763), ("3-3", 3171, 4765), ("3-4", 3187, 4771), ("3-5", 3273, 4886), ("3-6", 3459, 5135),
    ];

    public static IEnumerable<FigureTable> Tables =>
    [
        new(Model, "When to dispatch",
            "Li, Jiang and Negenborn (2021), from the dispatch example with 20,000 lifetimes. Costs are in kEUR a year, for NABO, SABO "
                + "and MABO. The paper gives no time unit for its impact intensity, and its formula for life after a repair can be read "
                + "in two ways; the readings here are the ones that fit these tables, so agreement is not wholly independent.",
            [
                Dispatch("50 turbines", Fifty, [2149, 2173, 2116], [2115, 2142, 2084]),
                Dispatch("10 turbines", Farm(10, 1), [463, 408, 408], [462, 405, 405]),
                Dispatch("20 turbines", Farm(20, 1), [865, 816, 816], [855, 808, 808]),
                Dispatch("80 turbines", Farm(80, 5), [3574, 3692, 3507], [3485, 3619, 3464]),
                Dispatch("100 turbines", Farm(100, 7), [4572, 4731, 4547], [4452, 4656, 4440]),
                Dispatch(
                    "The published optima",
                    new(
                        "dispatch",
                        Replications,
                        "policies.NABO={repair_above: 0.6, replace_above: 0.9}",
                        "policies.SABO={repair_above: 0.64, replace_above: 0.96}",
                        "policies.MABO={repair_above: 0.65, replace_above: 0.94}"),
                    [1996, 1984, 1956],
                    [1984, 1972, 1944]),
                Split("NABO", [271, 67, 1070, 741], [251, 63, 1072, 726]),
                Split("SABO", [126, 54, 1148, 845], [112, 52, 1148, 830]),
                Split("MABO", [198, 63, 1089, 766], [182, 62, 1097, 744]),
                new(
                    "Least cost that optimize finds",
                    () => Optimised("dispatch").Front![0].Metrics[Cost].Mean / 1000) { Reference = WithinPercent(0.5, 1940) },
            ]),
        new(Model, "The North Sea farm",
            "Li et al. (2022), from the north-sea example with 20,000 lifetimes. Costs are in kEUR a year and energy in MWh a year, for "
                + "the cost-priority, compromise and production-priority policies. "
                + "The paper's table has its two threshold columns swapped.",
            [
                .. NorthSea(
                    Certain,
                    ([3224.3, 3241.3, 3290.4], [3161, 3176, 3227]),
                    ([5781.5, 5538.3, 5456.3], [4834, 4761, 4770]),
                    [166, 166, 163],
                    [328, 316, 302],
                    [0.844, 0.855, 0.869],
                    [0.481, 0.264, 0.141]),
                new(
                    "Front of optimize: least cost",
                    () => Front.Value.Front![0].Metrics[Cost].Mean / 1000) { Reference = WithinPercent(CostPercent, 3159) },
                new(
                    "Front of optimize: least lost energy",
                    () => Front.Value.Front![^1].Metrics[Energy].Mean) { Reference = WithinPercent(EnergyPercent, 4740) },
            ]),
        new(Model, "The North Sea farm under uncertainty",
            "The same from the north-sea-uncertain example.",
            NorthSea(
                Uncertain,
                ([3828.2, 3868.9, 4047.9], [3555, 3589, 3823]),
                ([8190.9, 7458.6, 7172.4], [5831, 5521, 5505]),
                [192, 184, 177],
                [409, 364, 331],
                [0.902, 0.923, 0.853],
                [0.940, 0.457, 0.312])),
        new(Model, "One uncertainty at a time",
            "The north-sea-cases example with the compromise policy and 10,000 lifetimes. The paper shows these cases only as charts. "
                + "Its trends hold, except that the spread of repair quality (3-1 to 3-3) has next to no effect here.",
            [
                .. CaseFigures.SelectMany(row => new Figure[]
                {
                    new($"Case {row.Name}: cost", () => CaseMean(row.Name, Cost) / 1000)
                    {
                        Reference = WithinPercent(CostPercent, row.Cost),
                    },
                    new($"Case {row.Name}: lost energy", () => CaseMean(row.Name, Energy))
                    {
                        Reference = WithinPercent(EnergyPercent, row.Energy),
                    },
                }),
            ]),
    ];

    private static Simulated Farm(int turbines, int aged) =>
        new("dispatch", Replications, $"farm.turbines={turbines}", $"policies.MABO.dispatch_at_aged={aged}");

    private static Figure Dispatch(string quantity, Simulated study, double[] published, double[] reference) =>
        new(quantity, () => [.. Dispatches.Select(policy => study.Mean(policy, Cost) / 1000)])
        {
            Published = NotReproduced(published),
            Reference = WithinPercent(CostPercent, reference),
            KnownDifference = LowerCost,
        };

    // Each share is held to the tolerance of the total.
    private static Figure Split(string policy, double[] published, double[] reference) =>
        new(
            $"{policy}: failure, preventive, major, and transport plus fixed cost",
            () => [.. Fifty[policy].CostSplits!["action"].Values.Select(cost => cost / 1000)])
        {
            Published = NotReproduced(published),
            Reference = Within(Math.Floor(reference.Sum() * CostPercent / 100), reference),
            KnownDifference = LowerCost,
        };

    private static Figure[] NorthSea(
        Simulated study,
        (double[] Published, double[] Reference) cost,
        (double[] Published, double[] Reference) energy,
        double[] costSd,
        double[] energySd,
        double[] cycles,
        double[] failures)
    {
        Func<double[]> Of(string metric, string statistic = "mean", double unit = 1) =>
            () => [.. Priorities.Select(policy => study[policy].Metrics[metric].Statistic(statistic) / unit)];

        return
        [
            new("Cost", Of(Cost, unit: 1000))
            {
                Published = NotReproduced(cost.Published),
                Reference = WithinPercent(CostPercent, cost.Reference),
                KnownDifference = LowerCost,
            },
            new("Lost energy", Of(Energy))
            {
                Published = NotReproduced(energy.Published),
                Reference = WithinPercent(EnergyPercent, energy.Reference),
                KnownDifference = LowerEnergy,
            },
            new("Standard deviation of cost", Of(Cost, "sd", 1000)) { Reference = WithinPercent(4, costSd) },
            new("Standard deviation of lost energy", Of(Energy, "sd")) { Reference = WithinPercent(4, energySd) },
            new("Cycles a year", Of("cycles_per_year")) { Reference = WithinPercent(1, cycles) },
            new("Failures a year", Of("failures_per_year")) { Reference = WithinPercent(3, failures) },
        ];
    }

    private static double CaseMean(string name, string metric) => Cases.Value.Results!.Single(row => row.Case == name).Metrics[metric].Mean;

    private static RunResult Optimised(string example) => Simulated.Optimize(Study.Load(example));
}
