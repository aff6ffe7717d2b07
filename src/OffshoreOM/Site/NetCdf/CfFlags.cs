using System.Text.RegularExpressions;
using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>
/// The quality flags of a variable (CF conventions, section 3.5). They are found by its <c>ancillary_variables</c>, or by a name such as
/// NAME_QC, and are put into words for <see cref="QualityFlags"/> to act on.
/// </summary>
internal sealed partial class CfFlags
{
    private readonly (Variable Variable, Func<double, string>? Verdict)[] sources;

    private CfFlags((Variable, Func<double, string>?)[] sources) => this.sources = sources;

    public string Name => string.Join(" and ", sources.Select(source => source.Variable.Name));

    /// <summary>Null if the variable has no flags. A time that is flagged as bad spoils the value too.</summary>
    public static CfFlags? Of(Variable variable, DimensionRoles roles, IReadOnlyList<Variable> all)
    {
        IEnumerable<(Variable Variable, Func<double, string>? Verdict)> On(Variable flagged) => all
            .Where(other => other.Fits(variable)
                && (other.Storage == NetCdfType.Text || roles.TimeDimensions.All(other.Dimensions.Contains)))
            .Where(other => QualityFlags.IsFlagOf(other.Name, flagged.Name)
                || (Listed(flagged.Text("ancillary_variables")).Contains(other.Name, StringComparer.OrdinalIgnoreCase)
                    && (other.Text("flag_meanings").Length > 0 || QualityFlags.IsFlag($"{other.Name} {other.Text("standard_name")}"))))
            .Where(other => other.Storage != NetCdfType.Text || QualityFlags.IsFlag(other.Name))
            .Select(other => (other, VerdictOf(other)));
        (Variable Variable, Func<double, string>? Verdict)[] own = [.. On(variable)];
        return own.Length > 0 && own.All(source => source.Verdict is null) ? new CfFlags(own[..1])
            : own.Concat(On(roles.Time)).Where(source => source.Verdict is not null).Distinct().ToArray() is { Length: > 0 } explained
                ? new CfFlags(explained)
                : null;
    }

    /// <summary>The worst verdict on each value; or the flag's number, where the file does not say what that means.</summary>
    /// <param name="read">Reads a variable at the same place and height as the values.</param>
    public string?[] Read(Func<Variable, double[]> read, int count)
    {
        var words = new string?[count];
        foreach ((Variable variable, Func<double, string>? verdict) in sources)
        {
            if (variable.Storage == NetCdfType.Text && verdict is null)
            {
                return [.. Letters(variable, count)];
            }

            double[] flags = variable.Storage != NetCdfType.Text ? read(variable)
                : [.. Letters(variable, count).Select(letter => CellText.TryNumber(letter, out double number) ? number : double.NaN)];
            Dictionary<double, string> known = [];
            foreach ((int row, double flag) in flags.Take(count).Index().Where(flag => double.IsFinite(flag.Item)))
            {
                string word = known.TryGetValue(flag, out string? found) ? found : known[flag] = verdict?.Invoke(flag) ?? CellText.Of(flag);
                words[row] = words[row] is QualityFlags.Bad || word.Length == 0 ? words[row] : word;
            }
        }

        return words;
    }

    /// <summary>Flags in text are a word for each time, or one string with a character for each time.</summary>
    private static IEnumerable<string> Letters(Variable flags, int count) =>
        (flags.Labels() is var words && words is [var only] && count > 1 ? only.Select(char.ToString) : words)
            .Concat(Enumerable.Repeat("", count)).Take(count);

    /// <summary>Null unless the attributes give a meaning to each of the flag's values or bits.</summary>
    private static Func<double, string>? VerdictOf(Variable flags)
    {
        string text = flags.Text("flag_assessments") is { Length: > 0 } assessments ? assessments : flags.Text("flag_meanings");
        string[] meanings = text.Split(
            text.Contains(',') ? [','] : default(char[]), StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        (double[] values, double[] masks) = (NumbersIn(flags, "flag_values"), NumbersIn(flags, "flag_masks"));
        (bool hasValues, bool hasMasks) = (values.Length == meanings.Length, masks.Length == meanings.Length);
        bool Applies(int index, double flag) => !hasMasks ? flag == values[index]
            : ((long)flag & (long)masks[index]) is var bits && hasValues ? bits == (long)values[index]
            : bits != 0;
        return meanings.Length == 0 || !(hasValues || hasMasks) ? null : flag =>
            meanings.Where((_, index) => Applies(index, flag)).Select(QualityFlags.VerdictOn)
                .OrderBy(verdict => (verdict != QualityFlags.Bad, verdict != QualityFlags.Suspect)).FirstOrDefault() switch
            {
                QualityFlags.Bad => QualityFlags.Bad,
                QualityFlags.Suspect => QualityFlags.Suspect,
                _ => "",
            };
    }

    /// <summary>Some files have these as text, such as "0, 1, 2" or "0b 1b 2b".</summary>
    private static double[] NumbersIn(Variable flags, string attribute) => flags.Numbers(attribute) is { Length: > 0 } numbers ? numbers
        : [.. Integer().Matches(flags.Text(attribute))
            .Select(match => CellText.TryNumber(match.ValueSpan, out double number) ? number : 0)];

    private static string[] Listed(string names) => names.Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex("-?[0-9]+")]
    private static partial Regex Integer();
}
