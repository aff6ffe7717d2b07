using OffshoreOM.Fitting;
using OffshoreOM.Reports.Workbooks;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Reports;

/// <summary>A result as an Excel workbook: its conclusions, a sheet for each table with unrounded numbers, and its inputs.</summary>
public static class Workbook
{
    internal const string FileName = "report.xlsx";

    /// <param name="study">Gives the sheet of inputs.</param>
    public static void Write(RunResult result, Study? study, Stream output) =>
        SheetWriter.Write(SheetsOf(result, study?.ToYaml(), folder: null), output);

    public static void Write(FitResult result, Stream output) => SheetWriter.Write(FitSheets.Of(result), output);

    /// <summary>With several runs, each sheet's name starts with its run's place among them.</summary>
    internal static void Write(IReadOnlyList<(RunResult Result, string? StudyYaml, string Folder)> runs, Stream output) =>
        SheetWriter.Write(
        runs.SelectMany((run, index) => SheetsOf(run.Result, run.StudyYaml, run.Folder)
            .Select(sheet => runs.Count == 1 ? sheet : sheet with { Name = FormattableString.Invariant($"{index + 1} {sheet.Name}") })),
        output);

    private static IEnumerable<Sheet> SheetsOf(RunResult result, string? studyYaml, string? folder)
    {
        var policies = new PolicySheets(result);
        return
        [
            RecordSheets.Summary(result), .. policies.Means(), .. YearSheets.Of(result), .. policies.Details(),
            .. new AnalysisSheets(result, folder).All(), .. RecordSheets.Inputs(result, studyYaml),
        ];
    }
}
