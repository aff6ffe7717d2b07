using MathNet.Numerics.Statistics;
using OffshoreOM.Models.BladeDamage;
using OffshoreOM.Studies;
using OffshoreOM.Tests.Models;

namespace OffshoreOM.Tests.BladeDamage;

public class CycleKernelTests
{
    [Theory]
    [InlineData(4, 0.5, 2, 2, "exact")]
    [InlineData(4, 0.3, 2, 2, "published")]
    [InlineData(3, 0, 2, 10, "exact")]
    [InlineData(3, 1, 2, 2, "exact")]
    [InlineData(1, 0.2, 0.3, 50, "exact")]
    [InlineData(2, 0.05, 20, 4, "exact")]
    [InlineData(2, 0.2, 3, 3650, "exact")]
    [InlineData(5, 0.1, 1, 0, "exact")]
    [InlineData(300, 0.002, 1.5, 30, "exact")]
    public void Simulated_cycles_agree_with_the_formulas(int callAtMinor, double major, double shape, double leadDays, string count)
    {
        const int Cycles = 50_000;
        Study study = Study.Load(
            "blade-damage",
            $"policy.call_at_minor={callAtMinor}",
            $"damage={{major_probability: {major}, shape: {shape}}}",
            $"logistics.ordinary.lead_days={leadDays}",
            $"minor_count={count}");
        Rotor rotor = ((BladeDamageStudy)study.File).ToRotor();
        RenewalCycle mean = rotor.MeanCycle(callAtMinor);
        (string Metric, double Exact)[] expected =
        [
            ("cycle_days", mean.Days),
            ("cost_per_cycle", rotor.Price(mean).Total),
            ("downtime_days_per_cycle", mean.DowntimeDays),
            ("minor_damages_per_cycle", mean.MinorDamages),
            ("major_before_call_probability", mean.MajorBeforeCall), ("major_while_waiting_probability", mean.MajorWhileWaiting),
        ];

        var lives = TestLives.Of(study, "after-four", Cycles);

        Assert.All(expected, pair =>
        {
            var (simulated, deviation) = lives.Values(pair.Metric).MeanStandardDeviation();
            Assert.Equal(pair.Exact, simulated, 4 * deviation / Math.Sqrt(Cycles) + 1e-9 * pair.Exact);
        });
    }
}
