using ILGPU;
using ILGPU.Runtime;
using OffshoreOM.Backends.Devices;
using OffshoreOM.Backends.Devices.Finding;

namespace OffshoreOM.Tests.Backends;

public class OpenClPassTests
{
    [SkippableFact]
    public void A_loop_variable_that_is_read_after_the_loop_keeps_its_value() =>
        Assert.Equal(Enumerable.Range(0, 40).Select(FibonacciBefore), OnOpenCl(Fill));

    [SkippableFact]
    public void A_word_is_read_before_it_is_cleared() => Assert.Equal(Enumerable.Range(0, 40).Select(word => 3 * word), OnOpenCl(Triple));

    internal static void Triple(Index1D index, ArrayView<int> words)
    {
        for (int word = index; word <= index; word++)
        {
            int tripled = 3 * words[word];
            words[word] = 0;
            if (tripled > 0)
            {
                words[word] += tripled;
            }
        }
    }

    /// <summary>The words start as their indices.</summary>
    private static int[] OnOpenCl(Action<Index1D, ArrayView<int>> kernel)
    {
        OpenCl.Require();
        FoundDevice device = OpenClDevices.Find()[0];
        using var link = new DeviceLink(device.Status, device.Setup);
        using MemoryBuffer1D<int, Stride1D.Dense> results = link.Accelerator.Allocate1D([.. Enumerable.Range(0, 40)]);

        link.Compile<Action<AcceleratorStream, Index1D, ArrayView<int>>>(kernel.Method, "test", default)(
            link.Accelerator.DefaultStream, 40, results.View);
        link.Accelerator.Synchronize();

        return results.GetAsArray1D();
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
