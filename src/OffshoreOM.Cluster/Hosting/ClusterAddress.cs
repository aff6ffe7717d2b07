using System.Globalization;
using System.Net;
using System.Net.Sockets;
using OffshoreOM.Studies;

namespace OffshoreOM.Cluster.Hosting;

/// <summary>Reads the value of <c>--listen</c> or <c>--join</c>.</summary>
internal static class ClusterAddress
{
    /// <param name="text">HOST:PORT, or a port alone for loopback.</param>
    /// <exception cref="InputException">It is no address, or it reaches beyond this machine without TLS.</exception>
    public static IPEndPoint Parse(string text, string option, bool hasTls)
    {
        int colon = text.LastIndexOf(':');
        if (!ushort.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out ushort port) || port == 0)
        {
            throw new InputException($"expected HOST:PORT or PORT, with a port from 1 to 65535, not '{text}'", option);
        }

        string host = text[..Math.Max(0, colon)].Trim('[', ']');
        IPAddress address = host.ToUpperInvariant() is "" or "LOCALHOST" ? IPAddress.Loopback
            : IPAddress.TryParse(host, out IPAddress? literal) ? literal
            : hasTls ? HostNames.Resolve(host, option)
            : throw NeedsTls(host, option);
        if (!hasTls && !IPAddress.IsLoopback(address))
        {
            throw NeedsTls(host, option);
        }

        // Orleans knows a silo by its address, so all must use the same one.
        return address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any)
            ? throw new InputException($"{host} stands for every address of a machine; name the one that the others reach it by", option)
            : new IPEndPoint(address, port);
    }

    /// <summary>
    /// Proves that an address can be listened on, and picks a port if it has none. Orleans would share a port that is taken.
    /// </summary>
    public static IPEndPoint Claim(IPEndPoint address)
    {
        try
        {
            using var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(address);
            return (IPEndPoint)socket.LocalEndPoint!;
        }
        catch (SocketException error)
        {
            throw new InputException($"cannot listen on {address}: {error.Message}", "--listen");
        }
    }

    private static InputException NeedsTls(string host, string option) => new(
        $"{host} is not a loopback address, so it needs mutual TLS. "
            + "Make the files with 'offshore-om certificates DIR', and pass --tls DIR to the coordinator and every worker",
        option);
}
