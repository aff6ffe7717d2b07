namespace OffshoreOM.Kernels.Opportunistic;

/// <summary>The events that a lifetime reports to a trace. The time of each is its step.</summary>
internal static class FarmNote
{
    /// <summary>Every part has its first life.</summary>
    public const int Commissioned = 0;

    /// <summary>An impact has struck. The values are the turbine, and 1 if the impact was critical.</summary>
    public const int Struck = 1;

    /// <summary>A maintenance cycle starts. The value is 1 if the parts that need nothing else get a basic service.</summary>
    public const int CycleStarts = 2;

    /// <summary>
    /// A part is about to be treated. The values are its component, its turbine, the bits of the float time at which it seems born, and
    /// whether it is renewed.
    /// </summary>
    public const int PartJudged = 3;

    public const int CycleEnds = 4;
}
