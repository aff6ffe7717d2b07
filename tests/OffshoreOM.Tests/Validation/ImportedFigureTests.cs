using OffshoreOM.Importing;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Validation;

public class ImportedFigureTests
{
    [SkippableFact]
    public void The_recorded_figures_are_those_of_the_imported_library()
    {
        string library = Library();

        Assert.All(ImportedFigures.Cases, imported =>
        {
            ImportedFigures.ImportedOutcome ours = ImportedFigures.Measure(imported, library);
            Assert.Equal(imported.Recorded, new(Math.Round(ours.AvailabilityPercent, 1), Math.Round(ours.Millions, 1)));
        });
    }

    [SkippableFact]
    public void The_figures_beside_wombats_own_runs_are_those_of_today()
    {
        string library = Library();

        Assert.All(ImportedFigures.Reruns, rerun =>
        {
            Study study = ImportedFigures.Import(library, rerun.Library, rerun.Config);
            ResultRow row = Simulated.Run(study).Results[0];
            Assert.Equal(
                rerun.Recorded,
                new(Math.Round(100 * row.Metrics["availability"].Mean, 2), Math.Round(row.Metrics["cost_per_year"].Mean / 1e6, 2)));
            Assert.Equal(
                rerun.Config.Contains("tow") ? ImportedFigures.RecordedTows : 0, Math.Round(10 * row.Metrics["tows_per_year"].Mean));
        });
    }

    [SkippableFact]
    public void Every_project_of_the_library_is_imported_and_runs()
    {
        string library = Library();
        string[] configs = [.. Directory.GetFiles(library, "*.yaml", SearchOption.AllDirectories)
            .Where(path => Path.GetFileName(Path.GetDirectoryName(path)) == "config"
                && !Path.GetFileName(path).StartsWith("fixed_costs", StringComparison.Ordinal))];

        // This one names a layout that the library lacks, so WOMBAT cannot run it either.
        string broken = Assert.Single(configs, config => config.EndsWith("in_situ_consolidated.yaml", StringComparison.Ordinal));
        Assert.Contains("layout: there is no file", Assert.Throws<InputException>(() => WombatImport.Read(broken, library)).Message);
        Assert.All(configs.Except([broken]), config =>
        {
            // A copy of the library may lack its largest records of weather.
            bool hasWeather = Directory.GetFiles(Path.Combine(config, "..", "..", "..", "weather"))
                .Any(record => File.ReadAllText(config).Contains(Path.GetFileName(record)));
            string yaml = WombatImport.Read(config, library, new() { Weather = hasWeather ? null : "german-bight" }).Yaml;
            ResultRow row = Simulated.Run(Study.Parse(yaml, library).With("run.replications=2")).Results[0];
            Assert.InRange(row.Metrics["availability"].Mean, 0.01, 1);
        });
    }

    private static string Library()
    {
        string library = Environment.GetEnvironmentVariable(ImportedFigures.LibraryVariable);
        Skip.If(library is null, $"{ImportedFigures.LibraryVariable} does not name WOMBAT's library.");
        return library;
    }
}
