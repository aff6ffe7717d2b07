using OffshoreOM.Basics;

namespace OffshoreOM.Tests.Running;

/// <summary>The errors are those that Windows gives. <c>.ci/check-platforms</c> meets real ones under wine.</summary>
public sealed class SharedFileTests : FolderTest
{
    private readonly List<int> pauses = [];

    public SharedFileTests() => File.WriteAllText(Held, "old");

    private string Held => PathOf("results.csv");

    [Fact]
    public void A_file_that_is_held_for_a_moment_is_changed_once_it_is_free()
    {
        Queue<Exception> errors = new([new UnauthorizedAccessException(), new IOException("in use", unchecked((int)0x80070020))]);
        SharedFile.Change(
            Held, () => File.WriteAllText(Held, errors.Count > 0 ? throw errors.Dequeue() : "new"), isWindows: true, pauses.Add);

        Assert.Equal("new", SharedFile.ReadText(Held));
        Assert.Equal([5, 10], pauses);
    }

    [Fact]
    public void A_file_that_stays_held_is_named()
    {
        IOException error = Assert.Throws<IOException>(
            () => SharedFile.Change(Held, () => throw new UnauthorizedAccessException(), isWindows: true, pauses.Add));

        Assert.StartsWith($"'{Held}' is open in another program", error.Message, StringComparison.Ordinal);
        Assert.InRange(pauses.Sum(), 2000, 3000);
    }

    [Fact]
    public void Other_failures_do_not_wait()
    {
        Assert.Throws<IOException>(() => SharedFile.Change(Held, () => throw new IOException("disk full"), isWindows: true, pauses.Add));
        Assert.Throws<UnauthorizedAccessException>(
            () => SharedFile.Change(Held, () => throw new UnauthorizedAccessException(), isWindows: false, pauses.Add));
        Assert.Empty(pauses);
    }
}
