using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>A variable with only one station's observations, beside the file's other variables for the same observations.</summary>
/// <param name="Key">Equal for two variables that have been reduced to the same observations.</param>
internal sealed record StationSeries(Variable Variable, IReadOnlyList<Variable> All, string Key, IReadOnlyList<string> Warnings);

/// <summary>
/// Picks one station where the observations of several lie along the dimension of time: in a ragged array, or with a name or a
/// position for each observation.
/// </summary>
internal sealed class StationChoice(IReadOnlyList<Variable> visible, WeatherOptions options, string path)
{
    /// <summary>So many of the nearest stations are searched for one that measures the quantity.</summary>
    private const int MostStationsTried = 50;

    /// <summary>The conditions that picked observations.</summary>
    public HashSet<Condition> Met { get; } = [];

    /// <summary>The stations that the variable may be taken from, the nearest first. There is at least one.</summary>
    public IEnumerable<StationSeries> Candidates(Variable variable)
    {
        (IReadOnlyList<Variable> all, RaggedArray? ragged) = RaggedArray.Spread(variable, visible);
        if (DimensionRoles.Of(variable, all, options.TimeColumn) is not { TimeDimensions: [var dimension] } roles
            || variable.Length(dimension) > Variable.MostValues)
        {
            return [new StationSeries(variable, all, "", [])];
        }

        int count = (int)variable.Length(dimension);
        Variable[] along = [.. all.Where(other => other != roles.Time && other.Dimensions.SequenceEqual([dimension]))];
        int[] rows = Picked([.. Enumerable.Range(0, count)], along, ragged);
        Variable? idVariable = along.Where(CfNames.IsStation).MaxBy(id => id.Text("cf_role").Length > 0);
        string[]? ids = ragged?.Labels().First() ?? idVariable?.Labels();
        Position[]? positions = roles.PositionsInTime();
        StationPoint PointOf(int row) =>
            new(positions?.ElementAtOrDefault(row) ?? StationPoints.Unknown, ids?.ElementAtOrDefault(row) ?? "");
        StationSeries Reduced(int[] kept, string key, IReadOnlyList<string> warnings)
        {
            IReadOnlyList<Variable> reduced = kept.Length == count ? all : SelectedVariable.Of(all, dimension, dimension, kept);
            return new StationSeries(reduced.First(other => other.Name == variable.Name), reduced, key, warnings);
        }

        var points = new StationPoints(ids is null && positions is null ? [] : rows.Select(PointOf));
        if (options.Site is not { } site || !points.HasPositions)
        {
            return points.Ids.Count <= 1 ? [Reduced(rows, "", points.WarningOfSpread())] : throw new InputException(
                $"{CellText.Quote(variable.Name)} has {Numbers.Count(points.Ids.Count, "station")}: {CellText.List(points.Ids)}. "
                    + $"Pick one {CellText.Quote(ragged?.StationDimension ?? idVariable!.Name)} with {FileSetting.Where}"
                    + (points.HasPositions ? $", or give the site's position with {GridCell.Advice}." : "."),
                path);
        }

        string[]? times = null;
        IEnumerable<(StationPoint, string)> Observations() =>
            rows.Select(row => (PointOf(row), (times ??= roles.Time.Labels()).ElementAtOrDefault(row) ?? ""));
        return points.ByDistance(site, path)
            .TakeWhile((point, rank) => rank == 0 || GridCell.Objection(site, point.Position, cellKm: 0, extent: "") is null)
            .DistinctBy(point => points.Ids.Count > 1 ? point.Id : (object)point).Take(MostStationsTried)
            .Select(nearest =>
            {
                HashSet<StationPoint> station = points.StationAt(nearest, Observations);
                int[] kept = Array.FindAll(rows, row => station.Contains(PointOf(row)));
                return Reduced(kept, $"{kept[0]} {kept.Length}", points.WarningOfOthers(station));
            });
    }

    private int[] Picked(int[] rows, Variable[] along, RaggedArray? ragged)
    {
        foreach (Condition condition in options.Where)
        {
            bool IsNamed(string? name) => condition.Column.Equals(name, StringComparison.OrdinalIgnoreCase);
            string[][] labels = IsNamed(ragged?.StationDimension) ? [.. ragged!.Labels()]
                : [.. along.Where(other => IsNamed(other.Name)).Select(other => other.Labels())];
            if (labels.Length > 0)
            {
                rows = labels.Select(of => Array.FindAll(rows, row => CellText.Matches(of.ElementAtOrDefault(row), condition.Value)))
                    .FirstOrDefault(kept => kept.Length > 0)
                    ?? throw new InputException(condition.Unmet(labels[0].Where(label => label.Length > 0).Distinct()), path);
                Met.Add(condition);
            }
        }

        return rows;
    }
}
