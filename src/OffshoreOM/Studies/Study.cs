using System.Security.Cryptography;
using System.Text;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Sections;
using OffshoreOM.Syntax;

namespace OffshoreOM.Studies;

/// <summary>A study whose every case has been read and found valid.</summary>
public sealed class Study
{
    /// <summary>A larger study builds each scenario again when it is needed.</summary>
    private const int MostCasesKeptWhole = 1000;

    /// <summary>More than the cases that are simulated together.</summary>
    private const int ScenariosRebuiltAtOnce = 160;

    private readonly MapNode root;
    private readonly MapNode withoutCases;
    private StudyCase? baseCase;

    private Study(MapNode root, bool isStored = false)
    {
        this.root = root;
        Inputs = new StudyInputs { IsStored = isStored };
        StudySource.EncodingWarnings(root).ToList().ForEach(Inputs.Warn);
        withoutCases = root.Without("cases", "grid");
        Definition = ModelOf(root);
        var context = new StudyContext(root, Inputs);
        (IReadOnlyList<CasePlan> plans, Grid) = CasePlan.Expand(root, context);
        if ((long)plans.Count * ((root["policies"] as ListNode)?.Items.Count ?? 1) is > StudyLimits.Rows and long rows)
        {
            context.Fault("policies", $"cases × policies makes {rows} rows; the limit is {StudyLimits.Rows}");
            plans = [CasePlan.Base];
        }

        var recent = new RecentCache<MapNode, Scenario>(ScenariosRebuiltAtOnce);
        Cases =
        [
            .. ReadCases(plans, context.Faults)
                .Select((read, index) => index == 0 || plans.Count <= MostCasesKeptWhole
                    ? read
                    : read.Lightened(Definition, Inputs, recent)),
        ];
        OverriddenValues.ObjectToThoseOfCases(Cases, context);
        context.ThrowIfFaulty();
        Name = File.Name ?? "Untitled study";
    }

    private Study(Study whole, IReadOnlyList<StudyCase> cases)
    {
        (root, withoutCases, Inputs, Definition, Name) = (whole.root, whole.withoutCases, whole.Inputs, whole.Definition, whole.Name);
        (Cases, baseCase) = (cases, cases[0]);
    }

    private Study(Study original, MapNode root, CasePlan only)
    {
        (this.root, withoutCases, Inputs, Definition, Name) = (root, root, original.Inputs, original.Definition, original.Name);
        Cases = [.. ReadCases([only], [])];
        baseCase = Cases[0];
    }

    /// <summary>The study's title.</summary>
    public string Name { get; }

    public string Model => Definition.Name;

    public IReadOnlyList<string> CaseNames => [.. Cases.Select(studyCase => studyCase.Name)];

    public IReadOnlyList<string> PolicyNames => [.. Cases[0].Policies.Select(policy => policy.Name)];

    /// <summary>What was assumed or mended in the data files.</summary>
    public IReadOnlyList<string> Warnings => Inputs.Warnings;

    internal IModel Definition { get; }

    internal StudyInputs Inputs { get; }

    /// <summary>The full path of the file that it was loaded from, or the name of the example. Null if there is neither.</summary>
    internal string? Source { get; private set; }

    internal MapNode RootWithoutCases => withoutCases;

    internal IReadOnlyList<StudyCase> Cases { get; }

    /// <summary>The values that options such as <c>--set</c> gave, outside the cases and the grid.</summary>
    internal IEnumerable<(string Path, Node Value)> OptionValues => OverriddenValues.OfOptions(withoutCases);

    internal string[] CaseNamesWithoutGrid => root["cases"] is ListNode named ? DottedPath.NamesIn(named) : [];

    internal IReadOnlyList<GridAxis>? Grid { get; }

    /// <summary>For the keys that no case can change.</summary>
    internal StudyFile File => Cases[0].File;

    /// <summary>The study without any case's overrides: what is optimised, and what sensitivity varies.</summary>
    internal StudyCase BaseCase => baseCase ??= Cases[0].Plan == CasePlan.Base ? Cases[0] : ReadCases([CasePlan.Base], []).ToList()[0];

    /// <param name="pathOrExample">A YAML file, or one of <see cref="Examples.Names"/>.</param>
    /// <param name="overrides">Each as PATH=VALUE, such as "farm.turbines=80".</param>
    /// <exception cref="InputException">It lists every fault that was found.</exception>
    public static Study Load(string pathOrExample, params IEnumerable<string> overrides) =>
        LoadWith(pathOrExample, overrides.Select(text => new Assignment(text)));

    /// <inheritdoc cref="Load(string, IEnumerable{string})"/>
    public static Study Load(string pathOrExample, IEnumerable<string> overrides, CancellationToken cancellation) =>
        CancellableReading.Run(() => Load(pathOrExample, overrides), cancellation);

    /// <inheritdoc cref="Load(string, IEnumerable{string})"/>
    public static Task<Study> LoadAsync(
        string pathOrExample, IEnumerable<string>? overrides = null, CancellationToken cancellation = default) =>
        Task.Run(() => Load(pathOrExample, overrides ?? [], cancellation), cancellation);

    /// <param name="folder">What the study's paths are relative to; the working directory by default.</param>
    /// <exception cref="InputException">It lists every fault that was found.</exception>
    public static Study Parse(string yaml, string? folder = null) => new(StudySource.Parse(yaml, folder));

    /// <inheritdoc cref="Parse(string, string)"/>
    public static Study Parse(string yaml, string? folder, CancellationToken cancellation) =>
        CancellableReading.Run(() => Parse(yaml, folder), cancellation);

    /// <summary>A copy with more overrides, each as PATH=VALUE.</summary>
    public Study With(params IEnumerable<string> overrides) => Create(root, overrides.Select(text => new Assignment(text)), Name);

    /// <inheritdoc cref="With(IEnumerable{string})"/>
    public Study With(IEnumerable<string> overrides, CancellationToken cancellation) =>
        CancellableReading.Run(() => With(overrides), cancellation);

    /// <summary>The whole study as one file: nothing extended, overrides applied, and paths absolute.</summary>
    public string ToYaml() => YamlWriter.Write(Inputs.WithPatternsListed(root), Inputs.Paths);

    /// <summary>A study that runs just the case and policy of one row of a result.</summary>
    public string ToYaml(ResultRow row) => YamlWriter.Write(Inputs.WithPatternsListed(RootOf(row)), Inputs.Paths);

    /// <summary>The study as if this case were all of it.</summary>
    internal Study Only(StudyCase studyCase) => new(this, [studyCase]);

    /// <summary>The same study read again, so that another thread can use it.</summary>
    internal Study Copy() => new(root, Inputs.IsStored) { Source = Source };

    /// <summary>The study with other cases, of which the first stands for the study itself.</summary>
    internal Study WithCases(IReadOnlyList<StudyCase> cases) => new(this, cases);

    /// <summary>Another study of one case, which shares this one's files and tables.</summary>
    internal Study WithRoot(MapNode otherRoot, CasePlan only) => new(this, otherRoot, only);

    internal MapNode RootOf(ResultRow row)
    {
        MapNode study = (Cases.FirstOrDefault(studyCase => studyCase.Name == row.Case) ?? BaseCase).Root.Without("optimize", "sensitivity");
        var settings = DottedPath.Nest((MapNode)NodeJson.FromJson(row.Settings, root.Origin));
        var policy = new MapNode(
            [new MapEntry("name", new ScalarNode(row.Policy, root.Origin, isQuoted: true), root.Origin), .. settings.Entries], root.Origin);
        study = study["run"] is MapNode run ? study.With("run", run.Without("policies")) : study;
        return study.With("policies", new ListNode([policy], root.Origin));
    }

    /// <param name="moved">By the path that the study gives, the data files that are elsewhere now.</param>
    internal static Study LoadWith(
        string pathOrExample, IEnumerable<Assignment> overrides, IReadOnlyDictionary<string, MovedFile>? moved = null)
    {
        MapNode read = StudySource.Read(pathOrExample);
        read = moved is null ? read : (MapNode)MovedFile.Relink(read, moved);
        Study study = Create(read, overrides, Path.GetFileNameWithoutExtension(pathOrExample));
        study.Source = System.IO.File.Exists(pathOrExample) ? Path.GetFullPath(pathOrExample) : pathOrExample;
        return study;
    }

    /// <summary>Reads what <see cref="ToYaml()"/> wrote.</summary>
    /// <param name="source">The file that faults are blamed on.</param>
    /// <param name="typed">The <see cref="StudyInputs.TypedPaths"/> of the study that was written.</param>
    internal static Study Restore(
        string yaml, string source, IReadOnlyDictionary<string, MovedFile> files, IReadOnlyDictionary<string, string>? typed = null) =>
        new((MapNode)MovedFile.Relink(YamlReader.ReadFile(yaml, new Origin(source)), files, typed), isStored: true)
        {
            Source = System.IO.File.Exists(source) && source.EndsWith(".yaml", StringComparison.Ordinal) ? Path.GetFullPath(source) : null,
        };

    /// <summary>What <see cref="ToYaml()"/> wrote, with other text in place of the paths of its data files.</summary>
    internal static string WithPathsReplaced(string yaml, IReadOnlyDictionary<string, string> texts) => texts.Count == 0
        ? yaml
        : YamlWriter.Write(MovedFile.Relink(
            YamlReader.ReadFile(yaml, new Origin("")), texts.ToDictionary(path => path.Key, path => new MovedFile(path.Value, path.Key))));

    /// <summary>SHA-256 of the resolved study, and of each data file by its path.</summary>
    internal IReadOnlyDictionary<string, string> Hashes() =>
        new SortedDictionary<string, string>(Inputs.Hashes.ToDictionary(), StringComparer.Ordinal)
        {
            ["study.yaml"] = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(ToYaml()))),
        };

    /// <summary>Reads the cases one at a time. The faults of all are thrown at the end.</summary>
    internal IEnumerable<StudyCase> ReadCases(IEnumerable<CasePlan> plans, IEnumerable<Fault> earlierFaults, int mostFaults = 100)
    {
        var faults = new CaseFaults(mostFaults);
        foreach (CasePlan plan in plans.TakeWhile(_ => !faults.IsFull))
        {
            CancellableReading.ThrowIfCancelled();
            StudyCase? read = TryRead(plan, out StudyContext context);
            faults.Add(plan, context.Faults);
            if (read is not null)
            {
                yield return read;
            }
        }

        faults.ThrowIfAny(earlierFaults);
    }

    internal StudyCase? TryRead(CasePlan plan, out StudyContext context) =>
        StudyCase.Read(Definition, withoutCases, plan, Inputs, out context);

    private static Study Create(MapNode root, IEnumerable<Assignment> overrides, string fallbackName)
    {
        root = overrides.Aggregate(root, StudySource.Override);
        bool needsName = root["name"] is null && fallbackName.Trim().Length is > 0 and <= StudyLimits.NameLength;
        return new Study(needsName ? root.With("name", new ScalarNode(fallbackName, root.Origin, isQuoted: true)) : root);
    }

    private static IModel ModelOf(MapNode root)
    {
        if (root.TextOf("format") is { } format && NumberText.TryParse(format, out double version) && version > 1)
        {
            throw Refusal("format", $"this version of offshore-om reads format 1, not {format}");
        }

        string[] names = [.. ModelCatalog.All.Select(model => model.Name)];
        if (root.TextOf("model") is not { } name)
        {
            throw Spelling.Nearest("model", DottedPath.NamesIn(root)) is { } typed and not "model"
                ? Refusal(typed, Spelling.Unknown("key", typed, ["model"]))
                : Refusal("model", $"is required: one of {string.Join(", ", names)}");
        }

        return ModelCatalog.All.FirstOrDefault(model => model.Name.Equals(name.Replace('_', '-'), StringComparison.OrdinalIgnoreCase))
            ?? throw Refusal("model", Spelling.Unknown("model", name, names));

        InputException Refusal(string key, string message)
        {
            Origin origin = DottedPath.Find(root, key).Nearest;
            return new InputException(message, origin.Source, origin.Line, key);
        }
    }
}
