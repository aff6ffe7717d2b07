using System.Runtime.ExceptionServices;

namespace OffshoreOM.Basics;

internal static class InParallel
{
    /// <summary>Runs every index. If any throws, so does this, with the error of the lowest, as a plain loop would.</summary>
    public static void For(int count, int threads, Action<int> run)
    {
        if (threads <= 1 || count <= 1)
        {
            for (int index = 0; index < count; index++)
            {
                run(index);
            }

            return;
        }

        var errors = new System.Collections.Concurrent.ConcurrentDictionary<long, ExceptionDispatchInfo>();
        ParallelLoopResult result = Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = threads }, (index, loop) =>
        {
            try
            {
                run(index);
            }
            catch (Exception error)
            {
                errors[index] = ExceptionDispatchInfo.Capture(error);
                loop.Break();
            }
        });
        if (result.LowestBreakIteration is { } failed)
        {
            errors[failed].Throw();
        }
    }
}
