using System.Diagnostics;
using ILGPU.Runtime;
using ILGPU.Runtime.Cuda;

namespace OffshoreOM.Backends.Devices;

/// <summary>Waits for a launch and times it. CUDA does so by the card's own clock, which a busy host cannot disturb.</summary>
internal static class LaunchTimer
{
    public static TimeSpan Time(Accelerator accelerator, Action launch)
    {
        if (accelerator is CudaAccelerator card)
        {
            return TimeByEvents(card, launch);
        }

        long started = Stopwatch.GetTimestamp();
        launch();
        accelerator.Synchronize();
        return Stopwatch.GetElapsedTime(started);
    }

    // ILGPU's markers wrap the same calls, but need profiling to be on for every kind of device.
    private static TimeSpan TimeByEvents(CudaAccelerator card, Action launch)
    {
        using ScopedAcceleratorBinding binding = card.BindScoped();
        (CudaAPI cuda, nint stream) = (CudaAPI.CurrentAPI, ((CudaStream)card.DefaultStream).StreamPtr);
        nint start = 0, end = 0;
        try
        {
            CudaException.ThrowIfFailed(cuda.CreateEvent(out start, CudaEventFlags.CU_EVENT_DEFAULT));
            CudaException.ThrowIfFailed(cuda.CreateEvent(out end, CudaEventFlags.CU_EVENT_DEFAULT));
            CudaException.ThrowIfFailed(cuda.RecordEvent(start, stream));
            launch();
            CudaException.ThrowIfFailed(cuda.RecordEvent(end, stream));
            card.Synchronize();
            CudaException.ThrowIfFailed(cuda.ElapsedTime(out float milliseconds, start, end));
            return TimeSpan.FromMilliseconds(milliseconds);
        }
        finally
        {
            // After a failure the driver refuses this too, and takes the events back with the context.
            _ = cuda.DestroyEvent(start);
            _ = cuda.DestroyEvent(end);
        }
    }
}
