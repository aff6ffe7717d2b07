namespace OffshoreOM.Reference.Validation;

/// <summary>The reference cases on which established logistics models were compared.</summary>
internal static class LogisticsFigures
{
    private const string Model = "logistics";
    private const string Lifetimes = "run.replications=256";
    private const double AvailabilityTolerance = 0.6;
    private const double CostTolerancePercent = 3;

    private const string Assumed = "The models disagree among themselves, and their weather and dispatch rules are not public. "
        + "Our weather is generated, our rules are assumptions, and nothing was tuned.";

    private const string BelowFleetCost = "Some of these costs lie below the 3.5 million that the CTVs and technicians alone cost, "
        + "so they cannot include the same things as ours.";

    private static readonly Source FourModels = new(Model, "Dinwoodie et al. (2015), four models", Assumed);
    private static readonly Source TwoModels = new(Model, "IEA Wind Task 26 (2016), two models", "The same.");

    private static readonly (string Name, double PerYear)[] Failures =
        [("manual-reset", 7.5), ("minor-repair", 3), ("medium-repair", 0.275), ("major-repair", 0.04), ("major-replacement", 0.08)];

    // First availability, then cost: the four models' least and greatest, our gap to them in percent, and the reference.
    private static readonly Variant[] Dinwoodie =
    [
        new("Base", new(80.8, 84.1, 2.01, 85.9), new(14.5, 25.1, 0, 19.8)),
        new(
            "5 CTVs, 30 technicians",
            new(85.5, 89.6, 0, 88.0),
            new(18.8, 28.9, 0, 22.1),
            Policy("fleet.ctv.count=5"),
            Policy("technicians=30")),
        new("1 CTV", new(58.2, 77.6, 3.36, 80.6), new(11.7, 23.1, 0, 17.2), Policy("fleet.ctv.count=1")),
        new("30 technicians", new(84.1, 88.6, 0, 87.6), new(15.8, 27.7, 0, 20.9), Policy("technicians=30")),
        new("10 technicians", new(34.8, 79.2, 1.57, 80.7), new(11.1, 23.3, 0, 17.4), Policy("technicians=10")),
        new("Failures halved", new(87.8, 94.2, 0, 93.1), new(10.6, 18.2, 0, 15.3), RatesTimes(0.5)),
        new("Failures doubled", new(37.0, 69.6, 3.91, 72.7), new(19.9, 29.8, 0, 24.0), RatesTimes(2)),
        new("No major replacements", new(81.5, 88.6, 0, 86.6), new(3.9, 5.6, 12.26, 6.3), "tasks.major-replacement=null"),
        new(
            "No weather limits",
            new(95.1, 95.9, 0, 95.4),
            new(10.6, 22.1, 0, 20.7),
            "vessels={ctv: {max_wave_m: null}, field_support: {max_wave_m: null}, heavy_lift: {max_wave_m: null, max_wind_mps: null}}"),
        new("Manual resets only", new(93.2, 96.1, 0, 95.1), new(2.7, 3.4, 3.42, 3.5), Only("manual-reset")),
        new("Minor repairs only", new(96.8, 98.2, 0, 97.6), new(2.4, 3.7, 1.34, 3.8), Only("minor-repair")),
        new("Medium repairs only", new(99.4, 99.8, 0, 99.5), new(2.1, 3.9, 0.5, 3.9), Only("medium-repair")),
        new("Major repairs only", new(99.5, 99.8, 0, 99.8), new(2.0, 4.1, 6.07, 4.3), Only("major-repair")),
        new("Major replacements only", new(96.9, 98.7, 0.31, 99.0), new(12.2, 21.9, 0, 18.2), Only("major-replacement")),
        new("Annual service only", new(95.1, 99.4, 0, 99.3), new(3.2, 4.8, 4.09, 5.0), Only("annual-service")),
    ];

    private static readonly Simulated Iea = new("iea-26", Lifetimes);

    public static IEnumerable<FigureTable> Tables =>
    [
        new(
            FourModels,
            "The reference farm: availability",
            "The range of the four models in Dinwoodie et al. (2015), second-hand from NREL's comparison slides of 2021. Ours is the "
                + "`reference` policy of `reference-farm` with 256 lifetimes, in percent of the time.",
            [.. Dinwoodie.Select(variant => Availability(variant.Name, variant.Run, "reference", variant.Availability))]),
        new(
            FourModels,
            "The reference farm: cost",
            "The same runs, in GBP million a year.",
            [.. Dinwoodie.Select(variant => Cost(variant.Name, variant.Run, "reference", variant.Cost))]),
        new(
            TwoModels,
            "IEA Wind Task 26",
            "Smart et al. (2016), second-hand from the same slides, against `iea-26` with 256 lifetimes. "
                + "The lower figures are NOWIcob's, and the higher are those of ECN's tool.",
            [
                Availability("Availability, %", Iea, "base", new(93.3, 94.9, 0, 94.2)),
                Cost("Cost, EUR million a year", Iea, "base", new(25.4, 28.4, 0, 26.5)),
            ]),
    ];

    private static Figure Availability(string name, Simulated run, string policy, Others others) =>
        new(name, () => 100 * run.Mean(policy, "availability"))
        {
            Published = Published.Between(others.Least, others.Greatest, others.GapPercent, marginPoints: 0.2),
            Reference = Target.Within(AvailabilityTolerance, others.Reference),
            Decimals = 1,
        };

    private static Figure Cost(string name, Simulated run, string policy, Others others) =>
        new(name, () => run.Mean(policy, "cost_per_year") / 1e6)
        {
            Published = Published.Between(others.Least, others.Greatest, others.GapPercent, marginPoints: 0.5),
            Reference = Target.WithinPercent(CostTolerancePercent, others.Reference),
            Decimals = 1,
            Note = others.Least < 3.5 ? BelowFleetCost : null,
        };

    private static string Policy(string setting) => $"policies.reference.{setting}";

    private static string[] RatesTimes(double factor) =>
        [.. Failures.Select(task => FormattableString.Invariant($"tasks.{task.Name}.per_year={factor * task.PerYear}"))];

    private static string[] Only(string kept) =>
        [.. Failures.Select(task => task.Name).Append("annual-service").Where(name => name != kept).Select(name => $"tasks.{name}=null")];

    private sealed record Others(double Least, double Greatest, double GapPercent, double Reference);

    private sealed record Variant(string Name, Others Availability, Others Cost, params string[] Overrides)
    {
        public Simulated Run { get; } = new("reference-farm", [Lifetimes, "optimize=null", "policies.failures-first=null", .. Overrides]);
    }
}
