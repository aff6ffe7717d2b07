using System.CommandLine;
using OffshoreOM.Analyses;
using OffshoreOM.Backends;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Running;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class PlanCommand : ToolCommand
{
    private readonly Argument<string> path;
    private readonly Option<string[]> failed;
    private readonly Option<bool> wholeLife;
    private readonly Option<bool> compare;
    private readonly Option<string> exportLp;
    private readonly StudyOptions studyOptions;
    private readonly FolderOptions folders;
    private readonly OutputOptions output;

    public PlanCommand()
        : base(
            "plan",
            "Gives the next preventive replacement, from today's component ages.",
            "replacement-plan --set current_month=20 --set components.gearbox.age_months=20")
    {
        path = Added(new Argument<string>("STUDY") { Description = "A study file or built-in example." });
        failed = Added(new Option<string[]>("--failed")
        {
            Description = "Says what else to replace while the crew repairs this component. Repeatable.",
            HelpName = "NAME",
        });
        wholeLife = Added(new Option<bool>("--whole-life") { Description = "Schedules every replacement to the end of life." });
        compare = Added(new Option<bool>("--compare") { Description = "Sets the rolling plan beside the whole-life plan, in one table." });
        exportLp = Added(new Option<string>("--export-lp")
        {
            Description = "Also writes the programme in LP format, for any solver.",
            HelpName = "FILE",
        });
        studyOptions = new StudyOptions(this);
        folders = new FolderOptions(this);
        output = new OutputOptions(this);
    }

    protected override int Execute(ParseResult parsed)
    {
        using var host = new RunHost(output.Read(parsed) with { MayOpenConsole = false });
        Study study = studyOptions.Load(parsed.GetRequiredValue(path), parsed);
        var request = new PlanRequest
        {
            Failed = parsed.GetValue(failed) ?? [],
            WholeLife = parsed.GetValue(wholeLife),
            Compare = parsed.GetValue(compare),
        };
        Planning.Check(study, request);

        string? file = parsed.GetValue(exportLp);
        IEnumerable<string> programme = file is null ? [] : Runner.LinearProgramme(study, request);
        using FileReservation? claim = file is null ? null : Claim(file, folders.Overwrites(parsed));
        using ResultFolder folder = folders.Create(
            parsed,
            Path.GetFileNameWithoutExtension(parsed.GetRequiredValue(path)),
            isOneOfSeveral: false,
            study,
            new CheckpointHeader(Name, "cpu") { Plan = request },
            claim is null ? null : (claim, exportLp.Name));
        try
        {
            if (file is not null)
            {
                Export(file, programme, host.Cancellation);
            }
        }
        catch
        {
            folder.Abandon();
            throw;
        }

        using var processor = Backend.Open("cpu", threads: 1);
        return host.Run(study, folder, [processor], restored: []);
    }

    private FileReservation Claim(string file, bool overwrite)
    {
        FileReservation.CheckReplaceable(file, exportLp.Name, "a programme", OwnFileDetector.IsProgramme);
        return File.Exists(file) && !overwrite
            ? throw new InputException("already exists; choose another name, or overwrite it with --force", file)
            : new FileReservation(file, exportLp.Name);
    }

    private static void Export(string file, IEnumerable<string> lines, CancellationToken cancellation)
    {
        try
        {
            AtomicFile.Write(file, stream =>
            {
                using var text = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
                foreach (string line in lines)
                {
                    cancellation.ThrowIfCancellationRequested();
                    text.WriteLine(line);
                }
            });
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot write '{file}': {error.Message}", "--export-lp");
        }

        Output.Message($"The programme is in {file}");
    }
}
