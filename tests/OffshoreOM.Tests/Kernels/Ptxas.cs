using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace OffshoreOM.Tests.Kernels;

/// <summary>NVIDIA's assembler, if it is on the path.</summary>
internal static class Ptxas
{
    public static string Program { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "ptxas.exe" : "ptxas")).FirstOrDefault(File.Exists);

    /// <summary>Fails on any error or warning.</summary>
    /// <returns>The registers of a thread, and the bytes of its stack and its spills.</returns>
    public static (int Registers, int LocalBytes) Assemble(string ptx, string architecture, params string[] options)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            File.WriteAllText(Path.Combine(folder.FullName, "kernel.ptx"), ptx);
            string[] arguments = ["--verbose", "--warning-as-error", "--entry", Regex.Match(ptx, @"\.entry (\w+)").Groups[1].Value];
            using var assembler = Process.Start(
                new ProcessStartInfo(Program, [.. arguments, "--gpu-name", architecture, .. options, "kernel.ptx"])
                {
                    WorkingDirectory = folder.FullName,
                    RedirectStandardError = true,
                });
            string said = assembler.StandardError.ReadToEnd();
            assembler.WaitForExit();
            Assert.True(assembler.ExitCode == 0, $"{architecture}: {said}");
            IEnumerable<int> Numbers(string pattern) =>
                Regex.Matches(said, pattern).Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));

            return (Numbers(@"Used (\d+) registers").Single(), Numbers(@"(\d+) bytes (?:stack frame|spill)").Max());
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
