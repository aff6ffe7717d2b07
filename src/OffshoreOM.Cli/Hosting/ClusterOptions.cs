using System.CommandLine;
using OffshoreOM.Backends;
using OffshoreOM.Cluster.Coordinating;
using OffshoreOM.Cluster.Hosting;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Hosting;

/// <summary>The options that make a run a coordinator. Orleans is loaded only when <see cref="Coordinate"/> is called.</summary>
internal sealed class ClusterOptions
{
    public const string BackendName = "cluster";

    private readonly Option<string> listen = new("--listen")
    {
        Description =
            "Sends the work to workers that join at this address. A port alone means loopback. With --backend, this machine works too.",
        HelpName = "HOST:PORT",
    };

    private readonly Option<string> tls = TlsOption();

    public ClusterOptions(Command command)
    {
        command.Add(listen);
        command.Add(tls);
    }

    public static Option<string> TlsOption() =>
        new("--tls") { Description = "The folder from 'offshore-om certificates'. Any address but loopback needs it.", HelpName = "DIR" };

    public static bool Names(string backend) => backend.Trim().Equals(BackendName, StringComparison.OrdinalIgnoreCase);

    public bool Listens(ParseResult parsed) => parsed.GetValue(listen) is not null;

    public bool IsUsed(ParseResult parsed) => Listens(parsed) || parsed.GetValue(tls) is not null;

    public Backend Coordinate(ParseResult parsed, Func<Backend?> openLocal, CancellationToken cancellation)
    {
        string address = parsed.GetValue(listen)
            ?? throw new InputException("a cluster needs the address that its workers will join, such as --listen 7400", listen.Name);
        string? folder = parsed.GetValue(tls);
        return ClusterBackend.Listen(
            ClusterAddress.Parse(address, listen.Name, hasTls: folder is not null),
            folder is null ? null : ClusterCertificates.Load(folder),
            openLocal(),
            cancellation);
    }
}
