namespace OffshoreOM.Site;

/// <summary>Counts for messages.</summary>
internal static class Counted
{
    /// <summary>"1 gap", "2 gaps".</summary>
    public static string Of(int count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
