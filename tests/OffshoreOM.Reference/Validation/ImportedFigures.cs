using OffshoreOM.Importing;
using OffshoreOM.Results;
using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Reference.Validation;

/// <summary>
/// Projects of WOMBAT's library, imported and simulated, beside the figures of its notebooks. The library is not in this repository,
/// so ours are a record of a run, which the tests repeat where they are given a copy of it.
/// </summary>
internal static class ImportedFigures
{
    public const string LibraryVariable = "OFFSHORE_OM_WOMBAT";

    /// <summary>The IEA projects' fixed cost of management, 30.4 a kW of 400 MW, which WOMBAT's notebook does not count.</summary>
    private const double IeaManagementMillions = 12.16;

    private const string NoExportFaults = "tasks.export-cable-replacement=null";

    public static IReadOnlyList<Case> Cases { get; } =
    [
        new("Dinwoodie: base", "dinwoodie", "base", new(97, 16.82), new(97.4, 15.2)),
        new("5 CTVs", "dinwoodie", "more_ctvs", new(97, 19.22), new(97.5, 18.9)),
        new("Failures halved", "dinwoodie", "failure_50", new(98, 10.40), new(97.9, 10.6)),
        new("Failures doubled", "dinwoodie", "failure_200", new(96, 21.23), new(96.6, 22.1)),
        new("No heavy lift", "dinwoodie", "no_hlvs", new(97, 5.49), new(97.5, 5.6)),
        new("No weather", "dinwoodie", "no_weather", new(98, 15.03), new(97.7, 14.8)),
        new("IEA 26: on request", "iea26", "requests", new(97, 21.84), new(93.2, 22.4)),
        new("The same without export cable faults", "iea26", "requests", new(97, 21.84), new(97.6, 21.5), NoExportFaults),
        new("One campaign", "iea26", "one_mobilization", new(97, 17.17), new(78.3, 17.4)),
        new("The same without export cable faults", "iea26", "one_mobilization", new(97, 17.17), new(97.6, 17.2), NoExportFaults),
        new("Two campaigns", "iea26", "two_mobilizations", new(97, 21.80), new(78.2, 21.9)),
        new("Three campaigns", "iea26", "three_mobilizations", new(97, 24.96), new(78.2, 25.3)),
    ];

    /// <summary>Projects that were run in WOMBAT itself, with two or three seeds each, and with all their costs.</summary>
    public static IReadOnlyList<SideBySide> Reruns { get; } =
    [
        new("Dinwoodie: base", "dinwoodie", "base", "96.99", "15.81", new(97.39, 15.16)),
        new("Failures stop the turbine", "dinwoodie", "base_100pct_reduction", "92.16", "12.57", new(88.59, 14.61)),
        new("The same, with `replacement: false` in WOMBAT", "dinwoodie", "base_100pct_reduction", "88.34", "15.04", new(88.59, 14.61)),
        new("IEA 26: on request", "iea26", "requests", "96.90", "33.53", new(93.15, 34.55)),
        new("Dinwoodie with towing", "dinwoodie", "base_tow_to_port", "96.9 to 97.0", "9.7 to 10.0", new(97.29, 10.03)),
    ];

    /// <summary>Ours in a lifetime of the project with towing.</summary>
    public static int RecordedTows => 94;

    /// <summary>Its model stands for the heading of its section.</summary>
    public static Source Source { get; } = new(
        "imported-from-wombat",
        "WOMBAT v0.13.3, recorded",
        "Its figures are of one lifetime, and its export cable never fails again once replaced.");

    /// <summary>Of the projects as they stand.</summary>
    public static List<double> Gaps =>
    [
        .. Cases.Where(row => row.Overrides.Length == 0).SelectMany(IEnumerable<double> (row) =>
        [
            Published.Gap(row.Recorded.AvailabilityPercent, row.Theirs.AvailabilityPercent),
            Published.Gap(row.Recorded.Millions, row.Theirs.Millions),
        ]),
    ];

    /// <summary>The section of the validation page.</summary>
    public static string Markdown => $"""
        ## Imported from WOMBAT

        Projects of WOMBAT v0.13.3 after `import wombat`, with 200 lifetimes, beside the single lifetime of its validation notebooks. Costs are in millions a year, GBP for Dinwoodie and EUR for IEA, and like the notebook's they leave out the IEA case's 12.16 for management. One lifetime of the Dinwoodie base case has a standard deviation of 1.1.

        | Case | Availability, % | WOMBAT | Cost | WOMBAT | Gap in cost, % |
        | --- | --: | --: | --: | --: | --: |
        {string.Join('\n', Cases.Select(RowOf))}

        **The IEA availability does not agree.** The project's export cable fails every two years and stops the farm, in the campaign cases until the cable vessel's yearly visit. In WOMBAT's source a cable never fails again after its first replacement, and here it does. The rows without those faults show that this accounts for the gap.

        ### WOMBAT run side by side

        WOMBAT v0.13.3 was also run on these projects, with three seeds each and two for IEA 26. Ours are 200 lifetimes of the unedited import. Here the IEA cost includes management. The [performance page](../reference/performance.md) has the times.

        | Case | Availability, % | WOMBAT | Cost | WOMBAT |
        | --- | --: | --: | --: | --: |
        {string.Join('\n', Reruns.Select(RowOf))}

        The two large gaps have one cause. After a `replacement` that stopped the turbine, WOMBAT's part never fails again: 83 replaced turbines raised no request in 482 turbine-years. With that switched off in WOMBAT, the two agree.

        The project with towing has {RecordedTows} tows in its ten years here, and 79 to 98 in WOMBAT. Its failures do not stop the turbine, so availability hardly shows that a tow waits for its weather here and not in WOMBAT.

        WOMBAT's library is not in this repository, so these figures are recorded, and not computed with the page. `ImportedFigureTests` repeats them when `{LibraryVariable}` names its `library` folder.
        """;

    public static Study Import(string library, string project, string config) => Study.Parse(
        WombatImport.Read(Path.Combine(library, "code_comparison", project, "project", "config", $"{config}.yaml"), library).Yaml, library);

    public static ImportedOutcome Measure(Case imported, string library)
    {
        ResultRow row = Simulated.Run(Import(library, imported.Library, imported.Config).With(imported.Overrides)).Results![0];
        double uncounted = imported.Library == "iea26" ? IeaManagementMillions : 0;
        return new ImportedOutcome(100 * row.Metrics["availability"].Mean, (row.Metrics["cost_per_year"].Mean / 1e6) - uncounted);
    }

    private static string RowOf(Case row) =>
        Invariant($"| {row.Name} | {row.Recorded.AvailabilityPercent:F1} | {row.Theirs.AvailabilityPercent} | {row.Recorded.Millions:F1} ")
        + Invariant($"| {row.Theirs.Millions:F2} | {Published.Gap(row.Recorded.Millions, row.Theirs.Millions):+0;-0;0} |");

    private static string RowOf(SideBySide row) =>
        Invariant($"| {row.Name} | {row.Recorded.AvailabilityPercent:F2} | {row.TheirAvailability} ")
        + Invariant($"| {row.Recorded.Millions:F2} | {row.TheirMillions} |");

    internal sealed record SideBySide(
        string Name, string Library, string Config, string TheirAvailability, string TheirMillions, ImportedOutcome Recorded);

    internal sealed record ImportedOutcome(double AvailabilityPercent, double Millions);

    internal sealed record Case(
        string Name, string Library, string Config, ImportedOutcome Theirs, ImportedOutcome Recorded, params string[] Overrides);
}
