using System.Runtime.InteropServices;
using OffshoreOM.Tui.Exploring;
using OffshoreOM.Tui.Screens;

namespace OffshoreOM.Tui;

/// <summary>The ways into the console. Each takes over the terminal, and restores it before it returns or throws.</summary>
internal static class Consoles
{
    /// <summary>Terminal.Gui hangs without a terminal. Asking does not load it.</summary>
    public static bool IsPossible =>
        !Console.IsInputRedirected && !Console.IsOutputRedirected && !Console.IsErrorRedirected
        && (OperatingSystem.IsWindows() || (Environment.GetEnvironmentVariable("TERM") is not (null or "" or "dumb") && IsInForeground));

    // A background job that takes over the terminal is stopped by the system until somebody notices.
    private static bool IsInForeground => ForegroundGroupOf(0) == OwnGroup();

    /// <summary>The columns that printed text may fill; without a terminal, any number.</summary>
    public static int TextWidth => IsPossible && Console.WindowWidth is > 0 and int width ? width : int.MaxValue;

    public static void Watch(RunFeed feed, CancellationToken cancellation) =>
        ScreenStack.Run(() => new RunScreen(feed), feed.Interrupt, cancellation);

    public static void Explore(IExploration exploration, Action interrupt, CancellationToken cancellation) =>
        ScreenStack.Run(() => new ExploreScreen(exploration, "quit"), interrupt, cancellation);

    /// <summary>Returns the arguments of the chosen command; null if there is none.</summary>
    /// <param name="backends">The first is the default.</param>
    public static IReadOnlyList<string>? Launch(
        IReadOnlyList<LauncherStudy> studies, IReadOnlyList<LauncherItem> backends, Action interrupt, CancellationToken cancellation)
    {
        LauncherScreen? screen = null;
        ScreenStack.Run(() => screen = new LauncherScreen(studies, backends), interrupt, cancellation);
        return screen!.Chosen;
    }

    /// <summary>
    /// For the end of the process. On Unix, .NET switches the arrow keys and the keypad to their application codes, and never
    /// back.
    /// </summary>
    public static void RestoreKeypad()
    {
        if (!OperatingSystem.IsWindows() && IsPossible)
        {
            using Stream terminal = Console.OpenStandardOutput();
            terminal.Write("\e[?1l\e>"u8);
        }
    }

    [DllImport("libc", EntryPoint = "tcgetpgrp")]
    private static extern int ForegroundGroupOf(int terminal);

    [DllImport("libc", EntryPoint = "getpgrp")]
    private static extern int OwnGroup();
}
