using System.Text.RegularExpressions;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>What a whole file is about, as the lines above its header or its name tell it.</summary>
internal static partial class FileLabels
{
    /// <summary>The value of a line such as "# Turbine: North 1" above each file's header; null unless every file has one.</summary>
    public static RecordColumn? OfTitles(RecordFiles records, ColumnRole role)
    {
        string? LabelOf(RecordTable file) => file.Table.Preamble.Select(line => Labelled().Match(line))
            .FirstOrDefault(line => line.Success && role.Match(line.Groups["name"].Value) == RoleMatch.WholeName)?.Groups["value"].Value;
        return records.Files.All(file => LabelOf(file) is not null)
            ? new RecordColumn("the title lines", records.Rows, records.Files.ToDictionary(file => file, file => LabelOf(file)!))
            : null;
    }

    /// <summary>The words in which the files' paths differ. Dates are left out, since one turbine may have a file for each year.</summary>
    public static RecordColumn OfNames(RecordFiles records)
    {
        string[][] words =
        [
            .. records.Files.Select(file => Word().Matches(Dates().Replace(Extensions().Replace(Path.GetFullPath(file.Path), ""), " "))
                .Select(word => word.Value).ToArray()),
        ];
        int shortest = words.Min(path => path.Length);
        int Shared(Func<int, Index> at, int most) =>
            Enumerable.Range(0, Math.Max(0, most)).TakeWhile(place => words.All(path => path[at(place)] == words[0][at(place)])).Count();
        int leading = Shared(place => place, shortest - 1), trailing = Shared(place => ^(place + 1), shortest - leading - 1);
        return new RecordColumn(
            "the files' names",
            records.Rows,
            records.Files.Zip(words, (file, path) => (file, string.Join(' ', path[leading..^trailing]))).ToDictionary());
    }

    [GeneratedRegex(@"^\W*(?<name>\p{L}[\p{L} _]*?) ?[:=] ?(?<value>\S.*)$")]
    private static partial Regex Labelled();

    [GeneratedRegex(@"(?<![\p{L}0-9])(19[89]|20[0-4])[0-9]([-_.]?(0[1-9]|1[0-2])([-_.]?[0-3][0-9])?|[-_]?Q[1-4])?(?![\p{L}0-9])")]
    private static partial Regex Dates();

    [GeneratedRegex(@"(\.\p{L}\w{1,6})+$")]
    private static partial Regex Extensions();

    [GeneratedRegex(@"[\p{L}0-9]+")]
    private static partial Regex Word();
}
