using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>
/// Picks a station, an ensemble member or a level by <c>weather.where</c>, which names a dimension or a variable along one.
/// </summary>
internal sealed class DimensionChoice(IReadOnlyList<Variable> all, IReadOnlyList<Condition> conditions, string path)
{
    /// <summary>The conditions that name something in the file.</summary>
    public HashSet<Condition> Met { get; } = [];

    /// <summary>An index for each dimension that is picked, and for each that has no meaning and only one index.</summary>
    public Dictionary<string, Slice> Pick(Variable variable, DimensionRoles axes)
    {
        Dictionary<string, Slice> picked = [];
        foreach (Condition condition in conditions)
        {
            bool IsNamed(string name) => name.Equals(condition.Column, StringComparison.OrdinalIgnoreCase);
            Variable? label = all.FirstOrDefault(other => IsNamed(other.Name) && other.Dimensions.Length == 1 && other.Fits(variable));
            string? dimension = label?.Dimensions[0] ?? Array.Find(variable.Dimensions, IsNamed);
            if (dimension is null || axes.TimeDimensions.Contains(dimension))
            {
                continue;
            }

            string[][] labels = label is null ? LabelsOf(variable, dimension) : [label.Labels()];
            int index = labels.Select(values => Array.FindIndex(values, value => CellText.Matches(value, condition.Value)))
                .FirstOrDefault(found => found >= 0, -1);
            picked[dimension] = index >= 0 ? new Slice(index) : throw new InputException(condition.Unmet(labels[0]), path);
            Met.Add(condition);
        }

        foreach (string dimension in axes.OtherDimensions.Except(picked.Keys).ToArray())
        {
            picked[dimension] = variable.Length(dimension) == 1 ? new Slice(0) : throw new InputException(
                $"{CellText.Quote(variable.Name)} has a series for each {CellText.Quote(dimension)}: "
                    + $"{CellText.List(LabelsOf(variable, dimension)[0])}. Pick one with {FileSetting.Where}.",
                path);
        }

        return picked;
    }

    /// <summary>The ways to tell the steps of a dimension: by its own values, else by any names along it or by number from 1.</summary>
    private string[][] LabelsOf(Variable variable, string dimension)
    {
        Variable[] along = [.. all.Where(other => other.Dimensions.SequenceEqual([dimension]))];
        return Array.Find(along, other => other.Name == dimension) is { } own ? [own.Labels()] :
        [
            .. along.Where(other => other.Storage == NetCdfType.Text).Select(other => other.Labels()),
            [.. Enumerable.Range(1, (int)Math.Min(variable.Length(dimension), FileTable.MostRows)).Select(number => CellText.Of(number))],
        ];
    }
}
