using OffshoreOM.Results;
using OffshoreOM.Studies;
using static OffshoreOM.Reference.Validation.Target;

namespace OffshoreOM.Reference.Validation;

/// <summary>Li et al. (2022): the North Sea farm, with and without uncertainty.</summary>
internal static class NorthSeaFigures
{
    private const string Model = "opportunistic", Cost = "cost_per_year", Energy = "lost_mwh_per_year";
    private const double CostPercent = 0.4, EnergyPercent = 0.7;

    private static readonly Source Means = new(
        Model,
        "Li et al. (2022), means",
        "Costs are within 2 %. Lost energy is 13 to 23 % low: the paper's wind is not published, and its figures imply about twice "
            + "the wait for each failure. Under uncertainty, this reading of the paper was chosen among some 70.");

    private static readonly Source Tails = new(
        Model,
        "Li et al. (2022), table 7",
        "The gaps of the means, and a spread of cost that is about 22 % too small (8 to 15 % under uncertainty) for reasons unknown. "
            + "Under uncertainty, this reading of the paper was chosen among some 70.");

    private static readonly Source Fit = new(
        Model, "Li et al. (2022), with two inputs fitted", "A fit, which confirms nothing. The examples do not use it.");

    private static readonly string[] Policies = ["cost-priority", "compromise", "production-priority"];
    private static readonly string[] Fitted = ["vessels.heavy_lift.lead_days=21", "weather.weibull.scale_mps=12.9"];
    private static readonly Farm Certain = new("Certain", "north-sea"), Uncertain = new("Uncertain", "north-sea-uncertain");
    private static readonly Lazy<RunResult> Front = new(() => Simulated.Optimize(Study.Load("north-sea")));
    private static readonly Lazy<RunResult> Cases = new(() => Simulated.Run(Study.Load("north-sea-cases", "run.policies=[compromise]")));

    private static readonly (string Name, double Cost, double Energy)[] CaseReferences =
    [
        ("1-1", 3680, 5743), ("1-2", 3237, 4869), ("1-3", 3266, 4944), ("1-4", 2961, 4332), ("1-5", 2628, 3557), ("1-6", 2532, 3586),
        ("1-7", 2831, 4283),
        ("2-1", 3242, 4919), ("2-2", 3402, 5255), ("2-3", 3507, 5500), ("2-4", 3648, 5828), ("2-5", 3967, 6482), ("2-6", 4281, 7179),
        ("3-1", 3191, 4846), ("3-2", 3362, 5230), ("3-3", 3568, 5648), ("3-4", 3187, 4771), ("3-5", 3273, 4886), ("3-6", 3459, 5135),
    ];

    // Each entry is a policy's: the published value, its gap in percent, and the reference if there is one.
    public static IEnumerable<FigureTable> Tables =>
    [
        new(Means, "Li 2022: the North Sea farm",
            "The `north-sea` and `north-sea-uncertain` examples with 20,000 lifetimes. Costs are in kEUR a year, and lost energy in MWh "
                + "a year. The paper's table 6 has its two threshold columns swapped.\n\n"
                + "Its spreads of repair quality (0.001, 0.005 and 0.01) are read as variances, although its equation 25 calls them "
                + "standard deviations. As written they have no effect, where the paper says that cost rises, and costs under "
                + "uncertainty come out 7 % low. Some 70 readings of the paper were tried, so the agreement of this one is not "
                + "independent.",
            [
                .. Certain.Means(Cost, (3224.3, -1.94, 3161), (3241.3, -2.01, 3176), (3290.4, -1.99, 3227)),
                .. Uncertain.Means(Cost, (3828.2, -1.74, 3763), (3868.9, -1.67, 3806), (4047.9, -1.25, 4001)),
                .. Certain.Means(Energy, (5781.5, -16.41, 4834), (5538.3, -14.07, 4761), (5456.3, -12.64, 4770)),
                .. Uncertain.Means(Energy, (8190.9, -22.97, 6314), (7458.6, -19.75, 5988), (7172.4, -18.61, 5840)),
            ]),
        new(Fit, "Li 2022: a fit of the lost energy",
            "**This is a fit.** With `vessels.heavy_lift.lead_days: 21` and `weather.weibull.scale_mps: 12.9`, all six figures come "
                + "within 3 %. Both numbers were chosen to that end, and neither is in the paper. 5000 lifetimes, in MWh a year.",
            [
                .. Certain.Fit((5781.5, 2.88), (5538.3, 2.35), (5456.3, 2.01)),
                .. Uncertain.Fit((8190.9, -1.63), (7458.6, -2.52), (7172.4, -2.98)),
            ]),
        new(Tails, "Li 2022: bad lifetimes",
            "The paper's table 7, from 5000 lifetimes as there. The spread is the 95th percentile less the mean.",
            [
                .. Certain.Tail(Cost, "spread", (349.9, -19.86), (346.0, -21.75), (345.0, -20.32)),
                .. Uncertain.Tail(Cost, "spread", (380.6, -15.23), (353.9, -7.51), (326.1, -8.08)),
                .. Certain.Tail(Cost, "p95", (3574.2, -3.72), (3587.3, -3.9), (3635.4, -3.7)),
                .. Uncertain.Tail(Cost, "p95", (4208.8, -3.01), (4222.8, -2.21), (4374.0, -1.84)),
                .. Certain.Tail(Cost, "max", (3941.2, 1.22), (4010.6, -2.66), (4091.9, -4.71)),
                .. Uncertain.Tail(Cost, "max", (4620.6, 5.16), (4727.3, 2.58), (4844.9, 2.43)),
                .. Certain.Tail(Energy, "p95", (6616.9, -18.67), (6305.8, -16.03), (6173.1, -14.59)),
                .. Uncertain.Tail(Energy, "p95", (9314.6, -24.63), (8418.8, -21.1), (8062.2, -20.52)),
                .. Certain.Tail(Energy, "max", (7614.3, -19.22), (7282.5, -14.1), (7299.1, -18.56)),
                .. Uncertain.Tail(Energy, "max", (10_762.0, -24.11), (9708.6, -17.63), (9171.5, -19.34)),
            ]),
        new(Tails, "The rest of table 7", "Its 85th and 90th percentiles.",
            [
                .. Certain.Tail(Cost, "p90", (3501.5, -3.74), (3520.2, -3.81), (3562.7, -3.49)),
                .. Uncertain.Tail(Cost, "p90", (4127.5, -2.84), (4141.4, -2.12), (4306.8, -1.86)),
                .. Certain.Tail(Cost, "p85", (3447.7, -3.42), (3471.2, -3.66), (3515.4, -3.35)),
                .. Uncertain.Tail(Cost, "p85", (4066.7, -2.55), (4087.8, -2.02), (4258.4, -1.76)),
                .. Certain.Tail(Energy, "p90", (6428.2, -18.3), (6131.6, -15.66), (6013.4, -14.12)),
                .. Uncertain.Tail(Energy, "p90", (9053.3, -24.26), (8199.0, -20.81), (7834.1, -19.68)),
                .. Certain.Tail(Energy, "p85", (6280.9, -17.63), (6017.6, -15.37), (5901.5, -13.77)),
                .. Uncertain.Tail(Energy, "p85", (8879.2, -24.06), (8031.1, -20.41), (7697.2, -19.47)),
            ]) { IsSummarised = true },
        new(Means, "Li 2022: uncertain repairs, and the front",
            "The paper has only charts of these. A rise is over the certain farm on the same 5000 lifetimes, in kEUR a year.",
            [
                .. CaseReferences.Where(row => row.Name.StartsWith('3')).Select(row => Rise(row.Name, row.Cost)),
                new("Front: least cost", () => Front.Value.Front![0].Metrics[Cost].Mean / 1000)
                {
                    Reference = WithinPercent(CostPercent, 3159),
                },
                new("Front: least lost energy", () => Front.Value.Front![^1].Metrics[Energy].Mean)
                {
                    Reference = WithinPercent(0.25, 4740),
                    IfIgnored = () => Front.Value.StudyPolicies!.Min(row => row.Metrics[Energy].Mean),
                },
                new("Front: energy that the least loss saves over the cheapest", () => Front.Value.Front![0].Metrics[Energy].Mean
                    - Front.Value.Front![^1].Metrics[Energy].Mean)
                {
                    Reference = Within(80, 4900 - 4740),
                    IfIgnored = () => 0,
                    Decimals = -1,
                    Note = "Cost is flat at its least, so the energy of the cheapest policy is poorly defined.",
                },
            ]),
        new(Means, "One uncertainty at a time", "Cost and lost energy in the 19 cases of `north-sea-cases`.",
            [
                .. CaseReferences.SelectMany(row => new Figure[]
                {
                    new($"Case {row.Name}: cost", () => OfCase(row.Name, Cost)) { Reference = WithinPercent(CostPercent, row.Cost) },
                    new($"Case {row.Name}: energy", () => OfCase(row.Name, Energy))
                    {
                        Reference = WithinPercent(EnergyPercent, row.Energy),
                    },
                }),
            ]) { IsSummarised = true },
        new(Means, "Spreads and counts", "Standard deviations, cycles and failures of the two North Sea examples.",
            [
                .. Certain.References(Cost, "sd", percent: 4, 166, 166, 163),
                .. Certain.References(Energy, "sd", percent: 4, 328, 316, 302),
                .. Certain.References("cycles_per_year", "mean", percent: 1, 0.844, 0.855, 0.869),
                .. Certain.References("failures_per_year", "mean", percent: 3, 0.481, 0.264, 0.141),
                .. Uncertain.References(Cost, "sd", percent: 4, 196, 194, 181),
                .. Uncertain.References(Energy, "sd", percent: 4, 427, 392, 339),
                .. Uncertain.References("cycles_per_year", "mean", percent: 1, 0.996, 1.015, 0.911),
                .. Uncertain.References("failures_per_year", "mean", percent: 3, 0.953, 0.490, 0.337),
            ]) { IsSummarised = true },
    ];

    /// <summary>Costs are in thousands.</summary>
    private static double Of(ResultRow row, string metric, string statistic = "mean") => statistic == "spread"
        ? Of(row, metric, "p95") - Of(row, metric)
        : row.Metrics[metric].Statistic(statistic) / (metric == Cost ? 1000 : 1);

    private static double OfCase(string name, string metric) => Of(Cases.Value.Results!.Single(row => row.Case == name), metric);

    /// <summary>The reference's two means come from separate samples, whose difference has a standard error of 2 to 3.</summary>
    private static Figure Rise(string name, double referenceCost) =>
        new($"Case {name}: rise in cost", () => OfCase(name, Cost) - OfCase("benchmark", Cost))
        {
            Reference = Within(7, referenceCost - 3176),
            IfIgnored = () => 0,
        };

    private sealed class Farm(string name, string example)
    {
        // The examples have the paper's 5000 lifetimes, on which the worst of them depends.
        private readonly Simulated asPublished = new(example), fitted = new(example, Fitted);
        private readonly Simulated precise = new(example, "run.replications=20000");

        public IEnumerable<Figure> Means(string metric, params (double Published, double Gap, double Reference)[] rows) =>
            Policies.Zip(rows, (policy, row) => new Figure(Label(policy, metric), () => Of(precise[policy], metric))
            {
                Published = Published.At(row.Published, row.Gap),
                Reference = WithinPercent(metric == Cost ? CostPercent : EnergyPercent, row.Reference),
            });

        public IEnumerable<Figure> Fit(params (double Published, double Gap)[] rows) =>
            Policies.Zip(rows, (policy, row) => new Figure(Label(policy, Energy), () => Of(fitted[policy], Energy))
            {
                Published = Published.At(row.Published, row.Gap, marginPoints: 0.2),
                Decimals = -1,
            });

        public IEnumerable<Figure> Tail(string metric, string statistic, params (double Published, double Gap)[] rows) =>
            Policies.Zip(rows, (policy, row) =>
                new Figure($"{Label(policy, metric)}, {statistic}", () => Of(asPublished[policy], metric, statistic))
                {
                    Published = Published.At(row.Published, row.Gap, marginPoints: statistic is "max" or "spread" ? 1 : 0.2),
                    Decimals = statistic == "max" ? -2 : -1,
                });

        public IEnumerable<Figure> References(string metric, string statistic, double percent, params double[] values) =>
            Policies.Zip(values, (policy, value) =>
                new Figure($"{name}, {policy}: {metric}.{statistic}", () => Of(precise[policy], metric, statistic))
                {
                    Reference = WithinPercent(percent, value),
                });

        private string Label(string policy, string metric) => $"{name}, {policy}: {(metric == Cost ? "cost" : "lost energy")}";
    }
}
