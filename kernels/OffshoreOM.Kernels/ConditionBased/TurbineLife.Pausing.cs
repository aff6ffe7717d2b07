namespace OffshoreOM.Kernels.ConditionBased;

/// <summary>The fields of a turbine's life between two launches.</summary>
internal struct PausedTurbine
{
    public int Now;
    public int NextService;
    public int NextInspection;
    public int Services;
}

// A life that a device spreads over several launches. A period is the longest jump.
internal partial struct TurbineLife<TMemory>
{
    public static int Periods(in TurbineParameters plan) => (int)((uint)plan.Sea.Hours / LongestJump) + 1;

    /// <summary>The span may start before this life and end after it, since it counts the periods of all turbines.</summary>
    public void RunPeriods(int first, int end, ref PausedTurbine paused)
    {
        if (first <= 0)
        {
            Commission();
        }
        else
        {
            (now, nextService, nextInspection, services) = (paused.Now, paused.NextService, paused.NextInspection, paused.Services);
        }

        RunUntil(end < Periods(Plan) ? end * LongestJump : int.MaxValue);
        (paused.Now, paused.NextService, paused.NextInspection, paused.Services) = (now, nextService, nextInspection, services);
    }
}
