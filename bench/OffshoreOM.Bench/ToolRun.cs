using System.Diagnostics;
using System.Text.Json.Nodes;

namespace OffshoreOM.Bench;

/// <summary>The built tool as a process, in the configuration that this benchmark was built in.</summary>
internal sealed class ToolRun : IDisposable
{
    private static readonly string Tool = Path.Combine(
        "src",
        "OffshoreOM.Cli",
        Path.GetRelativePath(Path.Combine("bench", "OffshoreOM.Bench"), AppContext.BaseDirectory),
        "offshore-om.dll");

    private readonly Process process;

    /// <param name="through">A command that runs the tool.</param>
    public ToolRun(DirectoryInfo folder, string arguments, params string[] through)
    {
        string[] words = [.. through, .. Command, .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        process = Process.Start(
            new ProcessStartInfo(words[0], words[1..])
            {
                WorkingDirectory = folder.FullName,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
    }

    public static string[] Command => ["dotnet", Path.GetFullPath(Tool)];

    public TimeSpan ProcessorTime => process.TotalProcessorTime;

    /// <summary>The next report of a run with <c>--progress json</c>.</summary>
    public JsonNode NextProgress()
    {
        string? message = null;
        while (process.StandardError.ReadLine() is { } line)
        {
            JsonNode report = JsonNode.Parse(line)!;
            if ((string?)report["event"] == "progress")
            {
                return report;
            }

            message = (string?)report["text"];
        }

        throw new InvalidOperationException($"The tool ended too soon: {message}");
    }

    /// <summary>Waits for the end, and returns standard output.</summary>
    public string Finish()
    {
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException(errors.Result);
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}
