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

        WOMBAT's library is not in this repository, so these figures are recorded, and not computed with the page. `ImportedFigureTests` repeats them when `{LibraryVariable}` names its `library` folder.
        """;

    public static ImportedOutcome Measure(Case imported, string library)
    {
        string config = Path.Combine(library, "code_comparison", imported.Library, "project", "config", $"{imported.Config}.yaml");
        Study study = Study.Parse(WombatImport.Read(config, library).Yaml, library).With(imported.Overrides);
        ResultRow row = Simulated.Run(study).Results![0];
        double uncounted = imported.Library == "iea26" ? IeaManagementMillions : 0;
        return new ImportedOutcome(100 * row.Metrics["availability"].Mean, (row.Metrics["cost_per_year"].Mean / 1e6) - uncounted);
    }

    private static string RowOf(Case row) =>
        Invariant($"| {row.Name} | {row.Recorded.AvailabilityPercent:F1} | {row.Theirs.AvailabilityPercent} | {row.Recorded.Millions:F1} ")
        + Invariant($"| {row.Theirs.Millions:F2} | {Published.Gap(row.Recorded.Millions, row.Theirs.Millions):+0;-0;0} |");

    internal sealed record ImportedOutcome(double AvailabilityPercent, double Millions);

    internal sealed record Case(
        string Name, string Library, string Config, ImportedOutcome Theirs, ImportedOutcome Recorded, params string[] Overrides);
}
