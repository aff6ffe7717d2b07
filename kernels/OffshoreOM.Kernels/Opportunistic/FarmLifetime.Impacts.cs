using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Opportunistic;

internal struct ImpactClock
{
    public float NextTime;

    /// <summary>The number of the next impact, from 0.</summary>
    public int Number;

    /// <summary>The cumulative intensity at the latest impact whose time has been drawn.</summary>
    public float Intensity;

    /// <summary>The latest step in which a critical impact struck.</summary>
    public int IncidentStep;
}

// Storms, lightning and the like. Minor impacts change nothing, so only the others are drawn, for the whole farm
// at once; each then picks its turbine.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    [MethodImpl(AggressiveOptimization)]
    private void StartImpacts()
    {
        impacts.NextTime = Never;
        if (Farm.Has(FarmFeatures.Impacts))
        {
            DrawImpacts();
            impacts.NextTime = One(state.ImpactTimes).Value;
        }
    }

    /// <summary>Draws as many impacts as there are lanes. Their gaps are summed one by one, as a single lane would.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void DrawImpacts()
    {
        TInt numbers = TInt.Indices + impacts.Number;
        TFloat.Store(Variates<TFloat, TInt>.Exponential(key.For(FarmDraw.ImpactTime).Bits(numbers)), ref memory.State(state.ImpactTimes));
        TFloat place =
            TFloat.MultiplyAdd(Variates<TFloat, TInt>.Uniform(key.For(FarmDraw.ImpactTurbine).Bits(numbers)), Farm.Turbines, -0.5f);
        TInt isCritical = Variates<TFloat, TInt>.Uniform(key.For(FarmDraw.ImpactKind).Bits(numbers)) < Farm.Impacts.CriticalShare;
        TInt.Store(LaneMath<TFloat, TInt>.Round(TFloat.Min(place, Farm.Turbines - 1)) ^ isCritical, ref memory.State(state.ImpactTargets));
        Floats1 intensity = impacts.Intensity;
        for (int lane = 0; lane < TInt.Count; lane++)
        {
            intensity += One(state.ImpactTimes + lane);
            Floats1.Store(intensity, ref memory.State(state.ImpactTimes + lane));
        }

        impacts.Intensity = intensity.Value;
        TFloat log2Times =
            TFloat.MultiplyAdd(LaneMath<TFloat, TInt>.Log2(Floats(state.ImpactTimes)), Farm.Impacts.InverseShape, Farm.Impacts.Log2Scale);
        TFloat.Store(LaneMath<TFloat, TInt>.Exp2(log2Times), ref memory.State(state.ImpactTimes));
    }

    /// <summary>An impact acts on the ages that parts have at the end of its step.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void ApplyNextImpact(int inStep)
    {
        int target = memory.State(state.ImpactTargets + (impacts.Number & (TInt.Count - 1)));
        bool isCritical = target < 0;
        Exposure kind = isCritical ? Exposure.Critical : Exposure.Influential;
        int turbine = isCritical ? ~target : target;
        for (int component = 0, part = turbine; component < Farm.Components; component++, part += state.RowWords)
        {
            if ((Component(component).Exposure & kind) != 0)
            {
                ApplyImpact(part, isCritical, inStep);
                Watch(component, turbine);
            }
        }

        TMemory.Note(FarmNote.Struck, inStep, turbine, isCritical ? 1 : 0);
        int lane = ++impacts.Number & (TInt.Count - 1);
        if (lane == 0)
        {
            DrawImpacts();
        }

        impacts.NextTime = One(state.ImpactTimes + lane).Value;
    }

    [MethodImpl(AggressiveInlining)]
    private void ApplyImpact(int part, bool isCritical, int inStep)
    {
        float now = inStep;
        Floats1 born = One(FarmState.Born(part)), life = One(state.Life(part));
        float failure = (born + life).Value;
        if (isCritical)
        {
            impacts.IncidentStep = inStep;
            Wreck(part, Rounded.Min(failure, impacts.NextTime));
        }
        else if (failure > now)
        {
            born = Floats1.MultiplyAdd(born - now, ImpactAgeing(born, life, now), now);
            if ((born + life).Value <= now)
            {
                Wreck(part, impacts.NextTime);
            }
            else
            {
                Floats1.Store(born, ref memory.State(FarmState.Born(part)));
                nextFailure = Rounded.Min(nextFailure, (born + life).Value);
                nextDue = Rounded.Min(nextDue, Floats1.MultiplyAdd(Farm.WatchAbove, life, born).Value);
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private readonly float ImpactAgeing(Floats1 born, Floats1 life, Floats1 now)
    {
        int edgesPassed = Ints1.CountSet(Floats1.MultiplyAdd(Farm.ReplaceAbove, life, born) < now);
        for (int band = 0; band < Farm.Bands; band++)
        {
            edgesPassed += Ints1.CountSet(Floats1.MultiplyAdd(Band(band).WearAbove, life, born) < now);
        }

        return memory.Parameter<float>(Farm.Impacts.AgeingOffset + edgesPassed);
    }

    /// <summary>A life of zero makes the part fail exactly at its birth time.</summary>
    [MethodImpl(AggressiveInlining)]
    private void Wreck(int part, float time)
    {
        Floats1.Store(time, ref memory.State(FarmState.Born(part)));
        Floats1.Store(0f, ref memory.State(state.Life(part)));
        nextFailure = Rounded.Min(nextFailure, time);
    }
}
