using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Opportunistic;

// Dispatch works out only the prediction errors that matter, so their mean needs a fair sample of its own: those of all parts, at a
// few decision points that are evenly spread from a random start.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>
    /// Measures the prediction errors of all parts at a sampled step. The threads of a GPU's warp are sampled at different steps, so there
    /// each only copies its parts, and all measure their copies together at the end.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private void AuditPredictions()
    {
        if (IsOneLane)
        {
            for (int part = 0, copy = state.AuditCopy(Farm.Components, auditsDone); part < state.Parts; part++, copy++)
            {
                TFloat.Store(Born(part), ref memory.State(FarmState.Born(copy)));
                TFloat.Store(Life(part), ref memory.State(state.Life(copy)));
            }
        }
        else
        {
            TallyErrors(from: 0);
        }

        nextAudit = AuditStep(++auditsDone);
    }

    [MethodImpl(AggressiveOptimization)]
    private void AuditCopies()
    {
        for (int audit = 0; audit < auditsDone; audit++)
        {
            step = AuditStep(audit);
            TallyErrors(from: state.AuditCopy(Farm.Components, audit));
        }
    }

    /// <param name="from">Where the birth times start, with the lives after them.</param>
    [MethodImpl(AggressiveOptimization)]
    private readonly void TallyErrors(int from)
    {
        long errorSum = 0, working = 0;
        for (int component = 0; component < Farm.Components; component++)
        {
            RandomStream errors = key.For(FarmDraw.PredictionError, component);
            for (int turbine = 0; turbine < state.RowWords; turbine += TInt.Count)
            {
                int part = from + state.Part(component, turbine);
                TFloat born = Born(part), life = Life(part);
                TInt isWorking = (born + life > step) & IsTurbine(turbine);
                TFloat error = LaneMath<TFloat, TInt>.Abs(AgeError(errors, turbine, born, life)) * LaneMath<TFloat, TInt>.Reciprocal(life);
                errorSum += FixedSum(error * (1f / FarmTally.LargestPredictionError), isWorking);
                working += TInt.CountSet(isWorking);
            }
        }

        memory.Tally(FarmTally.PredictionErrors) += errorSum;
        memory.Tally(FarmTally.Predictions) += working;
    }

    /// <summary>
    /// The step of an audit. Audits are evenly spaced from a random start, so every step is equally likely to be audited.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly int AuditStep(int audit)
    {
        int audits = Math.Min(FarmState.Audits, Farm.Steps);
        return audit < audits
            ? (((audit * Farm.Steps) + key.For(FarmDraw.PredictionAudit).Pick(0, Farm.Steps)) / audits) + 1
            : int.MaxValue;
    }
}
