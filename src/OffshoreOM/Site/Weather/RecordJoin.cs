using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Studies;
using OffshoreOM.Tables;
using static System.FormattableString;

namespace OffshoreOM.Site.Weather;

/// <summary>Joins the parts of a record by time: years one after another, wind and waves apart, or the wind's components apart.</summary>
/// <param name="path">For faults of the whole.</param>
internal sealed class RecordJoin(string path, WeatherOptions options, List<string> warnings)
{
    /// <summary>Fewer rows than this do not show a step of their own.</summary>
    private const int FewestRowsForStep = 24;

    /// <summary>Of two equally near, the higher.</summary>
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
                IsReadAnew = only.IsReadAnew,
                WasMisread = only.WasMisread,
                OffsetMinutes = only.OffsetMinutes,
            };
        }

        parts = InOneZone(parts);
        Tell(parts);
        List<Piece> winds = AtOneHeight(Pieces(parts, part => part.Wind));
        return new WeatherRecord(
            path,
            Formats(parts),
            string.Join(" and ", parts.Select(part => part.TimeDescription).Distinct()),
            Chain(Speeds(winds)),
            Chain(Pieces(parts, part => part.Wave)),
            winds.Select(piece => piece.Part.Columns.HeightM).FirstOrDefault(height => height is not null),
            [.. warnings.Distinct()])
        {
            WhyNoWind = whyNoWind,
            IsReadAnew = true,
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

    /// <summary>One quantity's series in order of time, without the summaries that an archive has beside them.</summary>
    private static List<Piece> Pieces(List<RecordPart> parts, Func<RecordPart, Series?> quantity)
    {
        List<Piece> pieces = [.. parts.Where(part => quantity(part) is not null).Select(part => new Piece(part, quantity(part)!))
            .OrderBy(piece => piece.First)];
        return pieces.FindAll(piece => !piece.Part.IsMinor
            || !pieces.Exists(other => !other.Part.IsMinor && 2L * other.Overlap(piece) > piece.Last - piece.First));
    }

    /// <summary>Like the rows of one file, parts with offsets go to the smallest, and those without are taken as they stand.</summary>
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

    /// <summary>Hundreds of files may each have the same to tell, with other figures.</summary>
    private void Tell(List<RecordPart> parts) => warnings.AddRange(parts
        .SelectMany(part => part.Warnings, (part, warning) => (part.Name, Text: warning))
        .GroupBy(warning => string.Concat(warning.Text.Where(char.IsLetter)))
        .Select(alike => $"{alike.First().Name}: {alike.First().Text}"
            + (alike.Count() > 1 ? $" Likewise in {Numbers.Count(alike.Count() - 1, "more file")}." : "")));

    /// <summary>Files of one period at several heights are a choice. Periods at different heights cannot be one record.</summary>
    private List<Piece> AtOneHeight(List<Piece> winds)
    {
        const int Slack = 31 * Stamp.MinutesPerDay;
        double? heightM = NearestHeightM(winds.Select(piece => piece.HeightM), options);
        List<Piece> kept = winds.FindAll(piece => piece.HeightM is null || piece.HeightM == heightM);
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

    private List<Piece> Speeds(List<Piece> winds)
    {
        List<Piece> Of(char? component) => winds.FindAll(piece => piece.Part.Columns.Wind!.LoneComponent == component);
        (Series? eastward, Series? northward) = (Chain(Of('u')), Chain(Of('v')));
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
                new Piece(Of('u')[0].Part, eastward with { Column = $"{eastward.Column}, {northward.Column}", Values = speeds })]
            : throw new InputException(
                $"The wind's components have no time in common: one runs {eastward.Period}, the other {northward.Period}.", path);
    }

    private Series? Chain(List<Piece> pieces)
    {
        if (pieces.Count == 0)
        {
            return null;
        }

        string advice = pieces[0].Part.RepeatAdvice;
        (Piece First, Piece Second) pair = pieces.Zip(pieces.Skip(1)).DefaultIfEmpty().MaxBy(next => next.First?.Overlap(next.Second));
        if (pair.First?.Overlap(pair.Second) > 0)
        {
            string both = $"{pair.First.Part.Name} and {pair.Second.Part.Name} both have "
                + $"{CellText.Quote(pair.First.Series.Column)} or the like for one period";
            advice = $"{both}. Leave one out, or name the column to use with {FileSetting.WindColumn} or {FileSetting.WaveColumn}.";
            warnings.AddRange(pair.First.Overlap(pair.Second) > Stamp.MinutesPerDay ? [$"{both}, and are averaged there."] : []);
        }

        Series[] all = [.. pieces.Select(piece => piece.Series)];
        int[] minutes = [.. all.SelectMany(series => series.Minutes)];
        double[] values = [.. all.SelectMany(series => series.Values)];
        TimeSpan step = RowOrder.Arrange(path, minutes, [values], advice, warnings);
        RowOrder.CheckStep(path, step, pieces[0].Part.HasAmbiguousDates);

        // A record is as coarse as its coarsest years.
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

    private sealed record Piece(RecordPart Part, Series Series)
    {
        public int First { get; } = Series.Minutes.Min();

        public int Last { get; } = Series.Minutes.Max();

        /// <summary>As the file states it.</summary>
        public double? HeightM => Part.Columns.StatedHeightM;

        /// <summary>In minutes; negative where there is a gap between the two.</summary>
        public int Overlap(Piece other) => Math.Min(Last, other.Last) - Math.Max(First, other.First);
    }
}
