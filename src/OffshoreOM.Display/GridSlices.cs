using OffshoreOM.Results;

namespace OffshoreOM.Display;

/// <summary>Groups the cases of a grid by what a chart's axes leave out.</summary>
public static class GridSlices
{
    /// <summary>The row's named case, and its values on all axes but those that are drawn.</summary>
    public static string NameOf(Presentation shown, ResultRow row, params int[] drawnAxes)
    {
        List<string> settings = [.. shown.Result.Grid!.Zip(row.GridValues!, (axis, value) => $"{axis.Path}={value}")];
        string point = string.Join(", ", settings);
        string named = row.Case.EndsWith($", {point}", StringComparison.Ordinal) ? row.Case[..^(point.Length + 2)] : "";
        return string.Join(", ", settings.Where((_, axis) => !drawnAxes.Contains(axis)).Prepend(named).Where(part => part.Length > 0));
    }
}
