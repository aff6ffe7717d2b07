using OffshoreOM.Tables;

namespace OffshoreOM.Site.Columns;

/// <summary>Where a table has its wind: in a column of speeds, or in an eastward and a northward component.</summary>
/// <param name="Label">The words that may hold the unit and the height.</param>
internal sealed record WindColumns(TableColumn First, TableColumn? Northward, string Label)
{
    public double? HeightM { get; } = (First.Level is > 0 and <= 1000 ? First.Level : null)
        ?? ColumnNames.HeightM(Label) ?? ColumnNames.HeightM(First.Comment);

    /// <summary>'u' or 'v' where the other component is in another file.</summary>
    public char? LoneComponent { get; init; }

    /// <summary>A column that would have been taken, had it held any values.</summary>
    public TableColumn? PassedOver { get; init; }

    /// <summary>The other winds, where this one was taken for being at exactly the wanted height, and some of those state none.</summary>
    public IReadOnlyList<TableColumn> Rivals { get; init; } = [];

    public string Name => Northward is null ? First.Name : $"{First.Name}, {Northward.Name}";

    /// <summary>
    /// The wind that the user named: one column, or two components parted by a comma. If several heights have that name, the nearest is
    /// taken.
    /// </summary>
    public static WindColumns Named(FileTable table, string name, double heightM)
    {
        TableColumn Pick(string name)
        {
            WindColumns[] levels = [.. table.Called(name).Select(column => Of(table, column))];
            return levels.Length > 1 && levels.All(level => level.HeightM is not null) && NearestOf(levels, heightM) is [var only]
                ? only.First
                : table.Named(name, FileSetting.WindColumn);
        }

        if (table.NamesIn(name) is [var eastward, var northward])
        {
            return Of(table, Pick(eastward), Pick(northward));
        }

        TableColumn named = Pick(name);
        return Pairs(table, table.Columns).FirstOrDefault(pair => pair.Has(named)) ?? Of(table, named);
    }

    /// <summary>
    /// The wind with values that is nearest to a height; null if there is none.
    /// If two are equally near, the higher is taken. A column of speeds is preferred to a pair of components.
    /// </summary>
    public static WindColumns? Nearest(FileTable table, double heightM)
    {
        List<TableColumn> empty = [];
        while (NearestOf(Candidates(table, [.. table.Columns.Except(empty)]), heightM) is { Length: > 0 } candidates)
        {
            int emptyBefore = empty.Count;
            empty.AddRange(candidates.Select(wind => wind.First).Where(column => !ColumnContent.HasValues(table, column)));
            if (empty.Count == emptyBefore)
            {
                WindColumns[] exact = candidates.Length == 1 ? candidates : Array.FindAll(candidates, wind => wind.HeightM == heightM);
                return exact is [var only]
                    ? only with { PassedOver = empty.FirstOrDefault(), Rivals = [.. candidates.Except(exact).Select(wind => wind.First)] }
                    : throw ColumnChoice.Ambiguous(table, candidates.Select(wind => wind.First), "the wind speed", FileSetting.WindColumn);
            }
        }

        return null;
    }

    /// <summary>The component nearest to a height, in a table that lacks its partner; null if there is none.</summary>
    public static WindColumns? Lone(FileTable table, double heightM, string? named) => Pairs(table, table.Columns).Any() ? null : NearestOf(
        [
            .. (named is null ? table.Columns : table.NamesIn(named).SelectMany(table.Called))
                .Select(column => Of(table, column) with { LoneComponent = ColumnNames.WindComponent(column.Meaning) })
                .Where(wind => wind.LoneComponent is not null),
        ],
        heightM).FirstOrDefault();

    public static string WhyNone(FileTable table) => Candidates(table, table.Columns) is [var empty, ..]
        ? $"Column {empty.First} holds no wind speeds. Name another with {FileSetting.WindColumn}."
        : $"No column of wind speeds was found among {FileTable.List(table.Columns)}. Name it with {FileSetting.WindColumn}.";

    private static WindColumns[] Candidates(FileTable table, IReadOnlyList<TableColumn> columns)
    {
        WindColumns[] pairs = [.. Pairs(table, columns)];
        NameMatch AsSpeed(TableColumn column)
        {
            // A single letter is a speed only with a unit of speed, which may stand below it.
            NameMatch match = ColumnNames.WindSpeed(column.Meaning.Length == 1 ? column.Label : ColumnChoice.Meaning(table, column));
            return match == NameMatch.None || !columns.Contains(column) || pairs.Any(pair => pair.Has(column))
                || ColumnChoice.IsRemark(table, column)
                || (ColumnNames.MayBeUpward(column.Name)
                    && (ColumnContent.IsSigned(table, column) || pairs.Any(pair => IsThirdOf(table, pair, column))))
                ? NameMatch.None
                : match;
        }

        WindColumns[] speeds = [.. ColumnChoice.Likeliest(table, AsSpeed).Select(column => Of(table, column))];
        return speeds.Any(speed => speed.HeightM is null) ? speeds :
        [
            .. speeds,
            .. pairs.Where(pair => speeds.Length == 0 || (pair.HeightM is not null && speeds.All(speed => speed.HeightM != pair.HeightM))),
        ];
    }

    /// <summary>Beside u and v, a w that is far weaker than they are is the upward wind.</summary>
    private static bool IsThirdOf(FileTable table, WindColumns pair, TableColumn column)
    {
        double Size(TableColumn of) =>
            ColumnContent.Numbers(table, of).Select(Math.Abs).Where(size => size < 99).DefaultIfEmpty().Average();
        return Size(column) < (Size(pair.First) + Size(pair.Northward!)) / 4;
    }

    private static WindColumns[] NearestOf(WindColumns[] candidates, double heightM)
    {
        if (candidates.Length == 0 || candidates.Any(candidate => candidate.HeightM is null))
        {
            return candidates;
        }

        double? nearest = candidates.MinBy(candidate => (Math.Abs(candidate.HeightM!.Value - heightM), -candidate.HeightM))!.HeightM;
        return Array.FindAll(candidates, candidate => candidate.HeightM == nearest);
    }

    private static WindColumns Of(FileTable table, TableColumn first, TableColumn? northward = null) => new(
        first,
        northward,
        !table.HasHeader ? "" : ColumnNames.IsJustValue(first.Name) ? $"{ColumnChoice.Meaning(table, first)} {first.Below}" : first.Label);

    private static IEnumerable<WindColumns> Pairs(FileTable table, IReadOnlyList<TableColumn> columns) =>
        from eastward in columns
        where ColumnNames.WindComponent(eastward.Meaning) == 'u'
        let northward = columns.FirstOrDefault(column =>
            ColumnNames.WindComponent(column.Meaning) == 'v' && Of(table, column).HeightM == Of(table, eastward).HeightM)
        where northward is not null
        select Of(table, eastward, northward);

    private bool Has(TableColumn column) => column == First || column == Northward;
}
