using System.Security.AccessControl;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Security.Principal;
using System.Text;
using OffshoreOM.Studies;

namespace OffshoreOM.Cluster.Hosting;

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

        try
        {
            Directory.CreateDirectory(folder);
            foreach ((string name, string text) in files)
            {
                using FileStream file = CreatePrivate(Path.Combine(folder, name));
                file.Write(Encoding.ASCII.GetBytes(text + "\n"));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot write certificates here: {error.Message}", folder);
        }
    }

    /// <summary>Only its owner can read the file, from the moment that it exists.</summary>
    private static FileStream CreatePrivate(string path)
    {
        if (!OperatingSystem.IsWindows())
        {
            const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;
            return new(path, new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, UnixCreateMode = OwnerOnly });
        }

        // Unless it is protected, a file inherits the readers of its folder.
        using var identity = WindowsIdentity.GetCurrent();
        var access = new FileSecurity();
        access.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        access.AddAccessRule(new FileSystemAccessRule(identity.User!, FileSystemRights.FullControl, AccessControlType.Allow));
        return new FileInfo(path).Create(FileMode.CreateNew, FileSystemRights.Write, FileShare.None, 1, FileOptions.None, access);
    }
}
