using OffshoreOM.Backends;

namespace OffshoreOM.Tests.Backends;

internal static class OpenCl
{
    /// <summary>Skips the test where there is no device, except in CI, where it then fails.</summary>
    public static void Require() => Skip.If(
        Environment.GetEnvironmentVariable("CI") != "true"
            && !Backend.List().Any(status => status is { Name: "opencl:0", IsAvailable: true }),
        "There is no OpenCL device.");
}
