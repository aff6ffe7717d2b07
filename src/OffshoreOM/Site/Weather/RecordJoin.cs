using OffshoreOM.Site.Dates;
using OffshoreOM.Studies;
using OffshoreOM.Tables;
using static System.FormattableString;

namespace OffshoreOM.Site.Weather;

/// <summary>Joins the parts of a record by time: years one after another, wind and waves apart, or the wind's components apart.</summary>
/// <param name="path">Names the record in messages that concern no single file.</param>
internal sealed class RecordJoin(string path, WeatherOptions options, List<string> warnings)
{
    /// <summary>A file with fewer rows than this is too short to show its step.</summary>
    private const int FewestRowsForStep = 24;

    /// <summary>The height nearest to the wanted one. If two are equally near, it is the higher.</summary>
    public static double? NearestHeightM(IEnumerable<double?> heightsM, WeatherOptions options) =>
        heightsM.Where(height => height is not null).MinBy(height => (Math.Abs(height!.Value - options.WantedHeightM), -height));

    public WeatherRecord Join(List<RecordPart> parts)
    {
        string? whyNoWind = parts.Exists(part => part.Wind is not null) ? null : parts[0].Source.WhyNoWind;
        if (parts is [{ Columns.Wind: not { LoneComponent: not null } } only])
        {
            warnings.AddRange(only.Warnings);
            Series[] both = [.. new[] { only.Wind, only.Wave }.OfType<Series>()];
            TimeSpan step =
                RowOrder.Arrange(only.Table.Path, both[0].Minutes, [.. both.Select(series => series.Values)], only.RepeatAdvice, warnings);
            RowOrder.CheckStep(only.Table.Path, step, only.HasAmbiguousDates);
            Series? Stepped(Series? series) => series is null ? null : series with { Step = step };
            return new WeatherRecord(
                path, only.Table.Dialect.Description, only.TimeDescription, Stepped(only.Wind), Stepped(only.Wave), only.Columns.HeightM,
                warnings)
            {
                WhyNoWind = whyNoWind,
                WasReadDifferently = only.WasReadDifferently,
                WasMisread = only.WasMisread,
                OffsetMinutes = only.OffsetMinutes,
            };
        }

        parts = InOneZone(parts);
        PassOnWarnings(parts);
        List<FileSeries> winds = AtOneHeight(SeriesOf(parts, part => part.Wind));
        return new WeatherRecord(
            path,
            Formats(parts),
            string.Join(" and ", parts.Select(part => part.TimeDescription).Distinct()),
            Concatenate(Speeds(winds)),
            Concatenate(SeriesOf(parts, part => part.Wave)),
            winds.Select(piece => piece.Part.Columns.HeightM).FirstOrDefault(height => height is not null),
            [.. warnings.Distinct()])
        {
            WhyNoWind = whyNoWind,
            WasReadDifferently = true,
            WasMisread = parts.Exists(part => part.WasMisread),
            OffsetMinutes = parts.Min(part => part.OffsetMinutes),
        };
    }

    private static string Formats(List<RecordPart> parts)
    {
        string[] formats = [.. parts.Select(part => part.Table.Dialect.Description).Distinct()];
        int files = parts.DistinctBy(part => part.Table.Path).Count();
        return (files > 1 ? $"{Numbers.Count(files, "file")} joined by time: " : "") + string.Join("; ", formats.Take(3))
            + (formats.Length > 3 ? "; ..." : "");
    }

    /// <summary>
    /// Each file's series of one quantity, in order of time. Small files of an archive that repeat a large one's period are summaries, and
    /// are left out.
    /// </summary>
    private static List<FileSeries> SeriesOf(List<RecordPart> parts, Func<RecordPart, Series?> quantity)
    {
        List<FileSeries> pieces = [.. parts.Where(part => quantity(part) is not null).Select(part => new FileSeries(part, quantity(part)!))
            .OrderBy(piece => piece.First)];
        return pieces.FindAll(piece => !piece.Part.IsMinor
            || !pieces.Exists(other => !other.Part.IsMinor && 2L * other.Overlap(piece) > piece.Last - piece.First));
    }

    /// <summary>
    /// Moves all parts that state an offset from UTC to the smallest of those offsets. Parts that state none are taken to be on that
    /// clock.
    /// </summary>
    private List<RecordPart> InOneZone(List<RecordPart> parts)
    {
        int? offset = parts.Min(part => part.OffsetMinutes);
        if (offset is not (null or 0) && parts.Find(part => part.OffsetMinutes is null) is { } local)
        {
            warnings.Add($"{local.Name} states no time zone, and is taken to be in {Stamp.Zone(offset.Value)} like the others.");
        }

        return parts.ConvertAll(part =>
        {
            int shift = offset - part.OffsetMinutes ?? 0;
            Series? Shifted(Series? series) =>
                series is null ? null : series with { Minutes = Array.ConvertAll(series.Minutes, time => time + shift) };
            return shift == 0 ? part : part with
            {
                Wind = Shifted(part.Wind),
                Wave = Shifted(part.Wave),
                TimeDescription = $"{part.TimeDescription}, moved to {Stamp.Zone(offset!.Value)}",
            };
        });
    }

    /// <summary>
    /// Passes on the parts' warnings. Those that differ only in their figures are given once, since there may be hundreds of files.
    /// </summary>
    private void PassOnWarnings(List<RecordPart> parts) => warnings.AddRange(parts
        .SelectMany(part => part.Warnings, (part, warning) => (part.Name, Text: warning))
        .GroupBy(warning => string.Concat(warning.Text.Where(char.IsLetter)))
        .Select(alike => $"{alike.First().Name}: {alike.First().Text}"
            + (alike.Count() > 1 ? $" Likewise in {Numbers.Count(alike.Count() - 1, "more file")}." : "")));

    /// <summary>
    /// Keeps the files at the height nearest to the hub. If other periods exist only at other heights, the record is refused.
    /// </summary>
    private List<FileSeries> AtOneHeight(List<FileSeries> winds)
    {
        const int Slack = 31 * Stamp.MinutesPerDay;
        double? heightM = NearestHeightM(winds.Select(piece => piece.HeightM), options);
        List<FileSeries> kept = winds.FindAll(piece => piece.HeightM is null || piece.HeightM == heightM);
        if (winds.Except(kept).FirstOrDefault(piece => !kept.Exists(other => other.Overlap(piece) >= 0)
            || piece.First < kept[0].First - Slack || piece.Last > kept.Max(other => other.Last) + Slack) is { } odd)
        {
            throw new InputException(
                Invariant($"The wind is at {odd.HeightM:0.#} m in {odd.Part.Name}, {odd.Series.Period}, but at {heightM:0.#} m in ")
                    + $"{kept.Find(piece => piece.HeightM == heightM)!.Part.Name}. "
                    + $"Name a height that all files have with {FileSetting.Height}, or leave one out.",
                path);
        }

        if (heightM is not null && options.HeightM is null && kept.Find(piece => piece.HeightM is null) is { } unstated)
        {
            warnings.Add(Invariant($"{unstated.Part.Name} states no height, and is taken to be at {heightM:0.#} m like the others."));
        }

        return kept;
    }

    private List<FileSeries> Speeds(List<FileSeries> winds)
    {
        List<FileSeries> Of(char? component) => winds.FindAll(piece => piece.Part.Columns.Wind!.LoneComponent == component);
        (Series? eastward, Series? northward) = (Concatenate(Of('u')), Concatenate(Of('v')));
        if (eastward is null || northward is null)
        {
            return (eastward ?? northward) is { } lone
                ? throw new InputException($"No file has the other component of {CellText.Quote(lone.Column)} at the same height.", path)
                : winds;
        }

        Dictionary<int, double> northwardAt = northward.Minutes.Zip(northward.Values).DistinctBy(row => row.First).ToDictionary();
        double[] speeds = [.. eastward.Values.Zip(
            eastward.Minutes, (u, time) => WeatherReader.Speed(u, northwardAt.GetValueOrDefault(time, double.NaN)))];
        return speeds.Any(double.IsFinite)
            ? [.. Of(null),
                new FileSeries(Of('u')[0].Part, eastward with { Column = $"{eastward.Column}, {northward.Column}", Values = speeds })]
            : throw new InputException(
                $"The wind's components have no time in common: one runs {eastward.Period}, the other {northward.Period}.", path);
    }

    private Series? Concatenate(List<FileSeries> pieces)
    {
        if (pieces.Count == 0)
        {
            return null;
        }

        string advice = pieces[0].Part.RepeatAdvice;
        (FileSeries First, FileSeries Second) pair =
            pieces.Zip(pieces.Skip(1)).DefaultIfEmpty().MaxBy(next => next.First?.Overlap(next.Second));
        if (pair.First?.Overlap(pair.Second) > 0)
        {
            string both = $"{pair.First.Part.Name} and {pair.Second.Part.Name} both have "
                + $"{CellText.Quote(pair.First.Series.Column)} or the like for one period";
            advice = $"{both}. Leave one out, or name the column to use with {FileSetting.WindColumn} or {FileSetting.WaveColumn}.";
            warnings.AddRange(pair.First.Overlap(pair.Second) > Stamp.MinutesPerDay ? [$"{both}, and are averaged there."] : []);
        }

        WarnOfStations(pieces);
        Series[] all = [.. pieces.Select(piece => piece.Series)];
        int[] minutes = [.. all.SelectMany(series => series.Minutes)];
        double[] values = [.. all.SelectMany(series => series.Values)];
        TimeSpan step = RowOrder.Arrange(path, minutes, [values], advice, warnings);
        RowOrder.CheckStep(path, step, pieces[0].Part.HasAmbiguousDates);

        // The record's step is the longest step of any of its files.
        IEnumerable<TimeSpan> steps = all.Where(series => series.Minutes.Length >= FewestRowsForStep)
            .Select(series => RowOrder.UsualStep([.. series.Minutes.Order()]) ?? step).Where(own => own <= TimeSpan.FromDays(1));
        string Each(Func<Series, string> text) => string.Join(" and ", all.Select(text).Distinct());
        return new Series(Each(series => series.Column), Each(series => series.Unit), minutes, values)
        {
            Step = steps.Append(step).Max(),
            IsUnitAssumed = all.Any(series => series.IsUnitAssumed),
            Cells = [.. all.SelectMany(series => series.Cells).Distinct()],
        };
    }

    /// <summary>A pattern of file names easily takes in another station's files.</summary>
    private void WarnOfStations(List<FileSeries> pieces)
    {
        // The grids of two weather models may put their nearest cells this far apart.
        const double FarthestCellsKm = 50;
        FileSeries first = pieces[0];
        bool IsElsewhere(FileSeries other) =>
            (first.Part.Station is { } name && other.Part.Station is { } otherName && !CellText.Matches(name, otherName))
            || (first.Series.Cells is [var cell] && other.Series.Cells is [var otherCell]
                && cell.Position.DistanceKm(otherCell.Position) > FarthestCellsKm);
        if (pieces.Find(IsElsewhere) is { } elsewhere)
        {
            warnings.Add(
                $"{first.Part.Name} and {elsewhere.Part.Name} come from different stations, and are joined into one record. "
                    + "Leave one out if that is not meant.");
        }
    }

    private sealed record FileSeries(RecordPart Part, Series Series)
    {
        public int First { get; } = Series.Minutes.Min();

        public int Last { get; } = Series.Minutes.Max();

        /// <summary>As the file states it.</summary>
        public double? HeightM => Part.Columns.StatedHeightM;

        /// <summary>In minutes; negative where there is a gap between the two.</summary>
        public int Overlap(FileSeries other) => Math.Min(Last, other.Last) - Math.Max(First, other.First);
    }
}
