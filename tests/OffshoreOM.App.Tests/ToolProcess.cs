using System.Collections.Concurrent;
using System.CommandLine.Parsing;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace OffshoreOM.App.Tests;

/// <summary>The built tool, running as a process of its own.</summary>
internal sealed class ToolProcess : IDisposable
{
    /// <summary>Only keeps a test that is stuck from running for ever.</summary>
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(4);

    private static readonly string[] Measurements = ["backend", "device", "simulation_seconds", "elapsed_seconds", "notes"];

    private readonly Process process;
    private readonly ConcurrentQueue<string> errors = [], output = [];
    private readonly Thread[] readers;

    /// <param name="through">On Linux: variables as NAME=VALUE, and then perhaps a program that runs the tool.</param>
    public ToolProcess(string folder, string commandLine, params string[] through)
        : this(folder, [.. through, "dotnet", Assembly, .. CommandLineParser.SplitCommandLine(commandLine)])
    {
    }

    /// <summary>Any program, such as a script that calls the tool.</summary>
    public ToolProcess(string folder, string[] command)
    {
        // A shell's background job ignores SIGINT, and hands that down.
        string[] words = OperatingSystem.IsLinux() ? ["env", "--default-signal=INT", .. command] : command;
        process = Process.Start(new ProcessStartInfo(words[0], words[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // The tool writes UTF-8 whatever the code page.
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        });
        readers = [Collect(process.StandardOutput, output), Collect(process.StandardError, errors)];
    }

    public static string Assembly => Path.Combine(AppContext.BaseDirectory, "offshore-om.dll");

    public int Id => process.Id;

    public string Errors => string.Join('\n', errors);

    public string Printed => string.Join('\n', output);

    public JsonNode Json => JsonNode.Parse(Printed);

    /// <summary>The printed result, without what tells of the machine and the clock.</summary>
    public string Numbers
    {
        get
        {
            JsonObject result = Json.AsObject();
            Array.ForEach(Measurements, name => result.Remove(name));
            return result.ToString();
        }
    }

    /// <summary>Waits for the end, which must come with this exit code.</summary>
    public ToolProcess Exits(int code)
    {
        Assert.True(process.WaitForExit(Limit), $"The tool did not end.\n{Errors}");
        Array.ForEach(readers, reader => reader.Join());
        Assert.True(process.ExitCode == code, $"Exit code {process.ExitCode}, not {code}.\n{Errors}");
        return this;
    }

    /// <summary>Waits until standard error holds this text.</summary>
    public ToolProcess Says(string text) => Until(() => Errors.Contains(text, StringComparison.Ordinal), text);

    public ToolProcess Until(Func<bool> isReached, string what)
    {
        for (var waited = Stopwatch.StartNew(); ; Thread.Sleep(20))
        {
            bool isOver = !readers[1].IsAlive || waited.Elapsed > Limit;
            if (isReached())
            {
                return this;
            }

            Assert.False(isOver, $"Never came: {what}\n{Errors}");
        }
    }

    /// <param name="name">Such as TERM.</param>
    public ToolProcess Signal(string name)
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no signals.");
        using Process kill = Process.Start("sh", ["-c", string.Create(CultureInfo.InvariantCulture, $"kill -{name} {process.Id}")]);
        kill.WaitForExit();
        return this;
    }

    /// <summary>SIGKILL.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        Array.ForEach(readers, reader => reader.Join());
        process.Dispose();
    }

    private static Thread Collect(StreamReader stream, ConcurrentQueue<string> lines)
    {
        var reader = new Thread(() =>
        {
            while (stream.ReadLine() is { } line)
            {
                lines.Enqueue(line);
            }
        });
        reader.Start();
        return reader;
    }
}
