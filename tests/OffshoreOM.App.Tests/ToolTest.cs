using System.Security.Cryptography;
using OffshoreOM.Storage;

namespace OffshoreOM.App.Tests;

/// <summary>Gives each test an empty folder to run the tool in, and ends whatever the test started.</summary>
public abstract class ToolTest : IDisposable
{
    /// <summary>Makes a run last long enough to be disturbed, though the same run on <c>cpu</c> is soon over.</summary>
    private protected const string Slowly = "--backend cpu-scalar --threads 1";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("offshore-om ü ");
    private readonly List<ToolProcess> started = [];

    public void Dispose()
    {
        started.ForEach(process => process.Dispose());
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    private protected string PathOf(string name) => Path.Combine(folder.FullName, name);

    private protected ToolProcess Start(string commandLine, params string[] through)
    {
        started.Add(new ToolProcess(folder.FullName, commandLine, through));
        return started[^1];
    }

    private protected ToolProcess StartProgram(params string[] command)
    {
        started.Add(new ToolProcess(folder.FullName, command));
        return started[^1];
    }

    private protected ToolProcess Run(string commandLine, int exitCode = 0) => Start(commandLine).Exits(exitCode);

    private protected string Undisturbed(string commandLine) => Run($"{commandLine} --backend cpu --json --out undisturbed").Numbers;

    /// <summary>The lifetimes in a folder's checkpoint; -1 without one.</summary>
    private protected long Saved(string results) =>
        PathOf(Path.Combine(results, ResultFolder.CheckpointName)) is var path && File.Exists(path)
            ? Checkpoint.Read(path).Header.Lifetimes
            : -1;

    /// <summary>The name and hash of every file in a folder.</summary>
    private protected string[] Contents(string results) =>
        [.. Directory
            .GetFiles(PathOf(results), "*", SearchOption.AllDirectories)
            .Order()
            .Select(path => $"{path} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)))}")];
}
