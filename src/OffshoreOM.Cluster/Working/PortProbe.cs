using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using OffshoreOM.Cluster.Hosting;
using OffshoreOM.Studies;

namespace OffshoreOM.Cluster.Working;

/// <summary>
/// Tries the coordinator's port before a silo is started. Orleans reports an absent coordinator and a wrong
/// certificate alike, but the one is worth waiting for and the other is not.
/// </summary>
internal static class PortProbe
{
    private const string Option = "--tls";
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10), PlainPatience = TimeSpan.FromSeconds(2);

    /// <returns>This machine's address on the way to the coordinator; null if nothing answers.</returns>
    /// <exception cref="InputException">The two sides do not agree on TLS.</exception>
    public static async Task<IPAddress?> LocalAddressTowards(
        IPEndPoint coordinator, ClusterCertificates? tls, CancellationToken cancellation)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(Patience);
        using var socket = new Socket(coordinator.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            await socket.ConnectAsync(coordinator, limit.Token);
            await using var plain = new NetworkStream(socket);
            await using var secure = new SslStream(plain);

            // A silo speaks first to a peer that it accepts. One that stays silent may be waiting for a handshake.
            bool needsHandshake =
                tls is not null || !await Task.Run(() => socket.Poll(PlainPatience, SelectMode.SelectRead)).WaitAsync(limit.Token);
            if (needsHandshake && !await ShakeHands(secure, coordinator, tls, limit.Token))
            {
                return null;
            }

            Stream stream = needsHandshake ? secure : plain;
            return await stream.ReadAsync(new byte[1], limit.Token) > 0 ? ((IPEndPoint)socket.LocalEndPoint!).Address : null;
        }
        catch (Exception error) when (error is SocketException or IOException or OperationCanceledException)
        {
            cancellation.ThrowIfCancellationRequested();
            return null;
        }
    }

    private static async Task<bool> ShakeHands(
        SslStream secure, IPEndPoint coordinator, ClusterCertificates? tls, CancellationToken cancellation)
    {
        string? fault = tls is null ? null : $"the coordinator at {coordinator} does not use TLS. Start it with {Option} too";
        bool Trusts(X509Certificate2 shown)
        {
            fault = tls is null ? $"the coordinator at {coordinator} requires TLS. Give this worker a copy of its certificates"
                : tls.FaultOf(shown) is { } flaw
                    ? $"the certificate of the coordinator at {coordinator} {flaw}. Give both sides copies of one folder"
                : null;
            return fault is null;
        }

        var options = new SslClientAuthenticationOptions
        {
            TargetHost = ClusterCertificates.PeerName,
            ClientCertificates = tls is null ? null : [tls.Own],
            RemoteCertificateValidationCallback = (_, certificate, _, _) => certificate is X509Certificate2 shown && Trusts(shown),
        };
        try
        {
            await secure.AuthenticateAsClientAsync(options, cancellation);
            return true;
        }
        catch (AuthenticationException)
        {
            return fault is null ? false : throw new InputException(fault, Option);
        }
    }
}
