using System.Globalization;
using OffshoreOM.Studies;

namespace OffshoreOM.Storage;

/// <summary>One of several runs that share a study's work.</summary>
/// <param name="Number">From 1 to <paramref name="Count"/>.</param>
internal sealed record Shard(int Number, int Count)
{
    private const int MostShards = 10_000;

    public static Shard Whole { get; } = new(1, 1);

    /// <summary>For the notes of its result.</summary>
    public string Caveat => $"This is shard {this} alone. 'offshore-om merge' joins the shards into the study's result.";

    public static Shard Parse(string text) =>
        text.Split('/') is [string first, string second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int number)
        && int.TryParse(second, CultureInfo.InvariantCulture, out int count)
        && number >= 1 && number <= count && count <= MostShards
            ? new Shard(number, count)
            : throw new InputException($"expected I/N with I from 1 to N and N at most {MostShards}, such as 2/8, not '{text}'", "--shard");

    /// <summary>This shard's part of so many units of work.</summary>
    public (long First, long End) Of(long units) => ((long)((Int128)units * (Number - 1) / Count), (long)((Int128)units * Number / Count));

    public override string ToString() => FormattableString.Invariant($"{Number}/{Count}");
}
