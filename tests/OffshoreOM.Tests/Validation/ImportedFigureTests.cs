using OffshoreOM.Reference.Validation;

namespace OffshoreOM.Tests.Validation;

public class ImportedFigureTests
{
    [SkippableFact]
    public void The_recorded_figures_are_those_of_the_imported_library()
    {
        string library = Environment.GetEnvironmentVariable(ImportedFigures.LibraryVariable);
        Skip.If(library is null, $"{ImportedFigures.LibraryVariable} does not name WOMBAT's library.");

        Assert.All(ImportedFigures.Cases, imported =>
        {
            ImportedFigures.ImportedOutcome ours = ImportedFigures.Measure(imported, library);
            Assert.Equal(imported.Recorded, new(Math.Round(ours.AvailabilityPercent, 1), Math.Round(ours.Millions, 1)));
        });
    }
}
