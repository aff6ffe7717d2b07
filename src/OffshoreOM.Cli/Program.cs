using System.CommandLine;
using System.CommandLine.Help;
using OffshoreOM.Cli;
using OffshoreOM.Tui;

var root = new RootCommand("Tells offshore wind analysts which maintenance strategy to run, and how sure they can be.")
{
    new ExamplesCommand(),
    new InitCommand(),
    new CheckCommand(),
    new SchemaCommand(),
    new SimulateCommand(),
    new OptimizeCommand(),
    new SensitivityCommand(),
    new PlanCommand(),
    new CompareCommand(),
    new DevicesCommand(),
    new InspectCommand(),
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
int Run(IReadOnlyList<string> arguments) => ToolCommand.Run(root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null }));

int code = ExitCode.Of(() => args.Length > 0 ? Run(args) : !Consoles.IsPossible ? Run(["--help"]) : Launcher.Choose() is { } chosen ? Run(chosen) : ExitCode.Done);
Consoles.RestoreKeypad();
return code;
