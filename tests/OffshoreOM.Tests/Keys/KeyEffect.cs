namespace OffshoreOM.Tests.Keys;

/// <summary>What setting one key must do to the result of a small study.</summary>
/// <param name="Change">As <c>--set</c> takes it. What the new value requires besides may follow, each after a semicolon.</param>
/// <param name="Expected">
/// "METRIC rises" or "METRIC falls", by more than noise, where METRIC may be a statistic such as cost_per_year.sd; or "says TEXT", for
/// text that only the changed result has.
/// </param>
/// <param name="Given">What is set both before and after, so that the key matters.</param>
internal sealed record KeyEffect(string Change, string Expected, params string[] Given);

/// <param name="Study">Has one policy.</param>
internal sealed record EffectTable(string Model, string Study, KeyEffect[] Effects)
{
    public static EffectTable[] All =>
    [
        OpportunisticEffects.Table, LogisticsEffects.Table with { Effects = [.. LogisticsEffects.Table.Effects, .. OperationsEffects.All] },
        SmallModelEffects.ConditionBased, SmallModelEffects.Blades, SmallModelEffects.Plan,
    ];

    public string KeyOf(KeyEffect effect) => SchemaKeys.Of(Model, effect.Change.Split('=')[0]);
}
