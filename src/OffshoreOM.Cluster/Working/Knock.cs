using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using OffshoreOM.Studies;

namespace OffshoreOM.Cluster;

/// <summary>
/// Tries the coordinator's port before a silo is started. Orleans reports an absent coordinator and a wrong
/// certificate alike, but the one is worth waiting for and the other is not.
/// </summary>
internal static class Knock
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    /// <returns>This machine's address on the way to the coordinator; null if nothing answers.</returns>
    /// <exception cref="InputException">One side does not accept the other's certificate.</exception>
    public static async Task<IPAddress?> At(IPEndPoint coordinator, ClusterCertificates? tls, CancellationToken cancellation)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(Patience);
        using var socket = new Socket(coordinator.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            await socket.ConnectAsync(coordinator, limit.Token);
            await using var stream = new NetworkStream(socket);
            bool isGreeted = await (tls is null ? Greets(stream, limit.Token) : GreetsOverTls(stream, coordinator, tls, limit.Token));
            return isGreeted ? ((IPEndPoint)socket.LocalEndPoint!).Address : null;
        }
        catch (Exception error) when (error is SocketException or IOException or OperationCanceledException && !cancellation.IsCancellationRequested)
        {
            return null;
        }
    }

    /// <summary>A silo speaks first to a peer that it accepts.</summary>
    private static async Task<bool> Greets(Stream stream, CancellationToken cancellation) => await stream.ReadAsync(new byte[1], cancellation) > 0;

    private static async Task<bool> GreetsOverTls(Stream stream, IPEndPoint coordinator, ClusterCertificates tls, CancellationToken cancellation)
    {
        string? fault = null;
        await using var secure = new SslStream(stream, leaveInnerStreamOpen: true);
        try
        {
            await secure.AuthenticateAsClientAsync(
                new SslClientAuthenticationOptions
                {
                    TargetHost = ClusterCertificates.PeerName,
                    ClientCertificates = [tls.Own],
                    RemoteCertificateValidationCallback = (_, certificate, _, _) => certificate is X509Certificate2 shown && (fault = tls.FaultOf(shown)) is null,
                },
                cancellation);
        }
        catch (AuthenticationException)
        {
            throw new InputException(
                fault is null ? $"{coordinator} does not speak TLS. Start the coordinator with --tls too"
                    : $"the certificate of the coordinator at {coordinator} {fault}. Give both sides copies of one folder",
                "--tls");
        }

        return await Greets(secure, cancellation);
    }
}
