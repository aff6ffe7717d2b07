using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using OffshoreOM.Studies;

namespace OffshoreOM.Cluster;

/// <summary>Makes a new authority and one certificate for all machines. The authority's key is not kept, so it can sign no other.</summary>
internal static class CertificateMaker
{
    /// <summary>Allows for machines whose clocks are behind.</summary>
    private static readonly TimeSpan Backdating = TimeSpan.FromDays(1);

    /// <exception cref="InputException">The folder cannot be written, or already holds certificates.</exception>
    public static void Write(string folder, DateTimeOffset from, DateTimeOffset until)
    {
        using ECDsa authorityKey = ECDsa.Create(ECCurve.NamedCurves.nistP256), key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var root = new CertificateRequest(
            $"CN=OffshoreOM cluster {RandomNumberGenerator.GetHexString(8)}", authorityKey, HashAlgorithmName.SHA256);
        root.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority(pathLengthConstraint: 0));
        root.CertificateExtensions.Add(new X509KeyUsageExtension(X509KeyUsageFlags.KeyCertSign, critical: true));
        using X509Certificate2 authority = root.CreateSelfSigned(from - Backdating, until);

        var member = new CertificateRequest($"CN={ClusterCertificates.PeerName}", key, HashAlgorithmName.SHA256);
        OidCollection purposes = [.. ClusterCertificates.Purposes.Select(purpose => new Oid(purpose))];
        member.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForEndEntity());
        member.CertificateExtensions.Add(new X509KeyUsageExtension(X509KeyUsageFlags.DigitalSignature, critical: true));
        member.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension(purposes, critical: false));
        using X509Certificate2 certificate = member.Create(authority, from - Backdating, until, RandomNumberGenerator.GetBytes(16));

        Save(folder, new()
        {
            [ClusterCertificates.AuthorityFile] = authority.ExportCertificatePem(),
            [ClusterCertificates.CertificateFile] = certificate.ExportCertificatePem(),
            [ClusterCertificates.KeyFile] = key.ExportPkcs8PrivateKeyPem(),
        });
    }

    private static void Save(string folder, Dictionary<string, string> files)
    {
        if (files.Keys.FirstOrDefault(name => Path.Exists(Path.Combine(folder, name))) is { } found)
        {
            throw new InputException($"already holds {found}, which a cluster may be using; choose another folder", folder);
        }

        var ownerOnly = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            ownerOnly.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        try
        {
            Directory.CreateDirectory(folder);
            foreach ((string name, string text) in files)
            {
                using var file = new FileStream(Path.Combine(folder, name), ownerOnly);
                file.Write(Encoding.ASCII.GetBytes(text + "\n"));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot write certificates here: {error.Message}", folder);
        }
    }
}
