namespace OffshoreOM.Site.NetCdf;

/// <summary>
/// Sorts values by their height where a level's height changes with time. In Copernicus Marine's buoy files a level is only a rank
/// among the sensors that report, so the waves move up a level whenever the anemometer is out.
/// </summary>
internal static class MovingLevels
{
    private const int MostHeights = 100;

    /// <summary>A sensor that was moved by less than this share of its height, or a metre, still gives one series.</summary>
    private const double SameSensorShare = 0.25;

    /// <summary>A series for each height.</summary>
    /// <param name="levels">Each level's values, and the height of each value.</param>
    /// <param name="rowOfTime">The first row that has the same time as a given row.</param>
    public static List<CellSeries> ByHeight(IReadOnlyList<(CellSeries Series, double[] HeightsM)> levels, Func<int, int> rowOfTime)
    {
        int rows = levels[0].Series.Values.Length;
        IEnumerable<(int Level, int Row, double HeightM)> observations =
            from row in Enumerable.Range(0, rows)
            from level in Enumerable.Range(0, levels.Count)
            where double.IsFinite(levels[level].Series.Values[row])
            select (level, row, levels[level].HeightsM[row]);
        CellSeries Empty(double heightM) =>
            new(double.IsNaN(heightM) ? null : heightM, [.. Enumerable.Repeat(double.NaN, rows)],
                levels[0].Series.Flags is null ? null : new string?[rows]);

        // The time at which most sensors report gives their usual heights.
        int fullest = observations.Where(seen => double.IsFinite(seen.HeightM)).CountBy(seen => rowOfTime(seen.Row))
            .DefaultIfEmpty().MaxBy(time => time.Value).Key;
        List<(int Level, CellSeries Series)> sensors =
        [
            .. observations.Where(seen => rowOfTime(seen.Row) == fullest && double.IsFinite(seen.HeightM)).DistinctBy(seen => seen.HeightM)
                .Select(seen => (seen.Level, Empty(seen.HeightM))),
        ];
        foreach ((int level, int row, double heightM) in observations)
        {
            int target = rowOfTime(row);
            CellSeries? sensor = Likeliest(sensors, level, heightM, target);
            if (sensor is null)
            {
                sensors.Add(sensors.Count < MostHeights ? (level, sensor = Empty(heightM))
                    : throw new NotSupportedException($"one series at more than {MostHeights} heights"));
            }

            // A second value for one time and height stays in its own row, and is judged like any repeated time.
            target = double.IsNaN(sensor.Values[target]) ? target : row;
            sensor.Values[target] = levels[level].Series.Values[row];
            sensor.Flags?[target] = levels[level].Series.Flags![row];
        }

        return sensors.Count == 0 ? [levels[0].Series] : sensors.ConvertAll(sensor => sensor.Series);
    }

    /// <summary>
    /// The sensor at exactly this height; else the level's usual one, as a model's levels rise and fall; else the nearest.
    /// </summary>
    private static CellSeries? Likeliest(List<(int Level, CellSeries Series)> sensors, int level, double heightM, int row)
    {
        (CellSeries? best, double bestRank) = (null, double.MaxValue);
        foreach ((int usualLevel, CellSeries series) in sensors)
        {
            double apartM = Math.Abs(series.HeightM - heightM ?? double.NaN);
            bool isNear = apartM <= Math.Max(1, SameSensorShare * Math.Abs(heightM));
            double rank = apartM == 0 ? -2
                : !double.IsNaN(series.Values[row]) ? double.MaxValue
                : usualLevel == level && (isNear || double.IsNaN(heightM)) ? -1
                : isNear ? apartM
                : double.MaxValue;
            (best, bestRank) = rank < bestRank ? (series, rank) : (best, bestRank);
        }

        return best;
    }
}
