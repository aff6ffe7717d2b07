using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Tui.Drawing;

namespace OffshoreOM.Tui.Panes;

/// <summary>The top of every page: study and device, progress and speed, and each worker's rate.</summary>
internal static class StatusLines
{
    /// <summary>Returns the rows that it took.</summary>
    public static int Draw(Area screen, RunFeed feed, RunProgress? progress, RunResult? result)
    {
        string study = $"{feed.Study} · {feed.Command}";
        TitleBar(screen, study, result is null ? feed.Device : $"{result.Backend} · {result.Device}");

        bool isOver = result is { Status: not RunStatus.Running };
        (string state, Ink ink) = result?.Status switch
        {
            RunStatus.Complete => ("Finished", Ink.Marked),
            RunStatus.Stopped => ("Stopped early", Ink.Warning),
            _ when feed.Control?.IsStopping == true => ("Stopping…", Ink.Warning),
            _ when feed.Control?.IsPaused == true => ("Paused", Ink.Warning),
            _ => (progress?.Stage ?? (result is null ? "starting" : "unfinished"), Ink.Plain),
        };
        Area line = screen.Part(1, 1, screen.Width - 2, 1);
        int end =
            line.WriteRight(0, isOver || progress is null ? Totals(result, screen.Width >= 120) : Speed(progress, screen.Width >= 120));
        double? fraction = result?.Status == RunStatus.Complete ? 1 : progress?.Fraction;
        ProgressBar(line.Columns(0, end - 2), fraction, state, ink);
        return 2
            + (!isOver && progress?.Devices is { Count: > 0 } devices
                ? DeviceRates(screen.Part(1, 2, screen.Width - 2, screen.Height / 8), devices)
                : 0);
    }

    /// <summary>The right-hand text yields to the left-hand one, down to a third of the row.</summary>
    public static void TitleBar(Area screen, string left, string right)
    {
        screen.Fill(0, 0, screen.Width, ' ', Ink.Inverse);
        Area bar = screen.Columns(1, screen.Width - 2);
        int start =
            bar.WriteRight(0, SafeText.Shortened(right, Math.Max(bar.Width / 3, bar.Width - TableLayout.WidthOf(left) - 3)), Ink.Inverse);
        bar.Columns(0, start - 2).Write(0, 0, left, Ink.Inverse);
    }

    private static void ProgressBar(Area area, double? fraction, string state, Ink ink)
    {
        int x = 0;
        if (fraction is { } done)
        {
            int length = Math.Clamp(area.Width - 30, 6, 60);
            int filled = (int)(length * Math.Clamp(done, 0, 1));
            area.Fill(0, 0, filled, '━', Ink.Data);
            area.Fill(filled, 0, length - filled, '─', Ink.Faint);
            x = area.Write(length, 0, Numbers.Percent(Math.Floor(100 * done) / 100, 0).PadLeft(6), Ink.Strong) + 2;
        }

        area.Write(x, 0, state, ink);
    }

    private static string Throughput(long lifetimes, double perSecond, bool hasRoom) =>
        (hasRoom ? $"{Numbers.Count(lifetimes)} lifetimes · " : "") + $"{Numbers.Compact(perSecond)} lifetimes/s · ";

    private static string Speed(RunProgress progress, bool hasRoom) =>
        Throughput(progress.Lifetimes, progress.LifetimesPerSecond, hasRoom)
        + (progress.Remaining is { } left ? $"{Numbers.Duration(Math.Ceiling(left.TotalSeconds))} left" : "time left unknown");

    private static string Totals(RunResult? result, bool hasRoom) => result switch
    {
        null => "",
        { Lifetimes: > 0, SimulationSeconds: > 0 } =>
            Throughput(result.Lifetimes, result.Lifetimes / result.SimulationSeconds, hasRoom)
                + $"took {Numbers.Duration(result.ElapsedSeconds)}",
        _ => $"took {Numbers.Duration(result.ElapsedSeconds)}",
    };

    private static int DeviceRates(Area area, IReadOnlyList<DeviceRate> devices)
    {
        (int x, int y) = (0, 0);
        for (int index = 0; index < devices.Count; index++)
        {
            string name = SafeText.Shortened(devices[index].Name, 40);
            string rate = $"{Numbers.Compact(devices[index].LifetimesPerSecond)}/s";
            if (x > 0 && x + name.Length + rate.Length + 1 > area.Width - (y + 1 >= area.Height ? 12 : 0))
            {
                if (y + 1 >= area.Height)
                {
                    area.Write(x, y, $"+{devices.Count - index} more");
                    break;
                }

                (x, y) = (0, y + 1);
            }

            x = area.Write(area.Write(x, y, name) + 1, y, rate, Ink.Data) + 3;
        }

        return Math.Min(y + 1, area.Height);
    }
}
