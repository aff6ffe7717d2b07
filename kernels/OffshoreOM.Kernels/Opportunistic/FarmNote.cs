namespace OffshoreOM.Kernels.Opportunistic;

/// <summary>What a lifetime tells a trace. The time is the step.</summary>
internal static class FarmNote
{
    /// <summary>Every part has its first life.</summary>
    public const int Commissioned = 0;

    /// <summary>An impact has acted on: the turbine; 1 if it was critical.</summary>
    public const int Struck = 1;

    /// <summary>With: 1 if every part that gets nothing else gets a basic service.</summary>
    public const int CycleStarts = 2;

    /// <summary>Before a part is treated: component; turbine; the bits of when it seems born; whether it is renewed.</summary>
    public const int PartJudged = 3;

    public const int CycleEnds = 4;
}
