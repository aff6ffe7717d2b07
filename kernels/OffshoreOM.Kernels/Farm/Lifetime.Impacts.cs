using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Farm;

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
internal partial struct Lifetime<TFloat, TInt, TMemory, TUncertainty>
{
    [MethodImpl(AggressiveOptimization)]
    private void StartImpacts()
    {
        impacts.NextTime = Never;
        if (Farm.Has(FarmFeatures.Impacts))
        {
            DrawImpactTimes();
            impacts.NextTime = ImpactTime(0);
        }
    }

    /// <summary>Draws as many times as there are lanes. The gaps are summed one by one, as a single lane would.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void DrawImpactTimes()
    {
        TInt bits = key.For(Purpose.ImpactTime).Bits(TInt.Indices + impacts.Number);
        TFloat.Store(Variates<TFloat, TInt>.Exponential(bits), ref memory.State(state.ImpactTimes));
        Floats1 intensity = impacts.Intensity;
        for (int lane = 0; lane < TInt.Count; lane++)
        {
            intensity += ImpactTime(lane);
            Floats1.Store(intensity, ref memory.State(state.ImpactTimes + lane));
        }

        impacts.Intensity = intensity.Value;
        TFloat log2Intensity = LaneMath<TFloat, TInt>.Log2(TFloat.Load(ref memory.State(state.ImpactTimes)));
        TFloat times = LaneMath<TFloat, TInt>.Exp2(TFloat.MultiplyAdd(log2Intensity, Farm.Impacts.InverseShape, Farm.Impacts.Log2Scale));
        TFloat.Store(times, ref memory.State(state.ImpactTimes));
    }

    [MethodImpl(AggressiveInlining)]
    private readonly float ImpactTime(int lane) => Floats1.Load(ref memory.State(state.ImpactTimes + lane)).Value;

    /// <summary>An impact acts on the ages that parts have at the end of its step.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void ApplyNextImpact(int inStep)
    {
        int turbine = key.For(Purpose.ImpactTurbine).Pick(impacts.Number, Farm.Turbines);
        bool isCritical = Variates<Floats1, Ints1>.Uniform(key.For(Purpose.ImpactKind).Bits<Ints1>(impacts.Number)).Value < Farm.Impacts.CriticalShare;
        Exposure kind = isCritical ? Exposure.Critical : Exposure.Influential;
        for (int component = 0; component < Farm.Components; component++)
        {
            if ((Component(component).Exposure & kind) != 0)
            {
                Strike(state.Part(component, turbine), isCritical, inStep);
            }
        }

        int lane = ++impacts.Number & (TInt.Count - 1);
        if (lane == 0)
        {
            DrawImpactTimes();
        }

        impacts.NextTime = ImpactTime(lane);
    }

    [MethodImpl(AggressiveInlining)]
    private void Strike(int part, bool isCritical, int inStep)
    {
        float now = inStep;
        Floats1 born = Floats1.Load(ref memory.State(FarmState.Born(part))), life = Floats1.Load(ref memory.State(state.Life(part)));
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
    private readonly Floats1 ImpactAgeing(Floats1 born, Floats1 life, Floats1 now)
    {
        Floats1 ageing = Farm.Impacts.AgeingOfYoung;
        for (int band = 0; band < Farm.Bands; band++)
        {
            ageing = Floats1.Select(Floats1.MultiplyAdd(Band(band).WearAbove, life, born) < now, Band(band).ImpactAgeing, ageing);
        }

        return Floats1.Select(Floats1.MultiplyAdd(Farm.ReplaceAbove, life, born) < now, Farm.Impacts.AgeingOfAged, ageing);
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
