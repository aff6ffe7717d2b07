namespace OffshoreOM.Tui;

/// <summary>Something that the launcher lets the user choose.</summary>
/// <param name="Name">As a command line names it.</param>
/// <param name="Description">What it is, or why it is not available.</param>
/// <param name="NeedsBackend">For a command: it runs on the chosen backend.</param>
internal record LauncherItem(string Name, string Description, bool IsAvailable = true, bool NeedsBackend = true);

/// <param name="Commands">What can be done with it, the likeliest first.</param>
internal sealed record LauncherStudy(string Name, string Description, IReadOnlyList<LauncherItem> Commands)
    : LauncherItem(Name, Description);
