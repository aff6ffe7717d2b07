using System.Globalization;
using System.Text.RegularExpressions;

namespace OffshoreOM.App.Tests.Gpus;

/// <summary>Runs the tool on the stand-in CUDA driver, on a machine without OpenCL.</summary>
public abstract class StandInTest : ToolTest
{
    /// <param name="settings">The stand-in's, without their prefix, such as "DEVICES=2 FAULT=jit".</param>
    private protected ToolProcess OnCuda(string settings, string commandLine)
    {
        Programs.Require("g++", "python3");
        return Start(
            commandLine,
            [
                .. settings.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(setting => $"CUDA_STANDIN_{setting}"),
                "CUDA_STANDIN_LOG=driver.log",
                $"OCL_ICD_VENDORS={PathOf("no-opencl")}",
                Repository.PathOf("tests", "cuda-standin", "run"),
            ]);
    }

    /// <summary>One number from each of the driver's log lines that starts so.</summary>
    private protected long[] Logged(string start, string number) =>
    [
        .. Regex.Matches(File.ReadAllText(PathOf("driver.log")), $@"^{start}.*\b{number}=(\d+)", RegexOptions.Multiline)
            .Select(match => long.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)),
    ];

    private protected static void SaysOnce(ToolProcess tool, string text) =>
        Assert.True(tool.Errors.Split(text).Length == 2, $"Not exactly once: {text}\n{tool.Errors}");
}
