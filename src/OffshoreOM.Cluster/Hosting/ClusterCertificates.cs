using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using OffshoreOM.Basics;
using OffshoreOM.Studies;

namespace OffshoreOM.Cluster.Hosting;

/// <summary>
/// What a machine needs for mutual TLS. It belongs to the cluster if the cluster's own authority signed its
/// certificate. Host names play no part, since a scheduler chooses the hosts.
/// </summary>
internal sealed class ClusterCertificates(X509Certificate2 authority, X509Certificate2 own)
{
    public const string AuthorityFile = "ca.pem", CertificateFile = "cert.pem", KeyFile = "key.pem";
    public const string PeerName = "offshore-om";

    /// <summary>Server and client authentication: every silo both accepts and makes connections.</summary>
    public static readonly string[] Purposes = ["1.3.6.1.5.5.7.3.1", "1.3.6.1.5.5.7.3.2"];

    public X509Certificate2 Own => own;

    /// <exception cref="InputException">A file is missing or damaged, or the three do not belong together.</exception>
    public static ClusterCertificates Load(string folder)
    {
        X509Certificate2 authority = Read(folder, AuthorityFile, text => X509Certificate2.CreateFromPem(text));
        string certificate = Read(folder, CertificateFile, text => X509Certificate2.CreateFromPem(text).ExportCertificatePem());

        // Windows cannot use a key for TLS that came straight from PEM.
        X509Certificate2 own = Read(
            folder,
            KeyFile,
            key => X509CertificateLoader.LoadPkcs12(X509Certificate2.CreateFromPem(certificate, key).Export(X509ContentType.Pkcs12), null));
        var certificates = new ClusterCertificates(authority, own);
        return certificates.FaultOf(own) is { } fault
            ? throw new InputException($"this certificate {fault}", Path.Combine(folder, CertificateFile))
            : certificates;
    }

    /// <summary>Why a certificate is not to be trusted, as the end of a sentence; null if it is.</summary>
    public string? FaultOf(X509Certificate2 certificate)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.Add(authority);
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        Array.ForEach(Purposes, purpose => chain.ChainPolicy.ApplicationPolicy.Add(new Oid(purpose)));
        return chain.Build(certificate)
            ? null
            : chain.ChainStatus.Aggregate(X509ChainStatusFlags.NoError, (all, one) => all | one.Status) switch
            {
                X509ChainStatusFlags.NotTimeValid => "has expired or is not yet valid",
                X509ChainStatusFlags.NotValidForUsage => "is not for both server and client authentication",
                _ => $"was not signed by the authority in {AuthorityFile}",
            };
    }

    private static T Read<T>(string folder, string name, Func<string, T> parse)
    {
        string path = Path.Combine(folder, name);
        try
        {
            return parse(SharedFile.ReadText(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException)
        {
            string cause = File.Exists(path)
                ? $"cannot be used: {error.Message}"
                : "there is no such file; 'offshore-om certificates DIR' makes the three that --tls needs";
            throw new InputException(cause, path);
        }
    }
}
