using System.Text.RegularExpressions;
using OffshoreOM.Basics;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>
/// Tells which rows of a life table are failures. Swapping them with the survivors reverses the answer, so no guess is silent.
/// </summary>
/// <param name="Note">How a flag was read, if the outcomes are flags and not words.</param>
internal sealed partial record Outcomes(Func<TableRow, bool> Failed, string? Note = null)
{
    public const string IntervalRefusal =
        "fit cannot use interval-censored or left-censored records. It needs the age at which each part failed, or last worked";

    /// <param name="failures">The values that the user says are failures, if any.</param>
    public static Outcomes Read(RecordFiles records, RecordColumn age, IReadOnlyList<TableRow> rows, IReadOnlyList<string> failures)
    {
        RecordColumn? column = records.IsDenied(ColumnRole.Outcome) ? null : records.Find(ColumnRole.Outcome) ?? FindByWords(records);
        if (column is null)
        {
            // Beside the ages there may only be names of parts, since any column with repeats could be the outcome.
            bool listsFailures = records.IsDenied(ColumnRole.Outcome) || records.Columns.Count == 1
                || (FailureName().IsMatch(ColumnRole.WordsOf(age.Name))
                    && records.Unused.All(other => other.Values.Count() == records.Rows.Count));
            return listsFailures && failures.Count == 0
                ? new Outcomes(_ => true, "No column gives an outcome, so every row is taken to be a failure.")
                : throw records.Missing(ColumnRole.Outcome, ", or give --column outcome=none if every row is a failure");
        }

        string WordOf(TableRow row) => Word(column.Text(row));
        if (failures.Count == 0)
        {
            return Guess(records, column, age, rows, WordOf);
        }

        string[] words = [.. records.Rows.Select(WordOf).Distinct()], typed = [.. failures.Select(Word)];
        return typed.Except(words).FirstOrDefault() is { } absent
            ? throw new InputException(Spelling.Unknown("outcome", absent, words), "--failed")
            : new Outcomes(row => typed.Contains(WordOf(row)));
    }

    public static bool MeansSurvival(string cell) => Survival().IsMatch(CellText.Key(cell));

    /// <summary>Whether a cell is a flag, or one of the usual words for a failure or a survivor.</summary>
    public static bool IsKnown(string cell) =>
        Word(cell) is var word && (AsFlag(word) is not null || Failure().IsMatch(word) || Survival().IsMatch(word));

    private static bool? AsFlag(string word) => word switch
    {
        "1" or "true" or "t" or "yes" or "y" or "ja" or "wahr" => true,
        "0" or "false" or "no" or "n" or "nein" or "falsch" => false,
        _ => null,
    };

    private static string Word(string cell) => CellText.TryNumber(cell, out double number) ? NumberText.Exact(number) : CellText.Key(cell);

    /// <summary>A column of any name that holds only such words as "failed" and "censored", and both kinds.</summary>
    private static RecordColumn? FindByWords(RecordFiles records) =>
        records.Unused.Where(column => column.Values.Select(Word).ToLookup(word => Failure().IsMatch(word)) is { Count: 2 } words
            && words[false].All(MeansSurvival)).ToArray() is [var only] ? records.Use(only, ColumnRole.Outcome) : null;

    private static Outcomes Guess(
        RecordFiles records, RecordColumn column, RecordColumn age, IReadOnlyList<TableRow> rows, Func<TableRow, string> wordOf)
    {
        // Beside T, an F is false and not a failure.
        bool hasTrue = column.Values.Any(cell => cell is "T" or "t");
        bool? IsYes(TableRow row) => wordOf(row) is var word && hasTrue && word == "f" ? false : AsFlag(word);
        bool? stated = WhetherYesFails(column.Name);
        bool Failed(TableRow row) => IsYes(row) is { } yes ? yes == (stated ?? !IsCensorFlag(column)) : wordOf(row) switch
        {
            var word when Failure().IsMatch(word) => true,
            var word when MeansSurvival(word) => false,
            var word when Interval().IsMatch(word) =>
                throw row.Fault($"the outcome is {CellText.Quote(column.Of(row))}, but {IntervalRefusal}"),
            _ => throw row.Fault(
                $"the outcome {CellText.Quote(column.Of(row))} is neither failed nor censored; "
                    + "name the failures with --failed, and all others count as parts that still worked at their age"),
        };

        ILookup<bool, TableRow> byOutcome = rows.ToLookup(Failed), flags = rows.Where(row => IsYes(row) is not null).ToLookup(Failed);
        string Shown(bool failed) => $"{column.Of(flags[failed].First())} ({Numbers.Count(flags[failed].Count(), "row")})";
        if (flags.Count == 0)
        {
            return new Outcomes(Failed);
        }

        // A test that ends on a fixed day leaves its survivors at one age, the oldest. Failures are not like that.
        double oldest = rows.Max(row => age.Number(row));
        bool looksSwapped = byOutcome[true].Count() > 1 && byOutcome[false].Any() && byOutcome[true].All(row => age.Number(row) == oldest);
        if (stated is null && (looksSwapped || CensoringName().IsMatch(ColumnRole.WordsOf(column.Name))))
        {
            throw records.Fault(
                $"in {column}, either value may mark the failures, since programs differ in that; say which with "
                    + string.Join(" or ", flags.Select(same => $"--failed {column.Of(same.First())}").Order(StringComparer.Ordinal)));
        }

        string[] readings =
        [
            .. flags.Contains(true) ? [$"{Shown(true)} is read as a failure"] : Array.Empty<string>(),
            .. flags.Contains(false) ? [$"{Shown(false)} is read as a part that still worked"] : Array.Empty<string>(),
        ];
        return new Outcomes(
            Failed, $"In {column}, {string.Join(", and ", readings)}. If it is the other way round, name the failures with --failed.");
    }

    private static bool IsCensorFlag(RecordColumn column) => ColumnRole.WordsOf(column.Name).Split(' ').Contains("censor");

    /// <summary>What a header says of its flag, by a legend such as "(1 = failed)" or by its name; null if it does not say.</summary>
    private static bool? WhetherYesFails(string header) =>
        Legend().Matches(header).Select(entry => (IsOne: entry.Groups["flag"].Value == "1", Word: CellText.Key(entry.Groups["word"].Value)))
            .Select(entry => Failure().IsMatch(entry.Word) ? entry.IsOne : MeansSurvival(entry.Word) ? !entry.IsOne : (bool?)null)
            .FirstOrDefault(yesFails => yesFails is not null)
        ?? (ColumnRole.WordsOf(header) is var words && SurvivalName().IsMatch(words) ? false : FailureName().IsMatch(words) ? true : null);

    [GeneratedRegex(@"(?<flag>[01]) ?(=|:|if|for) ?(?<word>\p{L}+)")]
    private static partial Regex Legend();

    [GeneratedRegex(@"\b(censored|suspen\w+|surviv\w+|alive|running|working|in service|not failed|unfailed)\b")]
    private static partial Regex SurvivalName();

    [GeneratedRegex(@"\b(fail\w*|ttf|event|dead|died|broken?|uncensored|ausfall)\b")]
    private static partial Regex FailureName();

    [GeneratedRegex(@"\b(censoring|cens|cnsr)\b")]
    private static partial Regex CensoringName();

    [GeneratedRegex("^(f|fail(s|ed|ure)?|broken?|dead|died|event|ausfall|ausgefallen)$")]
    private static partial Regex Failure();

    [GeneratedRegex("^([sc]|(right )?censor(ed)?|right|suspen(ded|sion)|surviv(ed|or|ing)|(still )?(running|working|operating)|in "
        + "service|alive|ok|(not |un)failed)$")]
    private static partial Regex Survival();

    [GeneratedRegex("^(left|interval)")]
    private static partial Regex Interval();
}
