using System.CommandLine;
using OffshoreOM.Tui;

namespace OffshoreOM.Cli.Hosting;

internal enum ProgressStyle
{
    Auto,
    Plain,
    Json,
    None,
}

/// <param name="MayOpenConsole">Neither an option nor a pipe stands against it.</param>
internal sealed record OutputStyle(bool PrintsJson, bool MayOpenConsole, ProgressStyle Progress);

/// <summary>How a command shows its progress and its result.</summary>
internal sealed class OutputOptions
{
    private readonly Option<bool> headless = new("--headless") { Description = "Never opens the console." };
    private readonly Option<bool> json = new("--json") { Description = "Prints the result as one JSON document. Implies --headless." };
    private readonly Option<ProgressStyle> progress = new("--progress")
    {
        Description = "Progress on standard error. json writes a line for each event, for schedulers.",
        HelpName = "auto|plain|json|none",
    };

    public OutputOptions(Command command) => Array.ForEach<Option>([headless, json, progress], command.Add);

    public OutputStyle Read(ParseResult parsed)
    {
        (bool printsJson, ProgressStyle style) = (parsed.GetValue(json), parsed.GetValue(progress));
        Output.SendsJsonMessages = style == ProgressStyle.Json;
        return new OutputStyle(
            printsJson, !printsJson && !parsed.GetValue(headless) && style == ProgressStyle.Auto && Consoles.IsPossible, style);
    }
}
