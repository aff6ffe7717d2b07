namespace OffshoreOM.Kernels.Opportunistic;

/// <summary>The fields of a lifetime between two launches. It is flat, because ILGPU misreads a nested struct in OpenCL.</summary>
internal struct PausedFarm
{
    public long FailureTicks;
    public long PreventiveTicks;
    public long MajorTicks;
    public long BasicTicks;
    public int RowOfStepZero;
    public int Step;
    public float NextFailure;
    public float NextDue;
    public float NextImpactTime;
    public int ImpactNumber;
    public float ImpactIntensity;
    public int IncidentStep;
    public int AuditsDone;
    public int NextAudit;
    public int WatchedUntil;
}

// A life that a device spreads over several launches.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>A jump may carry the life beyond the end of its span. The next span then goes on from there.</summary>
    public void RunSteps(int first, int end, ref PausedFarm paused)
    {
        if (first == 0)
        {
            Commission();
        }
        else
        {
            Resume(paused);
        }

        RunCyclesUntil(end);
        Pause(ref paused);
        if (end == Farm.Steps)
        {
            Conclude();
        }
    }

    private readonly void Pause(ref PausedFarm paused)
    {
        (paused.FailureTicks, paused.PreventiveTicks) = (weather.Done.Failure, weather.Done.Preventive);
        (paused.MajorTicks, paused.BasicTicks, paused.RowOfStepZero) = (weather.Done.Major, weather.Done.Basic, weather.RowOfStepZero);
        (paused.Step, paused.NextFailure, paused.NextDue) = (step, nextFailure, nextDue);
        (paused.NextImpactTime, paused.ImpactNumber) = (impacts.NextTime, impacts.Number);
        (paused.ImpactIntensity, paused.IncidentStep) = (impacts.Intensity, impacts.IncidentStep);
        (paused.AuditsDone, paused.NextAudit, paused.WatchedUntil) = (auditsDone, nextAudit, watchedUntil);
    }

    private void Resume(in PausedFarm paused)
    {
        (weather.Done.Failure, weather.Done.Preventive) = (paused.FailureTicks, paused.PreventiveTicks);
        (weather.Done.Major, weather.Done.Basic, weather.RowOfStepZero) = (paused.MajorTicks, paused.BasicTicks, paused.RowOfStepZero);
        (step, nextFailure, nextDue) = (paused.Step, paused.NextFailure, paused.NextDue);
        (impacts.NextTime, impacts.Number) = (paused.NextImpactTime, paused.ImpactNumber);
        (impacts.Intensity, impacts.IncidentStep) = (paused.ImpactIntensity, paused.IncidentStep);
        (auditsDone, nextAudit, watchedUntil) = (paused.AuditsDone, paused.NextAudit, paused.WatchedUntil);
    }
}
