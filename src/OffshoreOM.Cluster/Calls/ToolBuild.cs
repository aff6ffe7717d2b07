using OffshoreOM.Backends;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Running;

namespace OffshoreOM.Cluster.Calls;

internal static class ToolBuild
{
    private const int DigitsShown = 6;

    /// <summary>
    /// The version, and the compiler's hashes of the kernels and of the library that packs their parameters. Two builds
    /// of one version may differ in either, and would then give wrong numbers without any error.
    /// </summary>
    public static string Version { get; } = $"{Runner.Version}+{HashOf(typeof(ReplicationKey))}{HashOf(typeof(Backend))}";

    private static string HashOf(Type type) => type.Module.ModuleVersionId.ToString("N")[..DigitsShown];
}
