using OffshoreOM.Basics;
using OffshoreOM.Binding;

namespace OffshoreOM.Storage;

/// <summary>
/// The record of what the tool wrote in a folder, and the only way in which it replaces or deletes anything there. A file
/// that is not in the record, or has been edited since, is the user's.
/// </summary>
/// <remarks>
/// On disk each line is a SHA-256 and a name. An entry is saved before its file appears, so a crash never disowns a file.
/// </remarks>
internal sealed class FolderManifest
{
    public const string FileName = ".offshore-om";

    /// <summary>In place of a hash, for a working file that changes as a run goes on.</summary>
    public const string AnyContent = "*";

    /// <summary>Stands for the run's samples file, which may lie anywhere.</summary>
    public const string SamplesName = "(samples)";

    private readonly string folder;
    private readonly string? samplesFile;
    private readonly HashSet<(string Name, string Hash)> entries;

    public FolderManifest(string folder, string? samplesFile = null)
    {
        (this.folder, this.samplesFile) = (folder, samplesFile);
        string path = PathOf(FileName);
        entries = File.Exists(path)
            ? [.. SharedFile.ReadLines(path).Select(line => line.Split(' ', 2)).Where(IsEntry).Select(parts => (parts[1], parts[0]))]
            : [];
        if (entries.Count == 0)
        {
            entries.UnionWith(OwnFileDetector.FilesIn(folder, samplesFile));
        }
    }

    /// <summary>The files in the folder that the tool has written, whatever has become of them since.</summary>
    public IEnumerable<string> Names => [.. entries.Select(entry => entry.Name).Where(name => name != SamplesName).Distinct()];

    public static string Refusal(string name) =>
        $"{name} was not written by offshore-om, or has been edited since, so it is never replaced";

    public bool Owns(string name) => File.Exists(PathOf(name)) && entries.Any(entry => entry.Name == name)
        && (entries.Contains((name, AnyContent)) || entries.Contains((name, StudyInputs.HashOf(PathOf(name)))));

    /// <summary>Something that must not be replaced has this name, or that of its folder.</summary>
    public bool IsForeign(string name) => (Path.Exists(PathOf(name)) && !Owns(name)) || File.Exists(Path.GetDirectoryName(PathOf(name)));

    /// <summary>Takes the names of working files, which the run then writes by itself.</summary>
    public void Reserve(IEnumerable<string> names)
    {
        entries.UnionWith(names.Select(name => (name, AnyContent)));
        Save();
    }

    /// <summary>Lets an existing file be replaced as long as it stays as it is now.</summary>
    public void Adopt(string name)
    {
        entries.Add((name, StudyInputs.HashOf(PathOf(name))));
        Save();
    }

    /// <summary>Writes all the files beside their places first, so a failure leaves the old ones as they were.</summary>
    /// <param name="isDurable">Waits for the disk, so that a power cut cannot take the files once their sources are deleted.</param>
    /// <exception cref="IOException">One cannot be written, or a file of the user's is in its place.</exception>
    public void Write(IReadOnlyList<OutputFile> files, bool isDurable = false)
    {
        try
        {
            (string Name, string Hash)[] staged =
                [.. files.Select(file => (file.Name, StudyInputs.HashOf(AtomicFile.Stage(PathOf(file.Name), file.Write, isDurable))))];
            if (files.FirstOrDefault(file => IsForeign(file.Name)) is { } blocked)
            {
                throw new IOException($"{Refusal(PathOf(blocked.Name))}; move it away.");
            }

            entries.UnionWith(staged);
            Save();
            Array.ForEach(staged, file => AtomicFile.Publish(PathOf(file.Name)));
            entries.RemoveWhere(entry => entry.Hash != AnyContent && staged.Any(file => file.Name == entry.Name && file != entry));
            Save();
        }
        finally
        {
            foreach (OutputFile file in files)
            {
                AtomicFile.Discard(PathOf(file.Name));
            }
        }
    }

    /// <summary>Deletes those of the files that are the tool's own, in order.</summary>
    public void Delete(IEnumerable<string> names)
    {
        foreach (string name in names.Where(name => entries.Any(entry => entry.Name == name)))
        {
            if (Owns(name))
            {
                SharedFile.Delete(PathOf(name));
            }

            AtomicFile.Discard(PathOf(name));
            entries.RemoveWhere(entry => entry.Name == name);
        }

        Save();
    }

    // No entry can name a file outside the folder.
    private static bool IsEntry(string[] parts) =>
        parts is [_, { Length: > 0 } name] && !Path.IsPathRooted(name) && !name.Split('/', '\\').Contains("..");

    private string PathOf(string name) => name == SamplesName && samplesFile is not null ? samplesFile : Path.Combine(folder, name);

    private void Save()
    {
        if (entries.All(entry => entry.Name == SamplesName))
        {
            SharedFile.Delete(PathOf(FileName));
            return;
        }

        AtomicFile.Write(
            PathOf(FileName),
            string.Concat(entries.OrderBy(entry => entry.Name, StringComparer.Ordinal).Select(entry => $"{entry.Hash} {entry.Name}\n")));
    }
}
