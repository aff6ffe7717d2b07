using OffshoreOM.Basics;

namespace OffshoreOM.Tests;

public sealed class RecentCacheTests
{
    [Fact]
    public async Task A_build_holds_up_only_those_who_want_the_same_value()
    {
        var cache = new RecentCache<string, int>(capacity: 4);
        using SemaphoreSlim started = new(0), finish = new(0);
        int builds = 0;
        int Slowly()
        {
            started.Release();
            finish.Wait();
            return Interlocked.Increment(ref builds);
        }

        Task<int> first = Task.Run(() => cache.Get("slow", Slowly));
        await started.WaitAsync();
        Task<int> second = Task.Run(() => cache.Get("slow", Slowly));
        int other = await Task.Run(() => cache.Get("other", () => 7)).WaitAsync(TimeSpan.FromMinutes(1));
        finish.Release(2);

        Assert.Equal((7, 1, 1), (other, await first, await second));
    }

    [Fact]
    public void The_least_recent_value_goes_and_a_failure_is_not_kept()
    {
        var cache = new RecentCache<char, int>(capacity: 2);
        int builds = 0;

        Assert.Equal([1, 2, 1, 3, 1, 4], "abacab".Select(key => cache.Get(key, () => ++builds)));
        Assert.Throws<OperationCanceledException>(() => cache.Get('d', () => throw new OperationCanceledException()));
        Assert.Equal(5, cache.Get('d', () => ++builds));
    }
}
