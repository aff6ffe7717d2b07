using System.CommandLine;
using System.CommandLine.Help;
using OffshoreOM.Cli;

var root = new RootCommand("Tells offshore wind analysts which maintenance strategy to run, and how sure they can be.")
{
    new ExamplesCommand(),
    new InitCommand(),
    new CheckCommand(),
    new SchemaCommand(),
    new SimulateCommand(),
    new OptimizeCommand(),
    new SensitivityCommand(),
    new CompareCommand(),
    new DevicesCommand(),
    new InspectCommand(),
    new ResumeCommand(),
    new MergeCommand(),
};
HelpOption help = root.Options.OfType<HelpOption>().Single();
help.Action = new HelpWithExample((HelpAction)help.Action!);

// Without response files, a study's name may start with @.
ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
return ExitCode.Of(() => ToolCommand.Run(parsed));
