using System.CommandLine;
using System.CommandLine.Help;
using OffshoreOM.Cli.Commands;

namespace OffshoreOM.Cli;

/// <summary>The command line as a whole.</summary>
internal static class Tool
{
    public static ParseResult Parse(IReadOnlyList<string> arguments)
    {
        var root = new RootCommand("Tells offshore wind analysts which maintenance strategy to run, and how sure they can be.")
        {
            new ExamplesCommand(),
            new InitCommand(),
            new CheckCommand(),
            new SchemaCommand(),
            new SimulateCommand(),
            new OptimizeCommand(),
            new SensitivityCommand(),
            new ExploreCommand(),
            new TraceCommand(),
            new PlanCommand(),
            new CompareCommand(),
            new DevicesCommand(),
            new InspectCommand(),
            new FitCommand(),
            new ImportCommand(),
            new ViewCommand(),
            new ReportCommand(),
            new ResumeCommand(),
            new MergeCommand(),
            new WorkerCommand(),
            new CertificatesCommand(),
        };
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExample((HelpAction)help.Action!);

        // Without response files, a study's name may start with @.
        return root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
    }
}
