using OffshoreOM.Studies;
using static OffshoreOM.Reference.Validation.Target;

namespace OffshoreOM.Reference.Validation;

/// <summary>Li, Jiang and Negenborn (2021): when to send the team.</summary>
internal static class DispatchFigures
{
    private const string Cost = "cost_per_year", Replications = "run.replications=20000";

    private static readonly Source Paper = new(
        "opportunistic",
        "Li, Jiang and Negenborn (2021)",
        "Not known. Total costs are up to 2.6 % low; the worst gaps are in the small share spent on failures.");

    private static readonly string[] Policies = ["NABO", "SABO", "MABO"];
    private static readonly string[] Shares = ["failures", "preventive replacements", "major repairs", "transport and fixed cost"];
    private static readonly Simulated Fifty = new("dispatch", Replications);

    private static readonly Simulated Optima = new(
        "dispatch",
        Replications,
        "policies.NABO={repair_above: 0.6, replace_above: 0.9}",
        "policies.SABO={repair_above: 0.64, replace_above: 0.96}",
        "policies.MABO={repair_above: 0.65, replace_above: 0.94}");

    // Each entry has the published value, its gap in percent, and the reference.
    public static IEnumerable<FigureTable> Tables =>
    [
        new(Paper, "Li 2021: when to dispatch",
            "The `dispatch` example with 20,000 lifetimes, in kEUR a year. The paper gives no time unit for its impacts, and its life "
                + "after a repair can be read in two ways. We chose the readings that fit these tables, so agreement is not independent.",
            [
                .. Totals("10 turbines", Farm(10, aged: 1), (463, -0.22, 462), (408, -0.92, 405), (408, -0.92, 405)),
                .. Totals("20 turbines", Farm(20, aged: 1), (865, -1.1, 855), (816, -0.87, 808), (816, -0.87, 808)),
                .. Totals("50 turbines", Fifty, (2149, -1.64, 2115), (2173, -1.43, 2142), (2116, -1.46, 2084)),
                .. Totals("80 turbines", Farm(80, aged: 5), (3574, -2.48, 3485), (3692, -2.1, 3619), (3507, -1.22, 3464)),
                .. Totals("100 turbines", Farm(100, aged: 7), (4572, -2.54, 4452), (4731, -1.52, 4656), (4547, -2.34, 4440)),
                .. Totals("Published optimum", Optima, (1996, -0.53, 1984), (1984, -0.62, 1972), (1956, -0.62, 1944)),
                new("Our optimum", () => Simulated.Optimize(Study.Load("dispatch")).Front![0].Metrics[Cost].Mean / 1000)
                {
                    Published = Published.At(1956, -0.85, marginPoints: 0.3),
                    Reference = WithinPercent(0.5, 1940),
                    IfIgnored = () => Policies.Min(policy => Fifty.Mean(policy, Cost)) / 1000,
                },
                .. Split("NABO", (271, -6.59, 251), (67, -5.94, 63), (1070, 0.15, 1072), (741, -2.01, 726)),
                .. Split("SABO", (126, -10.69, 112), (54, -4.82, 52), (1148, -0.08, 1148), (845, -1.65, 830)),
                .. Split("MABO", (198, -8.09, 182), (63, -2.67, 62), (1089, 0.86, 1097), (766, -2.95, 744)),
            ]),
    ];

    private static Simulated Farm(int turbines, int aged) =>
        new("dispatch", Replications, $"farm.turbines={turbines}", $"policies.MABO.dispatch_at_aged={aged}");

    private static IEnumerable<Figure> Totals(string farm, Simulated run, params (double Published, double Gap, double Reference)[] rows) =>
        Policies.Zip(rows, (policy, row) => new Figure($"{farm}, {policy}", () => run.Mean(policy, Cost) / 1000)
        {
            Published = Published.At(row.Published, row.Gap),
            Reference = WithinPercent(0.4, row.Reference),
        });

    private static IEnumerable<Figure> Split(string policy, params (double Published, double Gap, double Reference)[] rows) =>
        rows.Select((row, share) =>
            new Figure($"50 turbines, {policy}: {Shares[share]}", () => Fifty[policy].CostSplits!["action"].Values.ElementAt(share) / 1000)
            {
                Published = Published.At(row.Published, row.Gap, marginPoints: 0.3),
                Reference = Within(3, row.Reference),
            });
}
