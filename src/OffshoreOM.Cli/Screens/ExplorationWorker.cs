using System.Collections.Immutable;
using OffshoreOM.Analyses.Exploring;
using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Results;
using OffshoreOM.Studies;
using OffshoreOM.Tui.Exploring;
using Variant = System.Collections.Immutable.ImmutableSortedDictionary<string, string>;

namespace OffshoreOM.Cli.Screens;

/// <summary>What is to be simulated beside the starting point.</summary>
internal sealed record Question(Variant Now, IReadOnlyList<(string Name, Variant Variant)> Pins, StudyKnob? Swept)
{
    /// <summary>Asks for the local search in place of a simulation. These are the values in the form.</summary>
    public IReadOnlyList<StudyKnob>? Improved { get; init; }
}

internal sealed record ExplorationAnswer(Question Question, ExploredResult Explored);

/// <summary>
/// Answers the latest question off the console's thread, and drops it as soon as another comes. Questions run one after another, since
/// a backend takes one run at a time.
/// </summary>
internal sealed class ExplorationWorker(WhatIf start, Backend backend) : IDisposable
{
    private static readonly IReadOnlyDictionary<string, string> NoProblems = ImmutableDictionary<string, string>.Empty;

    private readonly Lock gate = new();
    private CancellationTokenSource running = new();
    private Task queue = Task.CompletedTask;
    private Question? asked;
    private Variant? improvement;
    private long version;
    private bool isDisposed;

    /// <summary>The latest variant that could be read. Only the worker's thread uses it.</summary>
    private Variant sound = ImmutableSortedDictionary.Create<string, string>(StringComparer.Ordinal);

    public long Version => Interlocked.Read(ref version);

    public ExplorationAnswer? Answer { get; private set; }

    public bool IsCurrent => ReferenceEquals(Answer?.Question, asked);

    /// <summary>By path, why a value is not allowed.</summary>
    public IReadOnlyDictionary<string, string> Problems { get; private set; } = NoProblems;

    public string? Message { get; private set; }

    public void Ask(Question question)
    {
        CancellationToken token = Restart(() => (asked, Message, improvement) = (question, null, null));
        queue = queue.ContinueWith(
            _ => Work(question, token), CancellationToken.None, TaskContinuationOptions.LongRunning, TaskScheduler.Default);
    }

    /// <summary>Stops simulating, and keeps this answer until the next question.</summary>
    public void Hold(ExplorationAnswer answer) => Restart(() => Answer = answer with
    {
        Explored = answer.Explored with { Result = answer.Explored.Result with { Status = RunStatus.Complete } },
    });

    /// <summary>What the local search has found, once.</summary>
    public Variant? TakeImprovement() => Interlocked.Exchange(ref improvement, null);

    public void Dispose()
    {
        if (!isDisposed)
        {
            isDisposed = true;
            running.Cancel();
            queue.Wait();
            running.Dispose();
            backend.Dispose();
        }
    }

    private CancellationToken Restart(Action change)
    {
        lock (gate)
        {
            running.Cancel();
            running.Dispose();
            running = new CancellationTokenSource();
            change();
            return running.Token;
        }
    }

    /// <summary>What belongs to a question that has been dropped is never shown.</summary>
    private void Publish(Action change, CancellationToken token)
    {
        lock (gate)
        {
            if (!token.IsCancellationRequested)
            {
                change();
                Interlocked.Increment(ref version);
            }
        }
    }

    private void Work(Question question, CancellationToken token)
    {
        try
        {
            token.ThrowIfCancellationRequested();
            StudyCase now = ReadAllowedPart(question.Now, token);
            if (question.Improved is { } knobs)
            {
                void Report(double share) => Publish(
                    () => Message = $"The local search has used {Numbers.Percent(share, 0)} of its lifetimes. Any change stops it.", token);

                Report(0);
                Variant found = VariantSearch.Improve(start, sound, knobs, backend, Report, token);
                Publish(() => (improvement, Message) = (found, null), token);
            }
            else
            {
                Simulate(question, now, token);
            }
        }
        catch (Exception error)
        {
            // Whatever goes wrong, the form stays open and keeps its values.
            Publish(() => Message = $"Not simulated: {(error as InputException)?.ToolMessage ?? error.Message}", token);
        }
    }

    private void Simulate(Question question, StudyCase now, CancellationToken token)
    {
        List<StudyCase> variants = sound.Count > 0 ? [now] : [];
        variants.AddRange(question.Pins.Select(pin => TryRead(pin.Name, pin.Variant, out _)).OfType<StudyCase>());
        int urgent = variants.Count;
        Dictionary<string, double> swept = [];
        foreach (double value in question.Swept?.SweptAround(sound.GetValueOrDefault(question.Swept.Path, question.Swept.Value)) ?? [])
        {
            token.ThrowIfCancellationRequested();
            string text = NumberText.Exact(value);
            if (TryRead($"at {text}", sound.SetItem(question.Swept!.Path, text), out _) is { } point)
            {
                variants.Add(point);
                swept[point.Name] = value;
            }
        }

        start.Simulate(
            variants,
            urgent,
            backend,
            result => Publish(
                () => Answer = new(question, new(result, start.Goals) { SweptName = question.Swept?.Name, Swept = swept }), token),
            token);
    }

    /// <summary>
    /// Reads the variant. If it is refused, the changes since the last sound one are taken one by one, so that a bad value holds up
    /// no other and is blamed alone.
    /// </summary>
    private StudyCase ReadAllowedPart(Variant wanted, CancellationToken token)
    {
        Dictionary<string, string> problems = [];
        StudyCase? read = TryRead(ExploredResult.NowName, wanted, out _);
        if (read is not null)
        {
            sound = wanted;
        }

        bool Differs(string path) => sound.GetValueOrDefault(path) != wanted.GetValueOrDefault(path);
        foreach (string path in sound.Keys.Union(wanted.Keys).Where(Differs).ToList())
        {
            token.ThrowIfCancellationRequested();
            Variant next = wanted.TryGetValue(path, out string? value) ? sound.SetItem(path, value) : sound.Remove(path);
            if (TryRead(ExploredResult.NowName, next, out Fault? fault) is not null)
            {
                sound = next;
            }
            else
            {
                bool isOwn = fault!.Key is null
                    || fault.Key.EndsWith(path[(path.IndexOf('.', StringComparison.Ordinal) + 1)..], StringComparison.Ordinal);
                problems[path] = isOwn ? fault.Message : $"with this, {fault.Key} {fault.Message}";
            }
        }

        Publish(() => Problems = problems, token);
        return read ?? start.Read(ExploredResult.NowName, sound);
    }

    private StudyCase? TryRead(string name, Variant variant, out Fault? fault)
    {
        try
        {
            fault = null;
            return start.Read(name, variant);
        }
        catch (InputException error)
        {
            fault = error.ToolFaults[0];
            return null;
        }
    }
}
