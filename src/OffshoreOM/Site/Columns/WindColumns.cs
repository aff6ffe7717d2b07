using OffshoreOM.Site.Tables;

namespace OffshoreOM.Site.Columns;

/// <summary>Where a table has its wind: in a column of speeds, or in an eastward and a northward component.</summary>
/// <param name="Label">The words that may hold the unit and the height.</param>
internal sealed record WindColumns(Column First, Column? Northward, string Label)
{
    public double? HeightM { get; } = ColumnNames.HeightM(Label);

    public string Name => Northward is null ? First.Name : $"{First.Name}, {Northward.Name}";

    /// <summary>The wind that the user named: one column, or two components parted by a comma.</summary>
    public static WindColumns Named(Table table, string name)
    {
        if (name.Split(',') is [var eastward, var northward]
            && !table.Columns.Any(column => column.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)))
        {
            return Of(table, table.Named(eastward, FileSetting.WindColumn), table.Named(northward, FileSetting.WindColumn));
        }

        Column named = table.Named(name, FileSetting.WindColumn);
        return Pairs(table).FirstOrDefault(pair => pair.Has(named)) ?? Of(table, named);
    }

    /// <summary>The wind nearest to a height. Of two equally near the higher is taken, and speeds go before components.</summary>
    public static WindColumns Nearest(Table table, double heightM)
    {
        WindColumns[] pairs = [.. Pairs(table)];

        // A single letter is a speed only with a unit of speed, which may stand below it.
        NameMatch AsSpeed(Column column) =>
            ColumnNames.WindSpeed(column.Name.Length == 1 ? column.Label : ColumnChoice.Meaning(table, column));
        Column[] speeds = ColumnChoice.Likeliest(table, column => pairs.Any(pair => pair.Has(column)) ? NameMatch.None : AsSpeed(column));
        WindColumns[] candidates = [.. speeds.Select(column => Of(table, column))];
        if (candidates.All(speed => speed.HeightM is not null))
        {
            candidates =
            [
                .. candidates,
                .. pairs.Where(pair =>
                    candidates.Length == 0 || (pair.HeightM is not null && candidates.All(speed => speed.HeightM != pair.HeightM))),
            ];
        }

        if (candidates.Length == 0)
        {
            throw table.Fault(
                $"No column of wind speeds was found among {Table.List(table.Columns)}. "
                    + $"Name it with {FileSetting.WindColumn}, or add one: waves alone are not enough.");
        }

        if (candidates.All(candidate => candidate.HeightM is not null))
        {
            double? nearest = candidates.MinBy(candidate => (Math.Abs(candidate.HeightM!.Value - heightM), -candidate.HeightM))!.HeightM;
            candidates = Array.FindAll(candidates, candidate => candidate.HeightM == nearest);
        }

        return candidates is [var only]
            ? only
            : throw ColumnChoice.Ambiguous(
                table, candidates.Select(candidate => candidate.First), "the wind speed", FileSetting.WindColumn);
    }

    private bool Has(Column column) => column == First || column == Northward;

    private static WindColumns Of(Table table, Column first, Column? northward = null) =>
        new(first, northward, table.HasHeader ? $"{ColumnChoice.Meaning(table, first)} {first.Below}" : "");

    private static IEnumerable<WindColumns> Pairs(Table table) =>
        from eastward in table.Columns
        where ColumnNames.WindComponent(eastward.Name) == 'u'
        let northward = table.Columns.FirstOrDefault(column =>
            ColumnNames.WindComponent(column.Name) == 'v' && ColumnNames.HeightM(column.Label) == ColumnNames.HeightM(eastward.Label))
        where northward is not null
        select Of(table, eastward, northward);
}
