using System.Text.Json;
using OffshoreOM.Results;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Decisions;

/// <summary>Kept beside a group's <see cref="FinishedRows"/>, in place of the draws behind them.</summary>
internal sealed class FinishedDecisions : IMergeable
{
    public List<Decision> Decisions { get; } = [];

    public void Save(BinaryWriter writer) => writer.Write(JsonSerializer.Serialize(Decisions, JsonWriting.Default.IReadOnlyListDecision));

    public void Absorb(BinaryReader reader) =>
        Decisions.AddRange(JsonSerializer.Deserialize(reader.ReadString(), JsonReading.Default.IReadOnlyListDecision)!);
}
