using System.CommandLine;
using OffshoreOM.Backends;

namespace OffshoreOM.Cli.Hosting;

/// <summary>Where a command runs its lifetimes.</summary>
internal sealed class BackendOptions
{
    private readonly Option<string> backend = new("--backend")
    {
        Description =
            "auto (the default), cpu, cpu-scalar, ilgpu-cpu, cuda[:N] or opencl[:N]. Several with commas between, or all, share the work.",
        HelpName = "NAME",
    };

    private readonly Option<int?> threads =
        new("--threads") { Description = "Threads on the processor. All cores by default.", HelpName = "N" };

    private readonly ClusterOptions? cluster;

    /// <param name="choosesBackend">False for a command that names its backends in another way.</param>
    /// <param name="mayCoordinate">False for a worker.</param>
    public BackendOptions(Command command, bool choosesBackend = true, bool mayCoordinate = true)
    {
        backend.Hidden = !choosesBackend;
        command.Add(backend);
        command.Add(threads);
        cluster = mayCoordinate ? new ClusterOptions(command) : null;
    }

    public string? NameGiven(ParseResult parsed) => parsed.GetValue(backend);

    public bool Listens(ParseResult parsed) => cluster?.Listens(parsed) == true;

    /// <summary>A coordinator's own devices work only if they are named. In a comparison, the cluster is one of the list.</summary>
    public Backend Open(string name, ParseResult parsed, CancellationToken cancellation)
    {
        Backend OpenLocal(string local) => Backend.Open(local, parsed.GetValue(threads));

        bool isCluster = ClusterOptions.Names(name);
        if (cluster is null || !(isCluster || (!backend.Hidden && cluster.IsUsed(parsed))))
        {
            return Heeded(OpenLocal(name));
        }

        string local = isCluster || NameGiven(parsed) is null
            ? ""
            : string.Join(',', name.Split(',').Where(part => !ClusterOptions.Names(part)));
        return Heeded(cluster.Coordinate(parsed, () => local.Length == 0 ? null : OpenLocal(local), cancellation));
    }

    private static Backend Heeded(Backend opened)
    {
        foreach (string caveat in opened.Caveats)
        {
            Output.Notice(new Notice(caveat, IsWarning: true));
        }

        opened.Listen(Output.Notice);
        return opened;
    }
}
