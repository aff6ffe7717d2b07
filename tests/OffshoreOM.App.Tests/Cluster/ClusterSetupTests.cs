using System.Text;
using OffshoreOM.Cluster.Hosting;
using OffshoreOM.Studies;

namespace OffshoreOM.App.Tests.Cluster;

/// <summary>Addresses and certificate files. Nothing here opens a socket or looks up a name.</summary>
public class ClusterSetupTests : ToolTest
{
    [Theory]
    [InlineData("7400", false, "127.0.0.1:7400")]
    [InlineData(":7400", false, "127.0.0.1:7400")]
    [InlineData("LocalHost:7400", false, "127.0.0.1:7400")]
    [InlineData("[::1]:7400", false, "[::1]:7400")]
    [InlineData("192.0.2.7:7400", true, "192.0.2.7:7400")]
    public void An_address_is_loopback_by_default(string text, bool hasTls, string expected) =>
        Assert.Equal(expected, ClusterAddress.Parse(text, "--listen", hasTls).ToString());

    [Theory]
    [InlineData("192.0.2.7:7400", false, "needs mutual TLS")]
    [InlineData("[2001:db8::7]:7400", false, "needs mutual TLS")]
    [InlineData("0.0.0.0:7400", false, "needs mutual TLS")]
    [InlineData("head-node:7400", false, "needs mutual TLS")]
    [InlineData("0.0.0.0:7400", true, "every address")]
    [InlineData("localhost", false, "expected HOST:PORT")]
    [InlineData("localhost:70000", false, "expected HOST:PORT")]
    [InlineData("0", false, "expected HOST:PORT")]
    [InlineData("", false, "expected HOST:PORT")]
    public void A_bad_or_unprotected_address_is_refused(string text, bool hasTls, string reason) =>
        AssertRefused(reason, () => ClusterAddress.Parse(text, "--join", hasTls));

    [Fact]
    public void Certificates_are_private_and_never_overwritten()
    {
        Make("tls");
        string[] before = Contents("tls");

        AssertRefused("already holds ca.pem", () => Make("tls"));
        Assert.Equal(before, Contents("tls"));
        Assert.True(
            OperatingSystem.IsWindows() || File.GetUnixFileMode(PathOf("tls/key.pem")) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    [Theory]
    [InlineData("ca.pem", "cert.pem: this certificate was not signed")]
    [InlineData("key.pem", "key.pem: cannot be used")]
    public void Files_of_two_clusters_do_not_mix(string name, string reason)
    {
        Make("tls");
        Make("other");
        File.Copy(PathOf($"other/{name}"), PathOf($"tls/{name}"), overwrite: true);
        AssertRefused(reason, () => ClusterCertificates.Load(PathOf("tls")));
    }

    [Fact]
    public void Missing_damaged_and_expired_certificates_are_named()
    {
        Make("old", daysAgo: 30);
        Make("cut");
        File.WriteAllText(PathOf("cut/cert.pem"), File.ReadAllText(PathOf("cut/cert.pem"))[..200]);

        AssertRefused("ca.pem: there is no such file", () => ClusterCertificates.Load(PathOf("absent")));
        AssertRefused("cert.pem: cannot be used", () => ClusterCertificates.Load(PathOf("cut")));
        AssertRefused("has expired", () => ClusterCertificates.Load(PathOf("old")));
    }

    [Fact]
    public void Certificates_survive_a_Windows_editor()
    {
        Make("tls");
        string thumbprint = ClusterCertificates.Load(PathOf("tls")).Own.Thumbprint;
        Array.ForEach(
            Directory.GetFiles(PathOf("tls")),
            path => File.WriteAllText(path, File.ReadAllText(path).ReplaceLineEndings("\r\n"), Encoding.Unicode));
        Assert.Equal(thumbprint, ClusterCertificates.Load(PathOf("tls")).Own.Thumbprint);
    }

    private static void AssertRefused(string reason, Action attempt) =>
        Assert.Contains(reason, Assert.Throws<InputException>(attempt).Message, StringComparison.Ordinal);

    private void Make(string folder, int daysAgo = 0) =>
        CertificateMaker.Write(PathOf(folder), DateTimeOffset.UtcNow.AddDays(-daysAgo), DateTimeOffset.UtcNow.AddDays(1 - daysAgo));
}
