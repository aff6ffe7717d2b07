using System.Net;
using OffshoreOM.Cluster.Hosting;
using OffshoreOM.Studies;

namespace OffshoreOM.App.Tests.Cluster;

public class HostNameTests
{
    [Theory]
    [InlineData("192.0.2.7", "192.0.2.7 10.0.0.7 172.17.0.1", "192.0.2.7")]
    [InlineData("2001:db8::7 192.0.2.9 192.0.2.7", "", "192.0.2.7")]
    [InlineData("127.0.1.1", "127.0.1.1 192.0.2.7 fe80::7", "192.0.2.7")]
    [InlineData("127.0.1.1", "127.0.1.1", "127.0.1.1")]
    public void A_name_means_what_it_means_to_the_other_machines(string resolved, string withInterfaces, string chosen) =>
        Assert.Equal(IPAddress.Parse(chosen), HostNames.Choose(Parse(resolved), Parse(withInterfaces), "node", "--listen"));

    [Fact]
    public void No_guess_is_made_between_interfaces() => Assert.Contains(
        "several other addresses (10.0.0.7, 192.0.2.7)",
        Assert.Throws<InputException>(() => HostNames.Choose(Parse("127.0.1.1"), Parse("192.0.2.7 10.0.0.7"), "node", "--listen")).Message,
        StringComparison.Ordinal);

    [SkippableTheory]
    [InlineData("127.0.0.9")]
    [InlineData("::1")]
    public void The_resolvers_answer_is_read_in_both_families(string address)
    {
        Skip.IfNot(OperatingSystem.IsLinux());
        Assert.All(HostNames.AskResolver(address), found => Assert.Equal(IPAddress.Parse(address), found));
        Assert.Contains(IPAddress.Loopback, HostNames.AskResolver("localhost"));
    }

    private static IPAddress[] Parse(string addresses) =>
        Array.ConvertAll(addresses.Split(' ', StringSplitOptions.RemoveEmptyEntries), IPAddress.Parse);
}
