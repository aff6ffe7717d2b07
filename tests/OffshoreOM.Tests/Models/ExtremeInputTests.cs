using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Models;

/// <summary>Keys at the ends of their ranges, in random company. Writing a result fails on a number that is not finite.</summary>
public class ExtremeInputTests
{
    [Fact]
    public void Blade_studies_give_finite_numbers_or_are_refused() => Try(
        "blade-damage", trials: 150, ["run.replications=20", "optimize.variables.call_at_minor=[1, 3]"],
        (study, backend) => [Runner.Simulate(study, backend), Runner.Optimize(study, backend)],
        "blades: 1 100", "damage.rate_per_day: 1e-7 100", "damage.shape: 0.3 1 20", "damage.major_probability: 0 1e-300 1e-9 0.999999 1",
        "logistics.ordinary.lead_days: 0 1e-300 3650",
        "logistics.expedited.lead_days: 0 3650",
        "policy.call_at_minor: 1 10000",
        "costs.minor_damage: 0 1e15",
        "costs: {replacement:0,preventive:0,minor_damage:0,downtime_per_day:0}", "logistics: {ordinary:{cost:0},expedited:{cost:0}}");

    [Fact]
    public void Turbine_studies_give_finite_numbers_or_are_refused() => Try(
        "condition-based", trials: 60, ["run.replications=3", "farm.life_years=0.5"],
        (study, backend) => [Runner.Simulate(study, backend)],
        "farm.life_years: 0.01 1",
        "components.blades.degradation.exponent: 0.5 2 6",
        "components.blades.degradation.coefficient: 1e-30 1000",
        "components.blades.hours: {service:0,preventive:0,failure:0} {service:1e5,preventive:1e5,failure:1e5}",
        "maintenance.initial_damage: 1e-12 0.999999999",
        "maintenance.setup_hours: 0 1e5", "maintenance.service_reduction: 0 0.999999999999", "maintenance.max_wave_m: 1e-9 100",
        "policy.service_every_hours: 1 1000000", "policies.tuned.inspect_every_hours: 1 1000000", "policy.replace_above: 0 1e-300 1");

    [Fact]
    public void Logistics_studies_give_finite_numbers_or_are_refused() => Try(
        "gigawatt", trials: 50, ["run.replications=2", "farm={life_years: 1, turbines: 3, strings: 2}", "weather.years=1"],
        (study, backend) => [Runner.Simulate(study, backend)],
        "farm.turbines: 1 2000", "farm.life_years: 2", "farm.energy_loss: 0.999999",
        "tasks.remote-reset: {per_year:0} {per_year:3650,hours:0.01} {hours:87600}",
        "tasks.generator: {hours:87600,lead_days:3650,material_cost:1e15} {life:{scale_days:0.2},hours:0.01,preventive:{hours:0.01}}",
        "tasks.export-cable: {per_year:3650,output_loss:0} {per_year:100,hours:87600}",
        "tasks.annual-service: {every_months:1,hours:0.01} {every_months:1200}",
        "vessels.jack_up: {day_rate:1e15,mobilisation:1e15,lead_days:0} {transfer_minutes:0,lead_days:3650}",
        "shift: {start_hour:23,hours:24,min_work_hours:0} {start_hour:0}",
        "policy.technicians: 4 10000", "policies.from-port.fleet.ctv: {count:1000,season_count:1000}",
        "prediction_error_sd: 0 10", "discount_rate: 1", "turbine.cut_in_mps: 10.5");

    [Fact]
    public void Plan_studies_give_finite_numbers_or_are_refused() => Try(
        "replacement-plan", trials: 60, ["run.replications=3", "life_months=24"],
        (study, backend) =>
        [
            Runner.Simulate(study, backend),
            Runner.Plan(study),
            Runner.Plan(study, new() { Failed = ["rotor"] }),
            Runner.Plan(study, new() { WholeLife = true }),
        ],
        "life_months: 1 2",
        "window_months: 1 1200",
        "current_month: 1 23",
        "visit_cost: 0 1e15",
        "credit_exponent: 0 50",
        "cells_per_month: 1 40",
        "components.gearbox.life.scale_months: 0.1 1e9",
        "components.gearbox.life.shape: 0.25 50",
        "components.gearbox.age_months: 1e-300 1200",
        "components.gearbox.cost: {failure:0,preventive:0} {failure:1e15,preventive:0} {failure:0,preventive:1e15}");

    /// <param name="keys">Each is a path, a colon, and its values between blanks.</param>
    private static void Try(string example, int trials, string[] always, Func<Study, Backend, RunResult[]> run, params string[] keys)
    {
        var random = new Random(1);
        using Backend backend = Backend.Open("cpu", threads: 1);
        string Any(string[] key) => $"{key[0].TrimEnd(':')}={key[random.Next(1, key.Length)].Replace(":", ": ")}";
        int refused = 0;

        Assert.All(
            Enumerable.Range(0, trials).Select(_ => keys.Where(_ => random.Next(2) == 0).Select(key => Any(key.Split(' '))).ToArray()),
            overrides =>
            {
                try
                {
                    Array.ForEach(
                        run(Study.Load(example, [.. always, .. overrides]), backend), result => ResultJson.Write(result, Stream.Null));
                }
                catch (InputException)
                {
                    refused++;
                }
            });
        Assert.InRange(refused, 0, trials / 3);
    }
}
