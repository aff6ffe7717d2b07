using System.Text.RegularExpressions;
using OffshoreOM.Basics;
using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Power.Layouts;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;
using OffshoreOM.Tables;
using static System.FormattableString;

namespace OffshoreOM.Site.Power;

/// <summary>
/// Picks the one curve to read from a table that may hold several, by turbine or by air density, side by side or in turn.
/// </summary>
internal sealed partial class CurveColumns
{
    private readonly CurveOptions options;
    private readonly List<string> warnings;
    private bool isNameUsed;

    public CurveColumns(CurveTable source, CurveOptions options, List<string> warnings)
    {
        (Table, this.options, this.warnings) = (source.Table, options, warnings);
        Wind = source.Wind ?? FindWind();
        PickRowsByConditions();
        PickRowsByName();
        PickRowsByDensity();
        RefuseStackedCurves();
        Power = options.PowerColumn is { } named ? Table.Named(named, FileSetting.PowerColumn) : FindPower(source.IsLibrary);
        if (options.Name is not null && !isNameUsed)
        {
            warnings.Add($"The file holds one turbine, so {FileSetting.TurbineName} has no effect.");
        }
    }

    /// <summary>With only the rows of the curve.</summary>
    public FileTable Table { get; private set; }

    public TableColumn Wind { get; }

    public TableColumn Power { get; }

    public bool UsesAirDensity { get; private set; }

    public static NameMatch Speed(string name) =>
        name is "v" or "V" or "u" or "U" || Units.Speed.Named(name.Trim('[', ']', '(', ')')) is not null
            ? NameMatch.Possible
            : ColumnNames.WindSpeed(name);

    /// <summary>The "8 MW" in a turbine's name is no unit of its column.</summary>
    public static string WithoutRating(string words) => Rating().Replace(words, " ");

    private TableColumn FindWind()
    {
        if (options.WindColumn is { } named)
        {
            return Table.Named(named, FileSetting.CurveWindColumn);
        }

        // A turbine's name may have "wind" in it.
        TableColumn[] likeliest = ColumnChoice.Likeliest(Table, column => Speed(column.Name));
        TableColumn? byShape = CurveShape.Speeds(Table);
        return likeliest switch
        {
            [var only] when byShape is null || Speed(only.Name) == NameMatch.Usual
                || ColumnContent.Numbers(Table, only).All(speed => speed <= 4 * CurveReader.MaxWindMps) => only,
            [_, _, ..] when byShape is null || likeliest.Count(column => Speed(column.Name) == NameMatch.Usual) > 1 =>
                throw ColumnChoice.Ambiguous(Table, likeliest, "the wind speed", FileSetting.CurveWindColumn),
            _ => byShape ?? (Table.HasHeader ? OfTwo(0, Units.Speed) : Table.Columns[0])
                ?? throw NotFound("the wind speed", FileSetting.CurveWindColumn),
        };
    }

    private TableColumn FindPower(bool isLibrary)
    {
        TableColumn[] others = [.. Table.Columns.Where(column => column != Wind && ColumnContent.Numbers(Table, column).Length > 0)];
        TableColumn[] ByName(Func<string, string> words) => ColumnChoice.Likeliest(
            Table, column => others.Contains(column) ? ColumnNames.Power(words(column.Name)) : NameMatch.None);
        if (options.Name is { } name && !isNameUsed
            && Array.FindAll(others, column => CellText.Matches(column.Name, name)) is [_, ..] called)
        {
            isNameUsed = true;
            return OneOf(called);
        }

        TableColumn[] candidates = isLibrary ? others : ByName(WithoutRating);

        // A library's columns are named after turbines, some of which have "power" in their names.
        bool IsSurelyPower(TableColumn column) =>
            ColumnNames.IsPlainPower(WithoutRating(column.Name)) || Units.Power.In(WithoutRating(column.Label)) is not null;
        if (Table.HasHeader && candidates.Length > 0 && !candidates.Any(IsSurelyPower))
        {
            candidates = Array.FindAll(others, column => candidates.Contains(column)
                || (CurveShape.RisesLikePower(Table, Wind, column) && CurveShape.StaysHigh(Table, Wind, column)
                    && ColumnContent.Numbers(Table, column).Max() / ColumnContent.Numbers(Table, candidates[0]).Max() is > 0.05 and < 20));
        }

        if (candidates.Length == 0)
        {
            TableColumn[] rising = Array.FindAll(others, column => CurveShape.RisesLikePower(Table, Wind, column));
            TableColumn[] staying = Array.FindAll(rising, column => CurveShape.StaysHigh(Table, Wind, column));
            candidates = rising.Length == 0 ? ByName(words => words) : staying.Length > 0 && !Table.HasHeader ? staying : rising;
        }

        return candidates.Length > 0 ? OneOf(candidates) : OfTwo(1, Units.Power) ?? throw NoPower();
    }

    private TableColumn OneOf(TableColumn[] candidates)
    {
        double?[] densities = [.. candidates.Select(DensityOf)];
        if (candidates.Length > 1 && densities.All(density => density is not null) && densities.Distinct().Count() == densities.Length)
        {
            return candidates[Array.IndexOf(densities, NearestDensity([.. densities.OfType<double>()]))];
        }

        return candidates is [var only] ? only
            : !Table.HasHeader || (options.Name is null && candidates.All(column => ColumnNames.Power(column.Name) == NameMatch.Usual))
                ? throw ColumnChoice.Ambiguous(Table, candidates, "the power", FileSetting.PowerColumn)
            : throw WhichTurbine([.. candidates.Select(column => column.Name)]);
    }

    /// <summary>
    /// In a table of two columns, the first is the wind and the second the power, if their units fit or there is no header.
    /// </summary>
    private TableColumn? OfTwo(int place, Units units) =>
        Table.Columns.Count == 2 && (!Table.HasHeader || units.In(Table.Columns[place].Label) is not null) ? Table.Columns[place] : null;

    private void PickRowsByConditions()
    {
        foreach (Condition condition in options.Where)
        {
            TableColumn column = Table.Named(condition.Column, FileSetting.CurveWhere);
            Table = Table.Where((column, condition.Value)) is { Sample.Count: > 0 } picked ? picked
                : throw Table.Fault(condition.Unmet(Table.ValuesOf(column), FileSetting.CurveWhere));
        }
    }

    /// <summary>Curves for several conditions, one below the other, are told apart by a column that stays level along each curve.</summary>
    private void RefuseStackedCurves()
    {
        if (!HoldsSeveralCurves())
        {
            return;
        }

        string[][] rows = [.. Table.Rows().Where(row => CellText.TryNumber(row[Wind.Index], out _)).Select(row => row.ToArray())];
        int speeds = rows.DistinctBy(row => row[Wind.Index]).Count();
        bool TellsCurvesApart(TableColumn column) => column != Wind && ColumnNames.Power(column.Name) == NameMatch.None
            && rows.GroupBy(row => row.ElementAtOrDefault(column.Index)).ToArray() is { Length: > 1 } groups
            && groups.All(group => 2 * group.DistinctBy(row => row[Wind.Index]).Count() > speeds);
        if (Table.Columns.Where(TellsCurvesApart).ToArray() is [_, ..] keys && keys.Length + 1 < Table.Columns.Count)
        {
            throw Table.Fault(
                "The file holds a curve for each "
                    + string.Join(" and ", keys.Select(key => $"{key} ({CellText.List(Table.ValuesOf(key))})"))
                    + $". Pick one with {FileSetting.CurveWhere}.");
        }
    }

    private void PickRowsByName()
    {
        TableColumn[] labels = [.. Table.Columns.Where(
            column => column != Wind && (ColumnNames.IsTurbine(column.Name) || ColumnContent.Numbers(Table, column).Length == 0))];
        if (options.Name is { } name
            && Array.Find(labels, column => Table.ValuesOf(column).Any(value => CellText.Matches(value, name))) is { } label)
        {
            (Table, isNameUsed) = (Table.Where((label, name)), true);
        }
        else if (HoldsSeveralCurves() && labels.OrderBy(column => !ColumnNames.IsTurbine(column.Name))
            .Select(column => Table.ValuesOf(column).ToArray()).FirstOrDefault(values => values.Length > 1) is { } names)
        {
            throw WhichTurbine(names);
        }
    }

    private void PickRowsByDensity()
    {
        if (Table.Columns.FirstOrDefault(column => ColumnNames.IsDensity(column.Name) && DensityOf(column) is null) is { } density
            && HoldsSeveralCurves())
        {
            double[] densities =
                [.. Table.ValuesOf(density).Select(cell => CellText.TryNumber(cell, out double number) ? number : 0).Where(IsDensity)];
            Table = densities.Length > 1 ? Table.Where((density, CellText.Of(NearestDensity(densities)))) : Table;
        }
    }

    /// <summary>Whether the speeds start again, or repeat more often than one curve needs for its jumps at cut-in and cut-out.</summary>
    private bool HoldsSeveralCurves()
    {
        double[] speeds =
            [.. Table.Rows().Select(row => CellText.TryNumber(row[Wind.Index], out double speed) ? speed : -1).Where(speed => speed >= 0)];
        int repeats = speeds.Length - speeds.Distinct().Count();
        return repeats > 2 || ((repeats > 0 || Table.Columns.Any(column => ColumnNames.IsTurbine(column.Name)))
            && !speeds.SequenceEqual(speeds.Order()) && !speeds.SequenceEqual(speeds.OrderDescending()));
    }

    private double NearestDensity(double[] densities)
    {
        double nearest = densities.MinBy(density => Math.Abs(density - options.AirDensityKgPerM3));
        UsesAirDensity = true;
        warnings.Add(
            Invariant(
                $"Of the file's {densities.Length} air densities, {nearest} kg/m3 is used, as the nearest to {options.AirDensityKgPerM3}. ")
                + $"{FileSetting.AirDensity} picks another.");
        return nearest;
    }

    private InputException WhichTurbine(string[] names)
    {
        string? typed = options.Name, guess = typed is null ? null : Spelling.Nearest(typed, names);
        IEnumerable<string> likeliestFirst =
            names.OrderBy(name => (name != guess, !name.Contains(typed ?? "", StringComparison.OrdinalIgnoreCase)));
        return Table.Fault(
            $"The file holds {Numbers.Count(names.Length, "curve")}"
                + (typed is null ? ". " : $", and none is called {CellText.Quote(typed)}. ")
                + $"Set {FileSetting.TurbineName} to one of {CellText.List(likeliestFirst)}.");
    }

    private InputException NoPower() => Table.Fault(
        $"The power is missing. No column with the power was found among {FileTable.List(Table.Columns)}. "
            + $"Coefficients of power or thrust are not enough. If a column has the power, name it with {FileSetting.PowerColumn}.");

    private InputException NotFound(string quantity, FileSetting setting) =>
        Table.Fault($"No column with {quantity} was found among {FileTable.List(Table.Columns)}. Name it with {setting}.");

    private static bool IsDensity(double number) => number is > 0.8 and < 1.5;

    private static double? DensityOf(TableColumn column) => DensityNumber().Matches(WithoutRating(column.Label))
        .Select(match => CellText.TryNumber(match.ValueSpan, out double number) ? number : 0)
        .Prepend(CellText.TryNumber(column.Name, out double alone) ? alone : 0).Prepend(column.Level ?? 0)
        .Where(IsDensity).Cast<double?>().FirstOrDefault();

    /// <summary>
    /// Matches an air density in a column's name, but not the number in a turbine's name such as "GE 1.5sl" or "SWT-1.3".
    /// </summary>
    [GeneratedRegex(@"(?<=^|[ _=(\[@:]|rho|ρ)([01][.,][0-9]+|^1$|1(?= ?kg))(?=$|[ _)\]]|kg)", RegexOptions.IgnoreCase)]
    private static partial Regex DensityNumber();

    [GeneratedRegex(@"(?<![0-9.,])(?![01][.,][0-9]{3}|[01][.,][0-9]+ )[0-9][0-9.,]*[ -]?[kM]W(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex Rating();
}
