using System.CommandLine;
using System.Globalization;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Hosting;

/// <summary>Where a command writes its results.</summary>
internal sealed class FolderOptions
{
    private const int MostNamesTried = 1000;

    private readonly Option<string> output =
        new("--out") { Description = "The results folder. By default results/<study>-<time>.", HelpName = "DIR" };
    private readonly Option<bool> force = new("--force") { Description = "Replaces an earlier result, once the new one is ready." };

    public FolderOptions(Command command)
    {
        command.Add(output);
        command.Add(force);
    }

    /// <summary>The default folder of a command that is over in a moment.</summary>
    public static string Unused(string name) => Enumerable.Range(1, int.MaxValue)
        .Select(attempt => Stamped(name) + (attempt == 1 ? "" : $"-{attempt}")).First(path => !Path.Exists(path));

    public string? Chosen(ParseResult parsed) => parsed.GetValue(output);

    public bool Overwrites(ParseResult parsed) => parsed.GetValue(force);

    /// <param name="name">The study's short name.</param>
    /// <param name="isOneOfSeveral">Its folder then lies inside the one that was named.</param>
    /// <param name="otherOutput">One more file that the command is going to write, and the option that names it.</param>
    public ResultFolder Create(
        ParseResult parsed,
        string name,
        bool isOneOfSeveral,
        Study study,
        CheckpointHeader request,
        (FileReservation Claim, string Option)? otherOutput = null)
    {
        if (parsed.GetValue(output) is { } chosen)
        {
            return ResultFolder.Create(
                isOneOfSeveral ? Path.Combine(chosen, name) : chosen, study, request, Overwrites(parsed), otherOutput);
        }

        string shard = request.Shard is null ? "" : $"-shard-{request.Shard.Replace("/", "-of-", StringComparison.Ordinal)}";
        string stem = Stamped(name) + shard;
        for (int attempt = 1; ; attempt++)
        {
            string path = attempt == 1 ? stem : $"{stem}-{attempt}";
            try
            {
                return ResultFolder.Create(path, study, request, overwrite: false);
            }
            catch (InputException)
                when (attempt < MostNamesTried && Directory.Exists(path) && Directory.EnumerateFileSystemEntries(path).Any())
            {
                // Another run began in the same second.
            }
        }
    }

    private static string Stamped(string name) =>
        Path.Combine("results", string.Create(CultureInfo.InvariantCulture, $"{name}-{DateTime.Now:yyyyMMdd-HHmmss}"));
}
