using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using OffshoreOM.Studies;

namespace OffshoreOM.Cluster.Hosting;

/// <summary>
/// Gives a name the address that it has for every machine. .NET answers for a machine's own name with all its interfaces, so a
/// coordinator would pick another than its workers do.
/// </summary>
internal static unsafe class HostNames
{
    private const int LinuxIPv4 = 2, LinuxIPv6 = 10;

    public static IPAddress Resolve(string host, string option)
    {
        try
        {
            IPAddress[] withInterfaces = Dns.GetHostAddresses(host);
            return Choose(OperatingSystem.IsLinux() ? AskResolver(host) : withInterfaces, withInterfaces, host, option);
        }
        catch (Exception error) when (error is SocketException or ArgumentException or InvalidOperationException)
        {
            throw new InputException($"cannot find the address of '{host}': {error.Message}", option);
        }
    }

    /// <param name="resolved">What the hosts file or the name server says.</param>
    /// <param name="withInterfaces">The same, and for this machine's own name the address of each interface.</param>
    public static IPAddress Choose(IReadOnlyList<IPAddress> resolved, IReadOnlyList<IPAddress> withInterfaces, string host, string option)
    {
        // Debian's hosts file gives a machine's own name a loopback address, which is not what the others know it by.
        IPAddress[] reachable = Reachable(resolved), interfaces = Reachable(withInterfaces);
        return reachable.Length > 0 ? reachable[0]
            : interfaces.Length == 0 ? InOrder(resolved).First()
            : interfaces.Count(address => address.AddressFamily == interfaces[0].AddressFamily) == 1 ? interfaces[0]
            : throw new InputException(
                $"'{host}' is loopback on this machine, which has several other addresses "
                    + $"({string.Join(", ", interfaces.AsEnumerable())}). Give the one that the others reach it by, in digits",
                option);
    }

    /// <summary>The C library's answer, without additions.</summary>
    public static List<IPAddress> AskResolver(string host)
    {
        List<IPAddress> addresses = [];
        AddressInfo* first = null;
        fixed (byte* name = System.Text.Encoding.UTF8.GetBytes(host + '\0'))
        {
            if (GetAddressInfo(name, service: null, hints: null, &first) != 0)
            {
                return addresses;
            }
        }

        for (AddressInfo* entry = first; entry is not null; entry = entry->Next)
        {
            // The address follows the family and the port, and in IPv6 a flow label.
            if (entry->Family is LinuxIPv4 or LinuxIPv6)
            {
                var socketAddress = new ReadOnlySpan<byte>(entry->Address, entry->AddressLength);
                addresses.Add(new IPAddress(entry->Family == LinuxIPv4 ? socketAddress[4..8] : socketAddress[8..24]));
            }
        }

        FreeAddressInfo(first);
        return addresses;
    }

    private static IPAddress[] Reachable(IEnumerable<IPAddress> addresses) =>
        [.. InOrder(addresses.Where(address => !IPAddress.IsLoopback(address) && !address.IsIPv6LinkLocal))];

    /// <summary>Every machine must pick the same one, in whatever order it gets them.</summary>
    private static IEnumerable<IPAddress> InOrder(IEnumerable<IPAddress> addresses) =>
        addresses.Distinct().OrderBy(address => address.AddressFamily).ThenBy(address => address.ToString(), StringComparer.Ordinal);

    [DllImport("libc", EntryPoint = "getaddrinfo")]
    private static extern int GetAddressInfo(byte* name, byte* service, AddressInfo* hints, AddressInfo** first);

    [DllImport("libc", EntryPoint = "freeaddrinfo")]
    private static extern void FreeAddressInfo(AddressInfo* first);

    /// <summary>Linux's <c>struct addrinfo</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct AddressInfo
    {
        public int Flags, Family, SocketType, Protocol, AddressLength;
        public byte* Address, CanonicalName;
        public AddressInfo* Next;
    }
}
