namespace OffshoreOM.Statistics;

/// <summary>
/// State that can be stored and added to other state of its kind. Resuming absorbs one checkpoint into empty
/// state, and merging absorbs one from each shard.
/// </summary>
internal interface IMergeable
{
    void Save(BinaryWriter writer);

    void Absorb(BinaryReader reader);
}
