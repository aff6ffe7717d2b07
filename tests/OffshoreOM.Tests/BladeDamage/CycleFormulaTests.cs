using OffshoreOM.Models.BladeDamage;
using static OffshoreOM.Reference.Validation.BladeDamageCases;

namespace OffshoreOM.Tests.BladeDamage;

public class CycleFormulaTests
{
    [Theory]
    [InlineData(1, 0.3, 2)]
    [InlineData(7, 0.01, 500)]
    [InlineData(3000, 0.0001, 40)]
    [InlineData(2, 0.9, 3650)]
    public void A_constant_damage_rate_has_a_closed_form(int callAtMinor, double major, double leadDays)
    {
        var rotor = CaseStudy with { Shape = 1, RatePerDay = 0.5, MajorProbability = major, Ordinary = new(leadDays, 0) };
        double called = Math.Pow(1 - major, callAtMinor), majorPerDay = 1.5 * major, stopped = 1 - Math.Exp(-majorPerDay * leadDays);

        var cycle = rotor.MeanCycle(callAtMinor);

        Assert.Equal(1, (called * stopped) / cycle.MajorWhileWaiting, 1e-9);
        Assert.Equal(1, ((1 - called) * (1 / majorPerDay + 1) + called * leadDays) / cycle.Days, 1e-9);
        Assert.Equal(1, (1 - called + called * (leadDays - stopped / majorPerDay)) / cycle.DowntimeDays, 1e-9);
    }

    [Fact]
    public void With_no_major_damage_every_cycle_reaches_the_call()
    {
        // Three blades at shape 2 expect 3 (0.03 t)² damages, and the first comes after Γ(1.5) / (0.03 √3) days.
        double firstDay = Math.Sqrt(Math.PI) / 2 / (0.03 * Math.Sqrt(3));

        var cycle = (CaseStudy with { MajorProbability = 0 }).MeanCycle(1);

        Assert.Equal(firstDay + 2, cycle.Days, 1e-9);
        Assert.Equal(1 + 3 * 0.03 * 0.03 * (2 * firstDay * 2 + 2 * 2), cycle.MinorDamages, 1e-9);
        Assert.Equal((0, 0), (cycle.Failures, cycle.DowntimeDays));
    }

    [Fact]
    public void With_only_major_damage_every_policy_runs_to_failure()
    {
        var rotor = CaseStudy with { MajorProbability = 1 };
        double days = Math.Sqrt(Math.PI) / 2 / (0.03 * Math.Sqrt(3)) + 1;

        var curve = new CostCurve(rotor, 1, 10);

        Assert.Equal(1, curve.Best);
        Assert.All(curve.CostsPerDay, rate => Assert.Equal((30_000 + 600_000 + 2 * 200_000 + 17.28) / days, rate, 1e-7));
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(2)]
    [InlineData(20)]
    public void The_curve_flattens_to_the_run_to_failure_rate(double shape)
    {
        var rotor = CaseStudy with { Shape = shape };

        Assert.Equal(1, rotor.CostPerDay(BladePolicy.MostMinorDamages) / rotor.RunToFailureCostPerDay()!.Value, 1e-10);
    }

    [Fact]
    public void The_published_count_is_too_high_by_a_known_amount()
    {
        double published = (CaseStudy with { MinorCount = MinorCount.Published }).MeanCycle(3).MinorDamages;

        Assert.Equal(3 * 0.5 * 0.125, published - CaseStudy.MeanCycle(3).MinorDamages, 1e-12);
    }
}
