namespace OffshoreOM.App.Tests.Gpus;

/// <summary>On the stand-in's model of time, in which a wave takes as long however few threads it has.</summary>
[Trait("Category", "Long")]
public class WaveTests : StandInTest
{
    /// <summary>Short lives, or the host would spend minutes on their weather.</summary>
    [SkippableTheory]
    [InlineData(5, "north-sea --replications 333333")]
    [InlineData(120, "north-sea-uncertain --replications 333333")]
    [InlineData(500, "blade-damage --replications 1000000")]
    [InlineData(120, "condition-based --replications 200000 --set farm.life_years=0.02")]
    [InlineData(60, "iea-26 --replications 1000000 --set farm.life_years=1")]
    public void A_million_lifetimes_take_at_most_half_more_than_the_fewest_waves(int waveMilliseconds, string study)
    {
        const int Fewest = 16;
        OnCuda($"WAVE_MS={waveMilliseconds}", $"simulate {study} --backend cuda").Exits(0);

        Assert.InRange(Waves(), Fewest, 1.5 * Fewest);
    }

    [SkippableFact]
    public void Under_a_watchdog_they_are_not_cut_short()
    {
        OnCuda("WAVE_MS=120 WATCHDOG_MS=2000", "simulate blade-damage --replications 1000000 --backend cuda").Exits(0);

        Assert.InRange(Waves(), 16, 24);
    }

    [SkippableFact]
    public void A_lifetime_longer_than_the_watchdog_shows_progress_and_can_be_interrupted()
    {
        ToolProcess tool = OnCuda(
            "WAVE_MS=3000 WATCHDOG_MS=2000", "simulate north-sea --replications 1000000 --backend cuda --progress json");

        tool.Says("% through a batch of").Signal("TERM").Exits(130);
        Assert.InRange(Logged("launch", "modelled_ms").Max(), 1, 1000);
        Assert.True(Logged("launch", "end_period")[^1] < Logged("launch", "periods")[^1], "The launch was not left in mid-life.");
    }

    /// <summary>A wave counts once, however many spans it takes.</summary>
    private long Waves() => Logged("launch.*Simulate.*first_period=0", "waves").Sum();
}
