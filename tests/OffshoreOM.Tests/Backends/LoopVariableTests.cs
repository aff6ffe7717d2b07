using ILGPU;
using ILGPU.Runtime;
using OffshoreOM.Backends.Devices;
using OffshoreOM.Backends.Devices.Finding;

namespace OffshoreOM.Tests.Backends;

public class LoopVariableTests
{
    [SkippableFact]
    public void OpenCl_code_keeps_a_loop_variable_that_is_read_after_the_loop()
    {
        OpenCl.Require();
        FoundDevice device = OpenClDevices.Find()[0];
        using var link = new DeviceLink(device.Status, device.Setup);
        using MemoryBuffer1D<int, Stride1D.Dense> results = link.Accelerator.Allocate1D<int>(40);

        link.Compile<Action<AcceleratorStream, Index1D, ArrayView<int>>>(((Delegate)Fill).Method, "test", default)(
            link.Accelerator.DefaultStream, 40, results.View);
        link.Accelerator.Synchronize();

        Assert.Equal(Enumerable.Range(0, 40).Select(FibonacciBefore), results.GetAsArray1D());
    }

    internal static void Fill(Index1D index, ArrayView<int> results) => results[index] = FibonacciBefore(index);

    /// <summary>The loop swaps its variables, and the result is the value that one of them had in the last turn.</summary>
    private static int FibonacciBefore(int limit)
    {
        int before, current = 0, next = 1;
        do
        {
            (before, current, next) = (current, next, current + next);
        }
        while (current < limit);

        return before;
    }
}
