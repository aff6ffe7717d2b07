using System.Diagnostics;
using System.Runtime.InteropServices;

namespace OffshoreOM.Cli.Hosting;

/// <summary>Turns the signals that would end the process into cancellation, so that a run can save itself.</summary>
internal sealed class Interruption : IDisposable
{
    private const PosixSignal ProcessorTimeLimit = (PosixSignal)24, FileSizeLimit = (PosixSignal)25;

    /// <summary>
    /// <c>timeout</c> and schedulers signal both the process and its group. Only a SIGINT, SIGTERM or SIGQUIT that comes later
    /// than this is a second request, which ends the process at once.
    /// </summary>
    private static readonly TimeSpan TimeToSave = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource source = new();
    private readonly Lock saving = new();
    private readonly PosixSignalRegistration[] registrations;
    private long firstSignalled;

    public Interruption() => registrations = [.. Signals().Select(signal => PosixSignalRegistration.Create(signal, OnSignal))];

    public CancellationToken Token => source.Token;

    public void Cancel() => source.Cancel();

    /// <summary>Runs work that saves itself when it is cancelled. A hang-up waits for that, however long it takes.</summary>
    public T Shield<T>(Func<T> work)
    {
        lock (saving)
        {
            return work();
        }
    }

    public void Dispose()
    {
        // After a signal the process is on its way out, and an echo of the signal must not change its exit code.
        if (Interlocked.Read(ref firstSignalled) == 0)
        {
            Array.ForEach(registrations, registration => registration.Dispose());
        }
    }

    private static IEnumerable<PosixSignal> Signals() =>
    [
        PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGQUIT, PosixSignal.SIGHUP,
        .. OperatingSystem.IsWindows() ? [] : new[] { ProcessorTimeLimit, FileSizeLimit },

        // SIGUSR1 and SIGUSR2, with which schedulers announce the end of a job's time.
        .. OperatingSystem.IsLinux() ? new[] { (PosixSignal)10, (PosixSignal)12 } : [],
    ];

    private void OnSignal(PosixSignalContext context)
    {
        context.Cancel = true;
        if (context.Signal == FileSizeLimit)
        {
            // The write fails too, and is dealt with where it was made.
            return;
        }

        long first = Interlocked.CompareExchange(ref firstSignalled, Stopwatch.GetTimestamp(), 0);
        context.Cancel = first == 0 || context.Signal is not (PosixSignal.SIGINT or PosixSignal.SIGTERM or PosixSignal.SIGQUIT)
            || Stopwatch.GetElapsedTime(first) < TimeToSave;
        Cancel();

        // Terminal.Gui reads a terminal that has hung up for ever, and would keep the process and its folder's lock.
        if (context.Signal == PosixSignal.SIGHUP)
        {
            new Thread(ExitOnceSaved) { IsBackground = true }.Start();
        }
    }

    private void ExitOnceSaved()
    {
        Thread.Sleep(TimeToSave);
        lock (saving)
        {
            Environment.Exit(ExitCode.Interrupted);
        }
    }
}
