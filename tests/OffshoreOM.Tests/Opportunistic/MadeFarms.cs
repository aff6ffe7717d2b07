using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Tests.Opportunistic;

/// <summary>Generated studies that between them use every key of the model.</summary>
internal static class MadeFarms
{
    public const string Policy = "made";

    private const int FirstWithOwnKeys = 42;

    private static readonly int[] Turbines = [1, 3, 7, 17, 33, 21, 50];

    /// <summary>The number picks the sizes in turn, and seeds everything else.</summary>
    public static Study Create(int number, bool isUncertain = false, bool hasWeather = false)
    {
        var random = new Random(number);
        double Between(double low, double high) => Math.Round(low + (random.NextDouble() * (high - low)), 3);
        string OneOf(params string[] choices) => choices[random.Next(choices.Length)];
        string Numbers(int count, double low, double high) =>
            $"[{string.Join(", ", Enumerable.Range(0, count).Select(_ => Invariant($"{Between(low, high)}")))}]";
        string Shape(int kind) => (kind % 6) switch
        {
            0 => Invariant($"distribution: weibull, shape: {Between(0.8, 4)}"),
            1 => "distribution: exponential",
            2 => Invariant($"distribution: uniform, spread: {Between(0.1, 1)}"),
            3 => Invariant($"distribution: normal, sd_days: {Between(100, 900)}"),
            4 => Invariant($"distribution: lognormal, sd_days: {Between(100, 900)}"),
            _ => Invariant($"distribution: weibull, shape: [{Between(0.9, 2)}, {Between(2, 5)}]"),
        };

        int bands = 1 + (number % 5);
        IEnumerable<string> components = Enumerable.Range(0, 1 + (number % 4)).Select(index => Invariant($$"""
              - name: part{{index}}
                life: { {{Shape(number + index)}}, mean_days: {{Between(600, 2500)}} }
                material_cost: { failure: {{Between(5e4, 2e5)}}, preventive: {{Between(1e4, 5e4)}}, basic: {{Between(0, 3e3)}} }
                hours: {{OneOf("{}", "{ failure: 31.5 }", "{ preventive: 20, basic: 2.5 }")}}
                exposed_to: {{OneOf("[]", "[critical]", "[influential]", "[critical, influential]", "[critical, influential]")}}
            """));
        string uncertainty = !isUncertain ? "{}" : Invariant($$"""
            { life: {{OneOf("null", "null", $"{{ {Shape(random.Next(6))} }}")}},
                prediction_error: {{(number % 4 == 3 ? "null" : Invariant($"{{ mean: {Between(0, 0.05)}, mean_slope: {Between(0, 0.2)}, sd: {Between(0, 0.05)}, sd_slope: {Between(0, 0.2)} }}"))}},
                repair_quality_sd: {{OneOf("0", "0.005", "0.1", "0.3")}}, cost_exponent_sd: {{OneOf("0", "0.3", "1.5")}}, time_exponent_sd: {{OneOf("0", "0.5")}} }
            """);
        string Limits(string limits) => hasWeather ? $", {limits}" : "";

        Study farm = Study.Parse(Invariant($$"""
            model: opportunistic
            electricity_price_per_mwh: 90
            farm: { turbines: {{Turbines[number % Turbines.Length]}}, life_years: {{Between(3, 7)}}, decision_interval_days: {{Between(20, 70)}} }
            turbine: { rated_power_mw: 5, cut_in_mps: 3, rated_speed_mps: 12, cut_out_mps: 25 }
            weather: {{(hasWeather ? Invariant($"{{ synthetic: north-sea, years: {1 + (number % 4)}, start: {OneOf("first", "random_year", "random_year")} }}") : "{ weibull: { scale_mps: 10, shape: 2 } }")}}
            components:
            {{string.Join('\n', components)}}
            impacts: { scale_days: {{OneOf("60", "200", "900")}}, shape: {{Between(0.7, 1.6)}}, critical_probability: {{Between(0, 0.02)}}, influential_probability: {{Between(0.05, 0.6)}}, age_increase: {{Numbers(bands + 2, 0, 0.3)}} }
            vessels:
              small: { day_rate: 5000, mobilisation: 1000{{Limits("max_wave_m: 1.8")}} }
              large: { day_rate: 40000, mobilisation: 60000, lead_days: {{OneOf("0", "3.3", "20")}}{{Limits("max_wave_m: 2.5, max_wind_mps: 14")}} }
            maintenance:
              shift_hours: {{OneOf("12", "7.5", "24")}}
              technician_day_rate: 500
              cycle_cost: 20000
              turbine_visit_cost: 3000
              failure: { hours: 40, vessel: {{OneOf("large", "large", "null")}}, technicians: 6 }
              preventive: { hours: 25, vessel: large, technicians: 4 }
              major: { vessel: {{OneOf("small", "large")}}, technicians: 3, age_factors: {{Numbers(bands, 0.25, 0.75)}}, cost_exponent: {{Between(0.5, 3)}}, time_exponent: {{Between(0.5, 3)}}, life_after: {{OneOf("unchanged", "unchanged", "blended")}} }
              basic: {{OneOf("null", "{ hours: 4, vessel: small, technicians: 2 }")}}
            uncertainty: {{uncertainty}}
            policies:
              - { name: {{Policy}}, repair_above: {{Between(0.2, 0.6)}}, replace_above: {{Between(0.65, 0.98)}}, dispatch_at_aged: {{OneOf("1", "1", "2", "4", "8%", "never")}}, planned_months: {{(hasWeather ? OneOf("null", "[4, 5, 6, 7, 8, 9]", "[1, 12]") : "null")}} }
            run: { replications: 4096, seed: {{number}} }
            """));
        return number < FirstWithOwnKeys ? farm : WithOwnKeys(farm, number, bands, hasWeather);
    }

    /// <summary>The same farm, whose first and last components have vessels and repair costs of their own.</summary>
    private static Study WithOwnKeys(Study farm, int number, int bands, bool hasWeather)
    {
        string Rising(double first) =>
            $"[{string.Join(", ", Enumerable.Range(0, bands).Select(band => Invariant($"{first + (0.7 * band)}")))}]";

        return farm.With(
            $"vessels.barge={{ day_rate: 15000, mobilisation: 25000, lead_days: 11.5{(hasWeather ? ", max_wave_m: 1.4" : "")} }}",
            "vessels.spare={ day_rate: 900, mobilisation: 7000, lead_days: 1 }",
            $"maintenance.major.cost_factor={(number % 3 == 0 ? Rising(0.5) : "1.3")}",
            $"components.part0={{ vessel: barge, major: {{ cost_exponent: {Rising(0.4)} }} }}",
            $"components.part{number % 4}={{ vessel: {{ failure: spare, major: barge }}, major: {{ cost_factor: {Rising(2)} }} }}");
    }

    public static TheoryData<int, bool, bool> Assorted()
    {
        var farms = new TheoryData<int, bool, bool>
        {
            { 43, false, false }, { 45, true, false }, { 46, true, false }, { 47, false, true }, { 51, true, true }, { 58, true, true },
        };
        for (int number = 0; number < FirstWithOwnKeys; number++)
        {
            farms.Add(number, number is >= 14 and < 28 or >= 36, number >= 28);
        }

        return farms;
    }
}
