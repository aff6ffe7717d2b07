using ILGPU;
using ILGPU.Runtime;

namespace OffshoreOM.Backends.Devices;

/// <summary>Device memory that is kept between launches, and only ever replaced by more.</summary>
internal sealed class DeviceBuffer<T>(Accelerator accelerator) : IDisposable
    where T : unmanaged
{
    private MemoryBuffer1D<T, Stride1D.Dense>? buffer;

    public int Allocations { get; private set; }

    public ArrayView<T> Reserve(long length)
    {
        // Drivers refuse empty buffers.
        length = Math.Max(length, 1);
        if (buffer is null || buffer.Length < length)
        {
            Dispose();
            buffer = accelerator.Allocate1D<T>(length);
            Allocations++;
        }

        return buffer.View.BaseView.SubView(0, length);
    }

    public ArrayView<T> Upload(ReadOnlySpan<T> values)
    {
        ArrayView<T> view = Reserve(values.Length);
        if (!values.IsEmpty)
        {
            view.CopyFromCPU(values);
        }

        return view;
    }

    public void Dispose()
    {
        DeviceLink.Free(buffer);
        buffer = null;
    }
}
