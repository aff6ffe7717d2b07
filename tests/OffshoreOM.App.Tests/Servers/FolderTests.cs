namespace OffshoreOM.App.Tests.Servers;

public class FolderTests : ToolTest
{
    private const string Endless = $"--replications 1e9 {Slowly} --out run";

    [Fact]
    public void A_changed_input_or_a_damaged_checkpoint_is_refused_and_the_folder_left_alone()
    {
        File.WriteAllText(PathOf("curve.csv"), "wind_speed_mps,power_mw\n3,0\n8,1.2\n12,3\n25,3\n");
        File.WriteAllText(PathOf("farm.yaml"), "extends: north-sea\nturbine: { power_curve: curve.csv }\n");
        Start($"simulate farm.yaml {Endless}").Until(() => Saved("run") > 0, "a checkpoint").Kill();

        (string File, Func<byte[], byte[]> Spoil, string Reason)[] mishaps =
        [
            ("curve.csv", bytes => [.. bytes, .. "26,0\n"u8], "curve.csv: has changed"),
            ("run/study.yaml", bytes => [.. bytes, .. "currency: GBP\n"u8], "study.yaml: has changed"),
            ("run/checkpoint.bin", bytes => bytes[..(bytes.Length / 2)], "checkpoint is damaged"),
            ("run/checkpoint.bin", bytes => [.. bytes.Select((value, index) => (byte)(index == bytes.Length / 2 ? value ^ 1 : value))],
                "checkpoint is damaged"),
            ("run/checkpoint.bin", _ => [], "checkpoint is damaged"),
        ];
        foreach ((string file, Func<byte[], byte[]> spoil, string reason) in mishaps)
        {
            byte[] sound = File.ReadAllBytes(PathOf(file));
            File.WriteAllBytes(PathOf(file), spoil(sound));
            AssertRefused("resume run", reason);
            File.WriteAllBytes(PathOf(file), sound);
        }

        AssertRefused("resume run --backend cuda:99", "cuda:99 is not available");
        long saved = Saved("run");
        Run("simulate north-sea --out run", exitCode: 2).Says("'offshore-om resume' continues");
        Assert.Equal(saved, Saved("run"));
    }

    [Fact]
    public void Two_runs_cannot_share_a_folder()
    {
        ToolProcess first = Start($"simulate north-sea {Endless}").Until(() => Saved("run") >= 0, "a checkpoint");
        Run("simulate north-sea --out run --force", exitCode: 2).Says("another run is using this folder");
        Run("resume run", exitCode: 2).Says("another run is using this folder");

        long before = Saved("run");
        first.Until(() => Saved("run") > before, "the next checkpoint");
    }

    [Fact]
    public void A_folder_that_cannot_be_written_is_found_before_the_work()
    {
        File.WriteAllText(PathOf("run"), "a file is in the way");
        Run($"simulate north-sea {Endless}/inner", exitCode: 2).Says("cannot write results here");
    }

    [SkippableFact]
    public void A_disk_that_fills_at_the_end_costs_no_result()
    {
        Skip.IfNot(File.Exists("/dev/full"), "There is no /dev/full.");
        Directory.CreateDirectory(PathOf("run"));
        File.CreateSymbolicLink(PathOf("run/result.json.offshore-om-partial"), "/dev/full");

        ToolProcess failed = Run("simulate north-sea --out run --json", exitCode: 1).Says("offshore-om resume run");

        Assert.Equal(failed.Json["lifetimes"].GetValue<long>(), Saved("run"));
        Assert.Equal(failed.Numbers, Run("resume run --json").Numbers);
        Assert.True(File.Exists(PathOf("run/result.json")));
    }

    private void AssertRefused(string commandLine, string reason)
    {
        string[] before = Contents("run");
        Run(commandLine, exitCode: 2).Says(reason);
        Assert.Equal(before, Contents("run"));
    }
}
