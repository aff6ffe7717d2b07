namespace OffshoreOM.Results;

/// <summary>One share of a cost split.</summary>
internal sealed record CostPart(string Name, double Amount)
{
    /// <summary>
    /// The same parts for each row, largest first. Empty ones are left out, and the smallest beyond <paramref name="most"/> are
    /// joined.
    /// </summary>
    public static List<List<CostPart>> Of(IReadOnlyList<ResultRow> rows, string split, int most)
    {
        List<CostPart> totals = [.. rows
            .SelectMany(row => Shares(row).Keys)
            .Distinct()
            .Select(name => new CostPart(name, rows.Sum(row => Shares(row).GetValueOrDefault(name))))
            .Where(total => total.Amount != 0)
            .Order(Comparer<CostPart>.Create((a, b) => b.Amount.CompareTo(a.Amount)))];
        int named = totals.Count <= most ? totals.Count : most - 1;
        return [.. rows.Select(row =>
        {
            List<CostPart> parts =
                totals.ConvertAll(total => new CostPart(total.Name.Replace('_', ' '), Shares(row).GetValueOrDefault(total.Name)));
            return named == parts.Count
                ? parts
                : [.. parts[..named], new CostPart($"{parts.Count - named} others", parts[named..].Sum(part => part.Amount))];
        })];

        IReadOnlyDictionary<string, double> Shares(ResultRow row) =>
            row.CostSplits?.GetValueOrDefault(split) ?? new Dictionary<string, double>();
    }
}
