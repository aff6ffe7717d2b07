using OffshoreOM.Statistics;
using OffshoreOM.Storage;

namespace OffshoreOM.Running;

/// <summary>The named states of an analysis, which make up its checkpoint.</summary>
/// <param name="areSaved">False in a run without checkpoints, which need not keep what is settled.</param>
internal sealed class TrackedStates(IReadOnlyList<Checkpoint> restored, bool areSaved)
{
    private readonly Dictionary<string, IMergeable> live = [];

    // What a resumed run has not reached again by its next checkpoint must not be lost.
    private readonly Dictionary<string, byte[]> settled = restored is [Checkpoint only] ? new(only.Sections) : [];

    /// <summary>Goes before every name, to keep the parts of a run apart.</summary>
    public string Prefix { get; set; } = "";

    public IReadOnlyDictionary<string, IMergeable> Live => live;

    public IReadOnlyDictionary<string, byte[]> Settled => settled;

    /// <summary>Adds the earlier work under this name to a state.</summary>
    public void Restore(string name, IMergeable state)
    {
        foreach (Checkpoint checkpoint in restored)
        {
            if (checkpoint.Sections.TryGetValue(Prefix + name, out byte[]? bytes))
            {
                using var reader = new BinaryReader(new MemoryStream(bytes));
                state.Absorb(reader);
            }
        }
    }

    public void Keep(string name, IMergeable state)
    {
        live[Prefix + name] = state;
        settled.Remove(Prefix + name);
    }

    public void Settle(string name)
    {
        if (live.Remove(Prefix + name, out IMergeable? state) && areSaved)
        {
            settled[Prefix + name] = Checkpoint.BytesOf(state);
        }
    }

    public void SettleAll() => Array.ForEach([.. live.Keys], name => Settle(name[Prefix.Length..]));

    public void Forget(string name)
    {
        live.Remove(Prefix + name);
        settled.Remove(Prefix + name);
    }
}
