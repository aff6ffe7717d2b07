using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Years;

/// <summary>The part of a row that goes year by year.</summary>
internal sealed class YearlyRow : IMergeable
{
    private readonly IYearlyResults scenario;
    private readonly YearlySeries series;
    private readonly YearAccumulator[] statistics;

    /// <summary>By year and resource: the real cost, and then the nominal one.</summary>
    private readonly ExactSum[] costs;
    private long replications;

    public YearlyRow(Trial trial, IYearlyResults scenario)
    {
        this.scenario = scenario;
        bool isInflationDrawn =
            trial.Draws?.Varied.Inputs.Any(input => input.Value.KeysUnder(input.Key).Contains(IYearlyResults.InflationKey)) == true;
        series = new YearlySeries(scenario, isInflationDrawn);
        Slab = Array.ConvertAll(series.Metrics, metric => new MetricValues(metric));
        statistics = Array.ConvertAll(series.Metrics, metric => new YearAccumulator(trial.Clustering, metric.Per is not null));
        costs = new ExactSum[2 * series.Years.Count * series.Resources];
    }

    public int YearCount => series.Years.Count;

    /// <summary>The values of the slab that was added last, in the order of <see cref="YearlySeries.Metrics"/>.</summary>
    public MetricValues[] Slab { get; }

    /// <summary>The real values alone, year after year.</summary>
    public IEnumerable<MetricValues> RealSlab => Slab.Where((_, index) => index % series.PerYear < series.RealPerYear);

    /// <summary>Some draw of the uncertain inputs had other years, so that no year has all the lifetimes.</summary>
    public bool HasUnevenYears { get; private set; }

    public IReadOnlyList<MarkedYear>? MarkedYears => scenario.MarkedYears is { Count: > 0 } marked ? marked : null;

    /// <summary>Threads may evaluate different chunks at once.</summary>
    /// <param name="sums">The sum of each tally over the chunk.</param>
    /// <param name="first">Where the chunk starts in the slab.</param>
    public void Evaluate(TallyColumns chunk, ReadOnlySpan<long> sums, int first)
    {
        foreach (MetricValues values in Slab)
        {
            values.Compute(chunk, first);
        }

        AddCosts(series, sums, chunk.Replications);
    }

    /// <summary>Stands in for <see cref="Evaluate"/> under uncertain inputs, for the lifetimes of one draw.</summary>
    public void EvaluateDraw(IYearlyResults drawn, TallyColumns draw, ReadOnlySpan<long> sums, int first)
    {
        var own = new YearlySeries(drawn, series.HasNominal);
        if (!own.IsShapedLike(series))
        {
            HasUnevenYears = true;
            return;
        }

        Span<double> weights = stackalloc double[draw.Replications];
        for (int index = 0; index < Slab.Length; index++)
        {
            Slab[index].ComputeDraw(own.Metrics[index], draw, first, weights);
        }

        AddCosts(own, sums, draw.Replications);
    }

    /// <summary>Takes in one year of the slab. Threads may add different years at once.</summary>
    public void Add(int year)
    {
        for (int index = year * series.PerYear; index < (year + 1) * series.PerYear; index++)
        {
            statistics[index].Add(Slab[index].Observed, Slab[index].Values);
        }
    }

    public YearResult[]? ToResults() => HasUnevenYears ? null : [.. series.Years.Select(ResultOf)];

    public void Save(BinaryWriter writer)
    {
        writer.Write(replications);
        writer.Write(HasUnevenYears);
        Array.ForEach(statistics, each => each.Save(writer));
        Array.ForEach(costs, sum => sum.Save(writer));
    }

    public void Absorb(BinaryReader reader)
    {
        replications += reader.ReadInt64();
        HasUnevenYears |= reader.ReadBoolean();
        Array.ForEach(statistics, each => each.Absorb(reader));
        for (int index = 0; index < costs.Length; index++)
        {
            costs[index].Absorb(reader);
        }
    }

    /// <summary>The sums are exact, so the order in which threads take the lock does not matter.</summary>
    private void AddCosts(YearlySeries formulas, ReadOnlySpan<long> sums, int count)
    {
        double[] tallies = new double[sums.Length];
        for (int tally = 0; tally < tallies.Length; tally++)
        {
            tallies[tally] = sums[tally];
        }

        lock (costs)
        {
            replications += count;
            for (int year = 0, next = 0; year < formulas.Years.Count; year++)
            {
                foreach (Share resource in formulas.Years[year].CostByResource)
                {
                    double cost = resource.Amount.Of(tallies, count);
                    costs[next++].Add(cost);
                    costs[next++].Add(cost * formulas.PriceIndex[year]);
                }
            }
        }
    }

    private YearResult ResultOf(YearForms forms, int year)
    {
        IEnumerable<int> own = Enumerable.Range(year * series.PerYear, series.PerYear);
        Dictionary<string, YearSummary> Summaries(IEnumerable<int> places) =>
            places.ToDictionary(index => series.Metrics[index].Info.Name, index => statistics[index].Summarise());
        Dictionary<string, double> Costs(int kind) => forms.CostByResource.Index().ToDictionary(
            resource => resource.Item.Name,
            resource => costs[(2 * ((year * series.Resources) + resource.Index)) + kind].Value / replications);

        Dictionary<string, YearSummary> real = Summaries(own.Take(series.RealPerYear));
        var result = new YearResult(forms.Year, real, Costs(0));
        return !series.HasNominal && scenario.Inflation == 0 ? result : result with
        {
            Nominal = series.HasNominal
                ? Summaries(own.Skip(series.RealPerYear))
                : real.Where(each => YearlyMetrics.IsMoney(each.Key))
                    .ToDictionary(each => each.Key, each => each.Value.Times(series.PriceIndex[year])),
            NominalCostByResource = Costs(1),
        };
    }
}
