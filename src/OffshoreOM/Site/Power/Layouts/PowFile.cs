using OffshoreOM.Tables;

namespace OffshoreOM.Site.Power.Layouts;

/// <summary>The two formats that end in .pow. Both start with the turbine's name, and are told by the lines after it.</summary>
internal static class PowFile
{
    /// <summary>Null if the text is neither.</summary>
    public static CurveTable? Read(string path, string text)
    {
        string[] lines = text.Trim('\u001A').ReplaceLineEndings("\n").Split('\n');
        double[][] numbers =
            [.. lines.Skip(1).Where(line => !string.IsNullOrWhiteSpace(line)).Select(NumbersIn).TakeWhile(line => line.Length > 0)];
        string name = lines[0].Trim('"', ' ', '\t');
        return NumbersIn(lines[0]).Length > 0 ? null : Wasp(path, name, numbers) ?? SingleColumn(path, name, numbers);
    }

    /// <summary>
    /// WAsP's format has the hub height and diameter, then the factors that give m/s and W, and then a line for each speed.
    /// </summary>
    private static CurveTable? Wasp(string path, string name, double[][] lines)
    {
        if (lines is not [[>= 10 and var heightM, ..] and { Length: <= 2 }, [> 0.1 and < 2 and var toMps, >= 1 and var toWatts], _, _, ..]
            || lines[2..].Any(line => line.Length < 2) || heightM <= lines[2][0] || lines[2][0] >= lines[^1][0])
        {
            return null;
        }

        var curve = new ListedCurve(
            name, 4, [.. lines[2..].Select(line => CellText.Of(line[0] * toMps))],
            [.. lines[2..].Select(line => CellText.Of(line[1] * toWatts))]);
        return CurveTable.Of(path, "WAsP .pow file", "m/s", "W", [curve]);
    }

    /// <summary>
    /// This format has a number on each line: the diameter, one that is not used, the cut-out, the cut-in, and then kW at 1, 2, 3 m/s and
    /// so on.
    /// </summary>
    private static CurveTable? SingleColumn(string path, string name, double[][] lines)
    {
        const int FewestSpeeds = 10, MostSpeeds = 60;
        double[] values = [.. lines.TakeWhile(line => line.Length == 1).Select(line => line[0])];
        if (values
            is not [> 0, _, > 0 and var cutOutMps, >= 0 and < 10 and var cutInMps, .. { Length: >= FewestSpeeds and <= MostSpeeds } powers]
            || cutOutMps <= cutInMps || powers[0] > powers.Max() / 10)
        {
            return null;
        }

        // The table is filled up with zeros after the cut-out.
        int count = (int)Math.Min(powers.Length, Math.Ceiling(cutOutMps));
        var curve = new ListedCurve(
            name, 6, [.. Enumerable.Range(1, count).Select(speed => CellText.Of(speed))],
            [.. powers.Take(count).Select(power => CellText.Of(power))]);
        return CurveTable.Of(path, ".pow file of one column", "m/s", "kW", [curve]) with { Running = (cutInMps, cutOutMps) };
    }

    /// <summary>The numbers of a line. The list is empty if the line holds anything else.</summary>
    private static double[] NumbersIn(string line)
    {
        char[] separators = line.Contains('.') && !line.Contains('"') ? [' ', '\t', '"', ';', ','] : [' ', '\t', '"', ';'];
        double[] numbers =
        [
            .. line.Split(separators, StringSplitOptions.RemoveEmptyEntries)
                .Select(cell => CellText.TryNumber(cell, out double number) ? number : double.NaN),
        ];
        return numbers.All(double.IsFinite) ? numbers : [];
    }
}
