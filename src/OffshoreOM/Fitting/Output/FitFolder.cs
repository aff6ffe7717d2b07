using System.Text.Json;
using OffshoreOM.Basics;
using OffshoreOM.Results;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Fitting.Output;

/// <summary>The results folder of a fit. It never shares one with a run, since a run's study may read the fit's files.</summary>
internal static class FitFolder
{
    public static FitResult Read(string file)
    {
        try
        {
            FitResult result = JsonSerializer.Deserialize<FitResult>(SharedFile.ReadText(file), FitResult.JsonOptions)!;
            return result.Format > RunResult.CurrentFormat ? throw new JsonException("It needs a later version of offshore-om.")
                : result.Components.Any(component =>
                    component is not { KaplanMeier.Count: > 0 } || component.Fits.Values.Any(fit => fit is null)
                    || (component.Best is { } best && !component.Fits.ContainsKey(best)))
                    ? throw new JsonException("A part of it is missing.")
                : result;
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot be read as a result: {error.Message}", file);
        }
    }

    /// <summary>Writes all the files or none, the result last, and then removes what is left of an earlier fit.</summary>
    /// <param name="others">Further files, which take the place of any of the fit's own with the same names.</param>
    /// <param name="inputs">Files that were read, which stay whoever wrote them.</param>
    /// <returns>The charts that were left out, since files of the user's have their names.</returns>
    public static IReadOnlyList<string> Write(
        string folder, FitResult result, IEnumerable<OutputFile> others, IEnumerable<string> inputs, bool overwrite)
    {
        try
        {
            Directory.CreateDirectory(folder);
            using FileStream held = ResultFolder.Lock(folder);
            var ledger = new FolderManifest(folder);
            ILookup<bool, OutputFile> spared =
                others.UnionBy(FitFiles.Of(result), file => file.Name).Append(new OutputFile(ResultFolder.ResultName, result.WriteJson))
                .ToLookup(file => ResultFolder.IsChart(file.Name) && ledger.IsForeign(file.Name));
            string[] names = [.. spared[false].Select(file => file.Name)], earlier = [.. ledger.Names.Where(ledger.Owns)];
            string[] read = [.. inputs.Select(MovedFiles.FullPathOf)];
            string? refusal =
                OwnFileDetector.FitIn(folder) is null && earlier.Intersect([ResultFolder.ResultName, .. ResultFolder.StateNames]).Any()
                    ? "holds a run, which a fit never replaces; choose another --out"
                : Array.Find(names, ledger.IsForeign) is { } foreign
                    ? $"{FolderManifest.Refusal(foreign)}; move it away, or choose another folder"
                : Array.Find(earlier, name => read.Contains(MovedFiles.FullPathOf(Path.Combine(folder, name)))) is { } input
                    ? $"{input} is an input of this fit, and would be replaced; choose another --out"
                : !overwrite && earlier.Length > 0 ? "already holds a result; choose another --out, or overwrite it with --force"
                : null;
            if (refusal is not null)
            {
                throw new InputException(refusal, folder);
            }

            ledger.Write([.. spared[false]]);
            ledger.Delete(ledger.Names.Except(names));
            return [.. spared[true].Select(file => file.Name)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot write results here: {error.Message}", folder);
        }
    }
}
