using OffshoreOM.Cli;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Cli.Screens;
using OffshoreOM.Tui;

static int Run(IReadOnlyList<string> arguments)
{
    JitWarmup.StartFor(arguments);
    return ToolCommand.Run(Tool.Parse(arguments));
}

Output.UseUtf8();
int code = ExitCode.Of(() => args.Length > 0 ? Run(args)
    : !Consoles.IsPossible ? Run(["--help"])
    : Launcher.Choose() is { } chosen ? Run(chosen)
    : ExitCode.Done);
Consoles.RestoreKeypad();
return code;
