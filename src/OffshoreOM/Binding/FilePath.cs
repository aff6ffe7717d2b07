using System.Text.Json.Nodes;
using OffshoreOM.Syntax;

namespace OffshoreOM.Binding;

/// <summary>An existing file that a study names. Reading the key records the file's hash among the run's inputs.</summary>
internal sealed record FilePath(string FullPath) : IStudyValue<FilePath>
{
    public static FilePath? Read(Place place)
    {
        if (place.Node is not ScalarNode { IsNull: false } scalar || scalar.Text.Length == 0
            || scalar.Text.Contains('\0', StringComparison.Ordinal))
        {
            place.Fault("expected the path of a file");
            return null;
        }

        string fullPath = Resolve(scalar);
        if (!File.Exists(fullPath))
        {
            place.Fault(scalar.IsQuoted && scalar.Text.Any(char.IsControl)
                ? $"there is no such file: {YamlReader.BackslashAdvice}"
                : $"there is no file '{scalar.Text}' (looked for {fullPath})");
            return null;
        }

        try
        {
            place.Context.Inputs.Register(scalar, fullPath);
            return new FilePath(fullPath);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            place.Fault($"cannot read '{scalar.Text}': {error.Message}");
            return null;
        }
    }

    public static JsonObject Schema(KeyAttribute key) => new() { ["type"] = "string" };

    /// <summary>Resolves a path against the file that names it. A study written on Windows opens elsewhere too.</summary>
    public static string Resolve(ScalarNode path) =>
        path.MovedTo ?? Path.GetFullPath(Path.Combine(path.Origin.Folder ?? "", path.Text.Replace('\\', Path.DirectorySeparatorChar)));
}
