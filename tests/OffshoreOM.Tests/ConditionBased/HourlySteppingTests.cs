using OffshoreOM.Kernels.ConditionBased;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Models.ConditionBased;
using OffshoreOM.Reference;
using OffshoreOM.Studies;
using OffshoreOM.Tests.Models;
using static System.FormattableString;

namespace OffshoreOM.Tests.ConditionBased;

public class HourlySteppingTests
{
    [Theory]
    [InlineData(60, false)]
    [InlineData(20, true)]
    public void Jumping_gives_the_lives_that_exact_hourly_steps_give(int studies, bool byComponent)
    {
        var random = new Random(1);
        int same = 0, events = 0;
        const int LivesEach = 20;
        for (int trial = 0; trial < studies; trial++)
        {
            Study study = byComponent ? WithOwnKeys(RandomStudy(random), random) : RandomStudy(random);
            var lives = TestLives.Of(study, "any", LivesEach);
            double years = ((ConditionBasedStudy)study.File).Farm.LifeHours / 8760.0;
            double[] cost = lives.Values("cost_per_year");
            double[] days = lives.Values("downtime_days_per_year");
            double[] lost = lives.Values("lost_mwh_per_year");
            PlainLife[][] plain = Step(study, LivesEach);
            int agreeing = Enumerable.Range(0, LivesEach).Count(life =>
                Math.Abs(cost[life] * years - plain[life].Sum(turbine => turbine.Cost)) < 1e-6
                && Math.Abs(days[life] * years * 24 - plain[life].Sum(turbine => turbine.DowntimeHours)) < 1e-6
                && Math.Abs(lost[life] * years - plain[life].Sum(turbine => turbine.LostMwh)) < 0.05);
            Assert.Equal(1, cost.Sum() * years / plain.Sum(life => life.Sum(turbine => turbine.Cost)), 0.02);
            (same, events) = (same + agreeing, events + plain[0][0].Failures + plain[0][0].Replacements);
        }

        // Waves are tabulated to half a millimetre, which now and then moves a failure across the hour.
        Assert.InRange(same, 0.99 * studies * LivesEach, studies * LivesEach);
        Assert.InRange(events, 5 * studies, int.MaxValue);
    }

    /// <summary>By replication and turbine, with the kernel's own weather and work times.</summary>
    private static PlainLife[][] Step(Study study, int lives)
    {
        var file = (ConditionBasedStudy)study.File;
        var plain = new PlainTurbine(file, file.Policies[0], isEuler: false);
        PlainWeather[] series = [.. Enumerable.Range(0, (lives + 15) / 16).Select(index => PlainSeries.Of(study, index))];
        return [.. Enumerable.Range(0, lives).Select(life => Enumerable.Range(0, file.Farm.Turbines).Select(turbine => plain.Live(
            series[life / 16],
            (work, part, index) =>
                TurbineKernel.WorkTime(new ReplicationKey(file.Run.Seed, life), turbine, (TurbineWork)work, part, index).Value))
                .ToArray())];
    }

    private static Study WithOwnKeys(Study study, Random random)
    {
        string Any(params string[] options) => options[random.Next(options.Length)];
        string Intervals() => $"{{part0: {Any("97", "500", "never")}, last: {Any("250", "1000")}, others: {Any("730", "1000", "never")}}}";

        return study.With(
            $"components.part0={{initial_damage: {Any("0.004", "0.1")}, cost: {{inspection: 17}}}}",
            $"components.last={{service_reduction: {Any("0.1", "0.8")}, cost: {{inspection: 5}}}}",
            $"policy.service_every_hours={Any(Intervals(), Intervals(), "800")}",
            $"policy.inspect_every_hours={Intervals()}");
    }

    /// <summary>
    /// Exponents on both sides of 2, work that takes no time, outages longer than the intervals, and thresholds of 0 and 1.
    /// </summary>
    private static Study RandomStudy(Random random)
    {
        T Any<T>(params T[] options) => options[random.Next(options.Length)];
        string Component(int index) => Invariant($$"""
              - name: part{{index}}
                degradation: { exponent: {{Any(1, 1.7, 2, 2.3, 3, 3.5)}}, coefficient: {{Any(1e-30, 1e-4, 2e-4, 4e-4, 1e-3)}} }
                hours: { service: {{Any(0, 3.5, 40)}}, preventive: {{Any(0, 30.2)}}, failure: {{Any(0, 7, 200)}} }
                cost: { service: 11, preventive: {{100 + index}}, failure: {{1000 + 7 * index}} }
            """);
        return Study.Parse(Invariant($$"""
            extends: condition-based
            optimize: null
            run: { seed: {{random.Next()}} }
            farm: { turbines: {{Any(1, 1, 2)}}, life_years: {{Any(0.3, 1, 2.01)}} }
            components:
            {{string.Join('\n', Enumerable.Range(0, random.Next(1, 6)).Select(Component))}}
              - { name: last, degradation: { exponent: 2.2, coefficient: 5e-4 }, hours: { service: 1, preventive: 2, failure: 3 }, cost: { service: 1, preventive: 2, failure: 3 } }
            maintenance:
              initial_damage: {{Any(0.001, 0.02, 0.2)}}
              setup_hours: {{Any(0, 23.5, 400)}}
              service_reduction: {{Any(0, 0.3, 0.99)}}
              max_wave_m: {{Any(0.5, 1.25, 2, 50)}}
              max_wind_mps: {{Any(7, 20)}}
              repair_times: {{Any("fixed", "exponential")}}
            policies:
              - name: any
                service_every_hours: {{Any("null", "97", "1000", "4380")}}
                inspect_every_hours: {{Any("null", "24", "500", "1000")}}
                replace_above: { part0: {{Any(0, 0.0005, 0.3, 1)}}, others: {{Any(0.3, 0.7)}} }
            """));
    }
}
