using System.Net;
using OffshoreOM.Cluster.Hosting;

namespace OffshoreOM.App.Tests.Cluster;

internal static class Loopback
{
    public static IPEndPoint FreePort() => ClusterAddress.Claim(new IPEndPoint(IPAddress.Loopback, 0));
}
