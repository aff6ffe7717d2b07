using System.Collections.Immutable;
using OffshoreOM.Analyses.Exploring;
using OffshoreOM.Backends;
using OffshoreOM.Storage;
using OffshoreOM.Studies;
using OffshoreOM.Tui.Exploring;
using Variant = System.Collections.Immutable.ImmutableSortedDictionary<string, string>;

namespace OffshoreOM.Cli.Screens;

/// <summary>
/// The state behind the explore screen: the form, what can be undone, and the pins. Only the console's thread changes it. Each change
/// hands a new question to the <see cref="ExplorationWorker"/>.
/// </summary>
internal sealed class Exploration : IExploration
{
    private const int MostPins = 4;

    private static readonly Variant Unchanged = ImmutableSortedDictionary.Create<string, string>(StringComparer.Ordinal);

    private readonly WhatIf start;
    private readonly ExplorationWorker worker;
    private readonly List<StudyKnob> form;
    private readonly Stack<Variant> earlier = [];
    private readonly List<(string Name, Variant Variant)> pins = [];
    private Variant variant = Unchanged, saved = Unchanged;
    private StudyKnob? swept;
    private string? message;
    private long changes;
    private int pinsMade;

    /// <param name="backend">It is disposed with this.</param>
    public Exploration(WhatIf start, Backend backend)
    {
        (this.start, Device) = (start, $"{backend.Name} · {backend.Device}");

        // What the policy gives or the search varies comes first. Unset keys of its vessels are many, and are left to be added.
        form =
        [
            .. start.Knobs.Where(knob => knob.IsOfPolicy && (knob.IsGiven || knob.Searched is not null || !knob.Name.Contains('.')))
                .OrderBy(knob => !knob.IsGiven && knob.Searched is null),
        ];
        worker = new ExplorationWorker(start, backend);
        Ask();
    }

    public string Title => $"{start.Study.Name} · explore from {start.Title}";

    public string Device { get; }

    public long Version
    {
        get
        {
            TakeImprovement();
            return changes + worker.Version;
        }
    }

    public IReadOnlyList<FormField> Fields => form.ConvertAll(FieldOf);

    public IEnumerable<FormField> Others => start.Knobs.OrderBy(knob => !knob.IsGiven).Select(FieldOf);

    public IReadOnlyList<PinnedVariant> Pins => pins.ConvertAll(pin => new PinnedVariant(pin.Name, Describe(pin.Variant)));

    public ExploredResult? Latest => worker.Answer?.Explored;

    public bool IsCurrent => worker.IsCurrent;

    public string? Message => worker.Message ?? message;

    /// <summary>The changes that have not been saved, in words; null if there are none.</summary>
    public string? Unsaved => variant.Count > 0 && !variant.SequenceEqual(saved) ? Describe(variant) : null;

    public string FreeFileName => PolicyFile.FreeName(start.Study.Name, "explored");

    public void Set(string path, string value, bool amends = false) =>
        MoveTo(value == KnobAt(path).Value ? variant.Remove(path) : variant.SetItem(path, value), amends);

    public void Step(string path, int direction)
    {
        if (KnobAt(path).Stepped(ValueOf(KnobAt(path)), direction) is var next && next != ValueOf(KnobAt(path)))
        {
            Set(path, next);
        }
    }

    public void Add(string path)
    {
        form.AddRange(form.Contains(KnobAt(path)) ? [] : [KnobAt(path)]);
        Tell(null);
    }

    public void Undo()
    {
        if (earlier.TryPop(out Variant? before))
        {
            variant = before;
            Ask();
        }
        else
        {
            Tell("There is nothing to undo.");
        }
    }

    public void TogglePin()
    {
        if (pins.RemoveAll(pin => pin.Variant.SequenceEqual(variant)) == 0)
        {
            if (variant.Count == 0 || worker.Problems.Count > 0 || pins.Count == MostPins)
            {
                Tell(variant.Count == 0 ? "The start is always shown. Change something, and then pin it."
                    : pins.Count == MostPins ? $"There is room for {MostPins} pins. Go back to one with v, and take it away with p."
                    : "A variant with a bad value cannot be pinned.");
                return;
            }

            pins.Add(($"Pin {++pinsMade}", variant));
        }

        Ask();
    }

    public void Recall(string name) => MoveTo(pins.Find(pin => pin.Name == name).Variant ?? Unchanged, amends: false);

    public void ToggleSweep(string path)
    {
        if (KnobAt(path).Range is null)
        {
            Tell($"{KnobAt(path).Name} is not a single number, so it cannot be swept.");
            return;
        }

        swept = swept == KnobAt(path) ? null : KnobAt(path);
        Ask();
    }

    public void Improve() => Ask(improves: true);

    public string? Save(string file)
    {
        if (worker is not { IsCurrent: true, Problems.Count: 0, Answer: { } answer })
        {
            return worker.Problems.Count > 0 ? "Put the bad value right first." : "There are no figures for these values yet.";
        }

        try
        {
            file = Path.HasExtension(file) || file.Length == 0 ? file : $"{file}.yaml";
            if (file.Length == 0 || Path.Exists(file))
            {
                return file.Length == 0
                    ? "Type the name of a file."
                    : $"{file} exists already, and is never replaced; choose another name.";
            }

            long replications = answer.Explored.Result.Results![0].Replications;
            AtomicFile.Write(file, VariantFile.Text(start, variant, replications, Path.GetDirectoryName(Path.GetFullPath(file))!));
            saved = variant;

            // The figures stay as they are now, so that they can be held against those of the file.
            worker.Hold(answer);
            Tell($"Saved as {file}. Simulating it gives the figures above.");
            return null;
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            return $"Not saved: {error.Message}";
        }
    }

    public void Dispose() => worker.Dispose();

    private StudyKnob KnobAt(string path) => start.Knobs.First(knob => knob.Path == path);

    private string ValueOf(StudyKnob knob) => variant.GetValueOrDefault(knob.Path, knob.Value);

    private FormField FieldOf(StudyKnob knob) => new(knob.Path, knob.Name, ValueOf(knob), knob.Value, knob.Unit, knob.Help)
    {
        Problem = worker.Problems.GetValueOrDefault(knob.Path),
    };

    private static string Describe(Variant changed) =>
        string.Join(", ", changed.Select(edit => $"{edit.Key.Replace(StudyKnob.PolicyPrefix, "", StringComparison.Ordinal)} {edit.Value}"));

    private void MoveTo(Variant next, bool amends)
    {
        if (!amends)
        {
            earlier.Push(variant);
        }

        variant = next;
        Ask();
    }

    private void TakeImprovement()
    {
        if (worker.TakeImprovement() is { } found)
        {
            Variant gained = found.RemoveRange(variant.Intersect(found).Select(edit => edit.Key));
            form.AddRange([.. start.Knobs.Where(knob => gained.ContainsKey(knob.Path)).Except(form)]);
            IEnumerable<StudyKnob> backAtStart = start.Knobs.Where(knob => found.GetValueOrDefault(knob.Path) == knob.Value);
            MoveTo(found.RemoveRange(backAtStart.Select(knob => knob.Path)), amends: gained.Count == 0);
            Tell(gained.Count == 0 ? "The local search found nothing better." : $"The local search moved to {Describe(gained)}.");
        }
    }

    private void Ask(bool improves = false)
    {
        worker.Ask(new Question(variant, [.. pins], swept) { Improved = improves ? [.. form] : null });
        Tell(null);
    }

    private void Tell(string? text) => (message, changes) = (text, changes + 1);
}
