using System.Runtime.InteropServices;

namespace OffshoreOM.Cli;

/// <summary>
/// Turns SIGINT, SIGTERM and SIGHUP into cancellation, so that a run can save itself. A second signal ends the process at once.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan TimeToSave = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interruption() => registrations = Array.ConvertAll(
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP], signal => PosixSignalRegistration.Create(signal, OnSignal));

    public CancellationToken Token => source.Token;

    public void Cancel() => source.Cancel();

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        source.Dispose();
    }

    private void OnSignal(PosixSignalContext context)
    {
        context.Cancel = !source.IsCancellationRequested;
        Cancel();

        // Terminal.Gui reads a terminal that has hung up for ever, and would keep the process and its folder's lock.
        if (context.Signal == PosixSignal.SIGHUP)
        {
            new Thread(ExitOnceSaved) { IsBackground = true }.Start();
        }
    }

    private static void ExitOnceSaved()
    {
        Thread.Sleep(TimeToSave);
        Environment.Exit(ExitCode.Interrupted);
    }
}
