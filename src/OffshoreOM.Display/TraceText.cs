using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>A traced lifetime in sentences and tables.</summary>
public sealed class TraceText(LifetimeTrace trace)
{
    public string Subtitle => FormattableString.Invariant(
        $"{trace.Model} model, seed {trace.Seed}, case {trace.Case}, policy {trace.Policy}, replication {trace.Replication}");

    public List<string> Findings()
    {
        List<string> sentences = [];
        string headline =
            Prose.List([.. trace.MetricInfo.Where(info => info.IsHeadline).Select(info => $"{Noun(info)} {WithUnit(info, Own(info))}")]);
        string subject = FormattableString.Invariant($"Replication {trace.Replication}");
        if (trace.Chosen is { } choice && trace.MetricInfo.First(info => info.Name == choice.Metric) is var ranked)
        {
            sentences.Add($"{subject} is the {choice.Rank} of {Numbers.Count(choice.Among, trace.ReplicationName)} in {Noun(ranked)}: "
                + $"{WithUnit(ranked, Own(ranked))}, against a mean of {WithUnit(ranked, choice.Mean)}.");
            subject = "It";
        }

        int failures = trace.Events.Count(each => each.Kind == "failure");
        sentences.Add(
            $"{subject} has {headline}, with {Numbers.Count(failures, "failure")} among {Numbers.Count(trace.Events.Count, "event")}.");
        sentences.Add("The events add up to what the simulation counts for it.");
        sentences.AddRange(trace.InWords is { } words ? [$"The policy: {words}."] : Array.Empty<string>());
        return sentences;
    }

    /// <summary>By kind of event, above the simulation's own totals.</summary>
    public Table Sums()
    {
        static Sum Of(string name, IEnumerable<TraceEvent> events) => new(
            name,
            Numbers.Count(events.Count()),
            events.Sum(each => each.Cost ?? 0),
            events.Sum(each => each.DowntimeDays ?? 0),
            events.Sum(each => each.LostMwh ?? 0));

        return Table.Of(
            $"The whole {trace.ReplicationName}",
            [
                .. trace.Events.GroupBy(each => each.Kind).Select(kind => Of(kind.Key, kind)),
                Of("all events", trace.Events),
                new Sum("as simulate counts it", "", trace.Total.Cost, trace.Total.DowntimeDays ?? 0, trace.Total.LostMwh ?? 0),
            ],
            [
                new("Kind", sum => sum.Name),
                new("Events", "", sum => sum.Events),
                new("Cost", trace.Currency, sum => Money(sum.Cost)),
                new("Downtime", "turbine-days", sum => Amount(sum.DowntimeDays, 2)),
                new("Lost energy", "MWh", sum => Amount(sum.LostMwh, 1)),
            ]);
    }

    public Table Metrics() => Table.Of(
        "Its metrics",
        trace.MetricInfo,
        [
            new("Metric", info => MetricFormat.Renamed(info).Label),
            new("Value", "", info => FormatOf(info).Value(Own(info))),
            new("Unit", info => FormatOf(info).Unit),
        ]);

    public Table DrawnInputs() => Table.Of(
        "Its draw of the uncertain inputs",
        [.. trace.DrawnInputs?.AsEnumerable() ?? []],
        [new("Input", input => input.Key), new("Value", "", input => Numbers.Short(input.Value, 5))]);

    /// <summary>Those of the turbine and the year that are looked at closely, with what befalls the whole farm.</summary>
    public Table Events(int mostRows)
    {
        List<TraceEvent> chosen =
        [
            .. trace.Events.Where(each => trace.Turbine is null || each.Turbine is null || each.Turbine == trace.Turbine)
                .Where(each => trace.Year is null || each.Year == trace.Year),
        ];
        string place = (trace.Turbine is { } turbine ? $" of turbine {turbine} and the farm" : "")
            + (trace.Year is { } year ? $" in year {year}" : "");
        int shown = Math.Min(mostRows, chosen.Count), decimals = chosen.TrueForAll(each => double.IsInteger(each.Time)) ? 0 : 2;
        return Table.Of(
            $"Events{place}",
            chosen[..shown],
            [
                new(char.ToUpperInvariant(trace.TimeUnit[0]) + trace.TimeUnit[1..], "", each => Numbers.Fixed(each.Time, decimals)),
                new("Year", "", each => trace.Year is null && trace.Events[^1].Year > 1 ? Numbers.Count(each.Year) : ""),
                new("Turbine", "", each => trace.Turbine is not null && each.Turbine is { } number ? Numbers.Count(number) : ""),
                new("Event", each => each.Kind),
                new("Of", each => each.Subject ?? ""),
                new("Wear", "", each => each.Wear is { } wear ? Numbers.Fixed(wear, 2) : ""),
                new("Lasts", $"{trace.TimeUnit}s", each => Amount(each.Duration, 2)),
                new("Cost", trace.Currency, each => Money(each.Cost)),
                new("Down", "days", each => Amount(each.DowntimeDays, 2)),
                new("Detail", each => each.Detail ?? ""),
            ],
            shown < trace.Events.Count
                ? $"These are {(shown < chosen.Count ? "the first " : "")}{Numbers.Count(shown)} of "
                    + $"{Numbers.Count(trace.Events.Count)} events; events.csv has all. --turbine and --year choose others."
                : null);
    }

    private static string Amount(double? amount, int decimals) => amount is null or 0 ? "" : Numbers.Fixed(amount.Value, decimals);

    private static string Money(double? amount) =>
        Math.Abs(amount ?? 0) is >= 100 and < 1e15 ? Numbers.Count((long)Math.Round(amount!.Value)) : Amount(amount, 2);

    private static string Noun(MetricInfo info) => info.Mean().Noun(MetricFormat.Renamed(info));

    private double Own(MetricInfo info) => trace.Metrics[info.Name];

    private MetricFormat FormatOf(MetricInfo info) => MetricFormat.Of(info, trace.Currency, Math.Abs(Own(info)), 0);

    private string WithUnit(MetricInfo info, double value)
    {
        var format = MetricFormat.Of(info, trace.Currency, Math.Abs(Own(info) == 0 ? value : Own(info)), 0);
        return format.WithUnit(format.Value(value));
    }

    private sealed record Sum(string Name, string Events, double Cost, double DowntimeDays, double LostMwh);
}
