namespace OffshoreOM.App.Tests.Screens;

internal static class InstalledTool
{
    /// <summary>The first of these programs on the PATH. Without one the test is skipped, or in CI fails.</summary>
    public static string Require(params string[] names)
    {
        string[] folders =
            (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        string found = names
            .SelectMany(name => folders.Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)))
            .FirstOrDefault(File.Exists);
        Skip.If(found is null && Environment.GetEnvironmentVariable("CI") != "true", $"{names[0]} is not installed.");
        return found ?? throw new InvalidOperationException($"CI must have {names[0]}.");
    }
}
