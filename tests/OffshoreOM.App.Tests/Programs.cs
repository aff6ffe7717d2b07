namespace OffshoreOM.App.Tests;

internal static class Programs
{
    /// <summary>Skips the test unless this is Linux with these programs, except in CI, where it then fails.</summary>
    public static void Require(params string[] names) => Skip.If(
        Environment.GetEnvironmentVariable("CI") != "true" && !(OperatingSystem.IsLinux() && Array.TrueForAll(names, IsOnPath)),
        $"It needs Linux, {string.Join(" and ", names)}.");

    private static bool IsOnPath(string name) =>
        Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, name)));
}
