using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace OffshoreOM.App.Tests.Screens;

/// <summary>A shell in a tmux server of the test's own, in an empty folder, with <c>offshore-om</c> on its PATH.</summary>
internal sealed class Tmux : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    private readonly string program = InstalledTool.Require("tmux");
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("om-");
    private int commands;

    public Tmux() =>
        Call(
            "new-session",
            "-d",
            "-x",
            "80",
            "-y",
            "24",
            "-c",
            folder.FullName,
            "env",
            "-u",
            "NO_COLOR",
            "-u",
            TestTerminal.NoTerminalVariable,
            $"PATH={AppContext.BaseDirectory}:{Environment.GetEnvironmentVariable("PATH")}",
            "sh",
            "-i");

    /// <summary>The modes of the terminal that a full-screen program changes, as "1" or "0".</summary>
    public string Modes =>
        Call(
            "display-message",
            "-p",
            "alternate=#{alternate_on} cursor=#{cursor_flag} mouse=#{mouse_any_flag} keypad=#{keypad_flag}#{keypad_cursor_flag}")
            .Trim();

    /// <summary>With what has scrolled away.</summary>
    public string Transcript => Call("capture-pane", "-p", "-J", "-S", "-");

    public string ScreenWithCodes => Call("capture-pane", "-p", "-e");

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    /// <summary>Types a command, and notes the terminal's line settings before and after it.</summary>
    public void Start(string command) =>
        Press($"clear; stty -g >before; {command}; code=$?; stty -g >after; echo \"ended {++commands} with $code.\"", "Enter");

    public void Press(params string[] keys) => Call(["send-keys", .. keys]);

    /// <summary>Presses and releases the left button on the first place that shows the text.</summary>
    public void Click(string text)
    {
        (int row, string line) = WaitFor(Regex.Escape(text)).Split('\n').Index().First(each => each.Item.Contains(text));
        string place = $"\e[<0;{line.IndexOf(text, StringComparison.Ordinal) + 1};{row + 1}";
        Press("-l", $"{place}M{place}m");
    }

    public void Resize(int width, int height) => Call("resize-window", "-x", $"{width}", "-y", $"{height}");

    /// <summary>Returns the first screen that matches.</summary>
    public string WaitFor(string pattern)
    {
        var clock = Stopwatch.StartNew();
        string screen;
        while (!Regex.IsMatch(screen = Call("capture-pane", "-p"), pattern))
        {
            Assert.True(clock.Elapsed < Patience, $"The screen never showed {pattern}:\n{screen}");
            Thread.Sleep(100);
        }

        return screen;
    }

    /// <summary>Waits for the command to end, and asserts its exit code and that the terminal is as it was.</summary>
    public void AssertEndsCleanly(int exitCode)
    {
        Assert.Contains($"ended {commands} with {exitCode}.", WaitFor($@"ended {commands} with \d+\."));
        Assert.Equal("alternate=0 cursor=1 mouse=0 keypad=00", Modes);
        Assert.Equal(File.ReadAllText(PathOf("before")), File.ReadAllText(PathOf("after")));
    }

    public void Dispose()
    {
        Call("kill-server");
        try
        {
            folder.Delete(recursive: true);
        }
        catch (IOException)
        {
            // A run that a failed test left behind may still be saving itself.
        }
    }

    private string Call(params string[] arguments)
    {
        var start = new ProcessStartInfo(
            program,
            ["-u", "-f", "/dev/null", "-S", PathOf("tmux"), .. arguments])
        {
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        };

        // The tool's launcher looks for the runtime here, where that is not installed in the usual place.
        start.Environment["DOTNET_ROOT"] =
            Path.GetFullPath(Path.Combine(System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(), "../../.."));
        using Process process = Process.Start(start);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output;
    }
}
