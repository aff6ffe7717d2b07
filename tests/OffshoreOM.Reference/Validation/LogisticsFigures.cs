namespace OffshoreOM.Reference.Validation;

/// <summary>The reference cases on which established logistics models were compared.</summary>
internal static class LogisticsFigures
{
    private const string Model = "logistics";
    private const string Lifetimes = "run.replications=256";
    private const double AvailabilityTolerance = 0.6;
    private const double CostTolerancePercent = 3;

    private const string Assumed = "The models disagree among themselves, their weather record is not public, and their dispatch rules are "
        + "not known to us. Our weather is generated, the two rules of the reference policy are assumptions, and nothing was tuned.";

    private const string BelowFleetCost = "Some of these costs lie below the 3.5 million that the CTVs and technicians alone cost, "
        + "so they cannot include the same things as ours.";

    private static readonly (string Name, double PerYear)[] Failures =
        [("manual-reset", 7.5), ("minor-repair", 3), ("medium-repair", 0.275), ("major-repair", 0.04), ("major-replacement", 0.08)];

    // The four models' least and greatest, then the separate implementation's: first availability, then cost.
    private static readonly Variant[] Dinwoodie =
    [
        new("Base", [80.8, 84.1, 85.9], [14.5, 25.1, 19.8]),
        new("5 CTVs, 30 technicians", [85.5, 89.6, 88.0], [18.8, 28.9, 22.1], Policy("fleet.ctv.count=5"), Policy("technicians=30")),
        new("1 CTV", [58.2, 77.6, 80.6], [11.7, 23.1, 17.2], Policy("fleet.ctv.count=1")),
        new("30 technicians", [84.1, 88.6, 87.6], [15.8, 27.7, 20.9], Policy("technicians=30")),
        new("10 technicians", [34.8, 79.2, 80.7], [11.1, 23.3, 17.4], Policy("technicians=10")),
        new("Failures halved", [87.8, 94.2, 93.1], [10.6, 18.2, 15.3], RatesTimes(0.5)),
        new("Failures doubled", [37.0, 69.6, 72.7], [19.9, 29.8, 24.0], RatesTimes(2)),
        new("No major replacements", [81.5, 88.6, 86.6], [3.9, 5.6, 6.3], "tasks.major-replacement=null"),
        new(
            "No weather limits",
            [95.1, 95.9, 95.4],
            [10.6, 22.1, 20.7],
            "vessels={ctv: {max_wave_m: null}, field_support: {max_wave_m: null}, heavy_lift: {max_wave_m: null, max_wind_mps: null}}"),
        new("Manual resets only", [93.2, 96.1, 95.1], [2.7, 3.4, 3.5], Only("manual-reset")),
        new("Minor repairs only", [96.8, 98.2, 97.6], [2.4, 3.7, 3.8], Only("minor-repair")),
        new("Medium repairs only", [99.4, 99.8, 99.5], [2.1, 3.9, 3.9], Only("medium-repair")),
        new("Major repairs only", [99.5, 99.8, 99.8], [2.0, 4.1, 4.3], Only("major-repair")),
        new("Major replacements only", [96.9, 98.7, 99.0], [12.2, 21.9, 18.2], Only("major-replacement")),
        new("Annual service only", [95.1, 99.4, 99.3], [3.2, 4.8, 5.0], Only("annual-service")),
    ];

    private static readonly Simulated Iea = new("iea-26", Lifetimes);

    public static IEnumerable<FigureTable> Tables =>
    [
        new(
            Model,
            "The reference farm: availability",
            "Dinwoodie et al. (2015) ran four established models on this farm. Their range is taken second-hand from NREL's comparison "
                + "slides of 2021, where WOMBAT has 97 % for the base case. Ours is the `reference` policy of reference-farm with 256 "
                + "lifetimes, in per cent of the time. The separate implementation used one generated series of 100 years.",
            [.. Dinwoodie.Select(variant => Availability(variant.Name, variant.Run, "reference", variant.Availability))]),
        new(
            Model,
            "The reference farm: cost",
            "The same runs, in GBP million a year.",
            [.. Dinwoodie.Select(variant => Cost(variant.Name, variant.Run, "reference", variant.Cost))]),
        new(
            Model,
            "IEA Wind Task 26",
            "Smart et al. (2016), second-hand from the same slides, against iea-26 with 256 lifetimes. "
                + "The lower figures are NOWIcob's, and the higher are those of ECN's tool.",
            [
                Availability("Availability, %", Iea, "base", [93.3, 94.9, 94.2]),
                Cost("Cost, EUR million a year", Iea, "base", [25.4, 28.4, 26.5]),
            ]),
    ];

    private static Figure Availability(string name, Simulated run, string policy, double[] others) =>
        new(name, () => Math.Round(100 * run.Mean(policy, "availability"), 2))
        {
            Published = Target.Between(others[0], others[1]),
            Reference = Target.Within(AvailabilityTolerance, others[2]),
            KnownDifference = Assumed,
        };

    private static Figure Cost(string name, Simulated run, string policy, double[] others) =>
        new(name, () => Math.Round(run.Mean(policy, "cost_per_year") / 1e6, 2))
        {
            Published = Target.Between(others[0], others[1]),
            Reference = Target.WithinPercent(CostTolerancePercent, others[2]),
            KnownDifference = others[0] < 3.5 ? BelowFleetCost : Assumed,
        };

    private static string Policy(string setting) => $"policies.reference.{setting}";

    private static string[] RatesTimes(double factor) =>
        [.. Failures.Select(task => FormattableString.Invariant($"tasks.{task.Name}.per_year={factor * task.PerYear}"))];

    private static string[] Only(string kept) =>
        [.. Failures.Select(task => task.Name).Append("annual-service").Where(name => name != kept).Select(name => $"tasks.{name}=null")];

    private sealed record Variant(string Name, double[] Availability, double[] Cost, params string[] Overrides)
    {
        public Simulated Run { get; } = new("reference-farm", [Lifetimes, "optimize=null", "policies.failures-first=null", .. Overrides]);
    }
}
