using OffshoreOM.Basics;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;
using OffshoreOM.Tables;

namespace OffshoreOM.Importing.Wombat;

/// <summary>A configuration and the library of files that it names.</summary>
internal sealed class Project
{
    private readonly List<WombatMapping> opened = [];

    public Project(string config, string? library)
    {
        Config = Open(ReadYaml(config), "a WOMBAT configuration");
        if (!Config.Keys.Contains("layout") && Config.Keys.Contains("wombat_config"))
        {
            Config = InWaves(Config, config);
        }

        if (!Config.Keys.Contains("layout") || !Config.Keys.Contains("service_equipment"))
        {
            throw new InputException(
                "is no WOMBAT configuration, which has the keys layout and service_equipment"
                    + (Path.GetFileName(Path.GetDirectoryName(Path.GetFullPath(config))) == "config" ? "" : "; they lie in project/config"),
                config);
        }

        string folder = Path.GetDirectoryName(config) is { Length: > 0 } named ? named : ".";
        string[] above = [folder, Path.Combine(folder, ".."), Path.Combine(folder, "..", "..")];
        Library = library ?? Array.Find(above, root => Directory.Exists(Path.Combine(root, "project", "plant")))
            ?? throw new InputException(
                "lies in no WOMBAT library of v0.9 or later, which has project/plant; name one with --library", config);
        Library = Directory.Exists(Library) ? Path.GetFullPath(Library) : throw new InputException("there is no such folder", Library);
    }

    public WombatMapping Config { get; }

    public string Library { get; }

    public ImportReport Account { get; } = new(new(), new(), new());

    /// <summary>Keys that nothing has read, in any file so far.</summary>
    public IEnumerable<string> UnknownKeys => opened.SelectMany(entry => entry.Unasked).Distinct();

    public static bool IsYaml(string name) => Path.GetExtension(name).ToLowerInvariant() is ".yaml" or ".yml";

    public WombatMapping Open(Node node, string what)
    {
        opened.Add(new WombatMapping(node, what));
        return opened[^1];
    }

    /// <param name="fault">Makes the error for a missing file, at the place that names it.</param>
    public string PathOf(string folder, string name, Func<string, InputException> fault)
    {
        var file = new FileInfo(Path.Combine(Library, folder, name));
        if (file.Exists)
        {
            return file.FullName;
        }

        string[] alike =
        [
            .. (file.Directory is { Exists: true } home ? home.GetFiles() : []).Select(other => other.Name).Order(StringComparer.Ordinal)
                .Where(other => other.StartsWith(Path.GetFileNameWithoutExtension(name), StringComparison.OrdinalIgnoreCase)),
        ];
        throw fault($"there is no file {file.FullName}" + (alike.Length > 0 ? $"; its folder has {string.Join(", ", alike.Take(6))}" : ""));
    }

    /// <summary>
    /// A definition by name: a file in the folder of its kind, or since v0.10 a key in the configuration's section of that kind.
    /// </summary>
    public WombatMapping Definition(string kind, string name, Func<string, InputException> fault) => Open(
        IsYaml(name) ? ReadYaml(PathOf(kind, name, fault))
            : (Config[kind] as MapNode)?[name]
                ?? throw fault($"{CellText.Quote(name)} is neither a .yaml file nor a key under '{kind}' in the configuration"),
        $"one of the {kind}");

    /// <summary>A section that stands in the configuration, or in a file that it names.</summary>
    public WombatMapping? Section(string key, string folder) => Config[key] switch
    {
        null => null,
        ScalarNode name =>
            ReadYaml(PathOf(folder, name.Text, message => Config.Fault(key, message))) is var file and not ScalarNode { IsNull: true }
            ? Open(file, key)
            : null,
        var inline => Open(inline, key),
    };

    /// <summary>A project of WAVES joins those of several tools, and has WOMBAT's beside it or within it.</summary>
    private WombatMapping InWaves(WombatMapping waves, string path)
    {
        waves.Pass([.. waves.Keys]);
        Account.LeftOut.Add("All that the WAVES project has beside its wombat_config, such as wake losses and installation");
        if (waves["wombat_config"] is MapNode inline)
        {
            return Open(inline, "a WOMBAT configuration");
        }

        string file = Path.Combine(Path.GetDirectoryName(path) ?? "", waves.RequiredText("wombat_config"));
        return File.Exists(file) ? Open(ReadYaml(file), "a WOMBAT configuration")
            : throw waves.Fault("wombat_config", $"this is a project of WAVES, and its WOMBAT configuration {file} is missing");
    }

    private static Node ReadYaml(string path) => YamlReader.ReadFile(
        DataFile.Guard(path, () => new FileInfo(path) is { Exists: true, Length: > StudyLimits.FileBytes }
            ? throw new InputException($"is larger than {StudyLimits.FileBytes >> 20} MB, which is the limit", path)
            : TextDecoding.Decode(SharedFile.ReadBytes(path))),
        new Origin(path));
}
