using System.Runtime.InteropServices;
using OffshoreOM.Results;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running.Sampling;

/// <summary>Kept beside a group's <see cref="FinishedRows"/>, whose JSON lacks <see cref="ResultRow.ErrorTerms"/>.</summary>
/// <param name="rows">Already restored.</param>
internal sealed class FinishedErrorTerms(List<ResultRow> rows) : IMergeable
{
    public void Save(BinaryWriter writer)
    {
        writer.Write(rows.Count);
        foreach (ResultRow row in rows)
        {
            writer.Write(row.ErrorTerms?.Count ?? 0);
            foreach ((string name, float[] terms) in row.ErrorTerms?.AsEnumerable() ?? [])
            {
                writer.Write(name);
                writer.Write(terms.Length);
                writer.Write(MemoryMarshal.AsBytes(terms.AsSpan()));
            }
        }
    }

    public void Absorb(BinaryReader reader)
    {
        for (int row = 0, count = reader.ReadInt32(); row < count; row++)
        {
            Dictionary<string, float[]> read = [];
            for (int left = reader.ReadInt32(); left > 0; left--)
            {
                float[] terms = read[reader.ReadString()] = new float[reader.ReadInt32()];
                reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(terms.AsSpan()));
            }

            rows[row] = rows[row] with { ErrorTerms = read };
        }
    }
}
