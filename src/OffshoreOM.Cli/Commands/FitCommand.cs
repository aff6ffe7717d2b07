using System.CommandLine;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Fitting;
using OffshoreOM.Fitting.Output;
using OffshoreOM.Reports.Fitting;
using OffshoreOM.Storage;

namespace OffshoreOM.Cli.Commands;

internal sealed class FitCommand : ToolCommand
{
    private readonly Argument<string[]> logs;
    private readonly Option<int?> turbines;
    private readonly Option<string> commissioned, from, until, fleet, study, unit, dateFormat, decimalMark, sheet;
    private readonly Option<string[]> where, shape, column, component, failed;
    private readonly FolderOptions folders;
    private readonly OutputOptions output;

    public FitCommand()
        : base(
            FitResult.CommandName,
            "Fits lives to failure records, and says whether parts wear out.",
            "failures.csv --turbines 60 --commissioned 2012-06-01 --from 2015-01-01 --until 2024-12-31")
    {
        Option<T> Takes<T>(string name, string value, string description) =>
            Added(new Option<T>(name) { HelpName = value, Description = description });
        logs = Added(new Argument<string[]>("LOG")
        {
            Arity = ArgumentArity.OneOrMore,
            Description = "An event log of date, turbine and component, or a life table of age and outcome: text, .xlsx, Parquet or a zip "
                + "of them. Several files are read together, such as one for each turbine.",
        });
        turbines = Takes<int?>("--turbines", "N", "The turbines that the log covers, those without failures included.");
        commissioned = Takes<string>("--commissioned", "DATE", "When they started.");
        from = Takes<string>("--from", "DATE", "The first day that the log covers.");
        until = Takes<string>("--until", "DATE", "The last day that the log covers.");
        fleet = Takes<string>("--fleet", "FILE", "A row for each turbine, with those of commissioned, from and until that differ.");
        where = Takes<string[]>(
            "--where", "CONDITION", "The rows that renew a part, such as action=replaced, remarks~replaced or duration>24:00. Repeatable.");
        shape = Takes<string[]>("--shape", "[COMPONENT=]K", "Fixes the Weibull shape, of all components or of one. Repeatable.");
        study = Takes<string>(
            "--study", "STUDY", $"Also writes {FittedStudy.FileName}: this study with the fitted lives, their draws, and today's ages.");
        column = Takes<string[]>(
            "--column", "ROLE=NAME",
            "Names the column of the date, end, turbine, farm, component, age, outcome, entry or count. Repeatable.");
        component = Takes<string[]>(
            "--component", "NAME=VALUES", "Groups values of the component's column, such as alarm codes: gearbox=1700|1825. Repeatable.");
        failed = Takes<string[]>("--failed", "OUTCOME", "An outcome in a life table that is a failure. All others are then survivors.");
        unit =
            Takes<string>(
                "--unit", "UNIT", "The unit of a life table's ages, if its header has none: hours, days, weeks, months or years.");
        dateFormat = Takes<string>("--date-format", "ORDER", "day-first, month-first or year-first, where the dates do not show it.");
        decimalMark = Takes<string>("--decimal-mark", "MARK", "point or comma, where a life table's numbers do not show it.");
        sheet = Takes<string>("--sheet", "NAME", "A workbook's sheet.");
        folders = new FolderOptions(this);
        output = new OutputOptions(this);
    }

    protected override int Execute(ParseResult parsed)
    {
        bool printsJson = output.Read(parsed).PrintsJson;
        var options = new FitOptions
        {
            Turbines = parsed.GetValue(turbines),
            Commissioned = parsed.GetValue(commissioned),
            From = parsed.GetValue(from),
            Until = parsed.GetValue(until),
            Fleet = parsed.GetValue(fleet),
            Where = parsed.GetValue(where) ?? [],
            Shape = parsed.GetValue(shape) ?? [],
            Column = parsed.GetValue(column) ?? [],
            Component = parsed.GetValue(component) ?? [],
            Failed = parsed.GetValue(failed) ?? [],
            Unit = parsed.GetValue(unit),
            DateFormat = parsed.GetValue(dateFormat),
            DecimalMark = parsed.GetValue(decimalMark),
            Sheet = parsed.GetValue(sheet),
        };
        FitResult result = LifeFitting.Fit(parsed.GetRequiredValue(logs), options);
        string folder = folders.Chosen(parsed) ?? FolderOptions.Unused($"{FileStems.Of(Path.GetFileNameWithoutExtension(result.Log))}-fit");
        List<OutputFile> files = [.. FitReport.Render(result).Select(page => OutputFile.OfText(page.RelativePath, page.Content))];
        List<string> inputs = [.. result.InputHashes.Keys], remarks = [];
        if (parsed.GetValue(study) is { } parent)
        {
            var fitted = FittedStudy.Of(result, parent, folder);
            files.Add(OutputFile.OfText(FittedStudy.FileName, fitted.Yaml));
            files.AddRange(fitted.AgesCsv is { } ages ? [OutputFile.OfText(AgeFile.Name, ages)] : []);
            inputs.Add(parent);
            remarks.AddRange([.. fitted.Notes, $"Next: offshore-om simulate {Path.Combine(folder, FittedStudy.FileName)}"]);
        }

        ReportFiles.TellOfSpared(folder, FitFolder.Write(folder, result, files, inputs, folders.Overwrites(parsed)));
        if (printsJson)
        {
            Output.Document(result.WriteJson);
        }
        else
        {
            Output.Text(text => FitReport.Write(result, text, Tui.Consoles.TextWidth));
        }

        Output.Message(
            $"Results are in {folder}: {ResultFolder.ReportName}{(FitFiles.HasLives(result) ? $", {FitFiles.LivesName} and draws" : "")}");
        remarks.ForEach(Output.Message);
        return ExitCode.Done;
    }
}
