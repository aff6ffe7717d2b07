using OffshoreOM.Kernels.Random;

namespace OffshoreOM.Kernels.Opportunistic;

// The hidden life of each part: drawn when it is new, and blended with a fresh one where repairs do that.
internal partial struct FarmLifetime<TFloat, TInt, TMemory, TUncertainty>
{
    /// <summary>
    /// The bounds of a life. It is never 0, which marks a part without one, and is short enough for products of lives to stay finite.
    /// </summary>
    private const float ShortestLife = 1e-6f;
    private const float LongestLife = 1e15f;

    /// <summary>Gives a life to each of a component's parts that awaits one.</summary>
    /// <param name="field">Where the lives or the spare lives start.</param>
    [MethodImpl(AggressiveOptimization)]
    private readonly void DrawNewLives(int component, int field)
    {
        LifeKind kind = Component(component).Life.Kind;
        if (kind == LifeKind.Weibull)
        {
            DrawNewLives<WeibullLife>(component, field);
        }
        else if (kind == LifeKind.WeibullOfRandomShape)
        {
            DrawNewLives<RandomShapeLife>(component, field);
        }
        else
        {
            DrawNewLives<CentredLife>(component, field);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly void DrawNewLives<TLife>(int component, int field)
        where TLife : struct, ILifeDistribution
    {
        RandomStream lives = key.For(FarmDraw.Life, component), shapes = key.For(FarmDraw.LifeShape, component);
        for (int turbine = 0, part = state.Part(component, 0); turbine < state.RowWords; turbine += TInt.Count, part += TInt.Count)
        {
            TFloat life = Floats(field + part);
            TInt isNew = life <= 0f;
            if (TInt.LaneBits(isNew) != 0)
            {
                TInt renewals = Ints(state.LivesDrawn(part));
                TFloat drawn = Draw<TLife>(component, lives, shapes, FarmStreams.Counters(turbine, renewals));
                TFloat.Store(TFloat.Select(isNew, drawn, life), ref memory.State(field + part));
                TInt.Store(renewals - isNew, ref memory.State(state.LivesDrawn(part)));
            }
        }
    }

    /// <summary>Blends the lives of the parts of a block that have just been repaired.</summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly void BlendLives(int component, int firstTurbine)
    {
        LifeKind kind = Component(component).Life.Kind;
        if (kind == LifeKind.Weibull)
        {
            BlendLives<WeibullLife>(component, firstTurbine);
        }
        else if (kind == LifeKind.WeibullOfRandomShape)
        {
            BlendLives<RandomShapeLife>(component, firstTurbine);
        }
        else
        {
            BlendLives<CentredLife>(component, firstTurbine);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly void BlendLives<TLife>(int component, int firstTurbine)
        where TLife : struct, ILifeDistribution
    {
        int part = state.Part(component, firstTurbine);
        TFloat fresh = Draw<TLife>(
            component,
            key.For(FarmDraw.BlendedLife, component),
            key.For(FarmDraw.BlendedLifeShape, component),
            FarmStreams.Counters<TInt>(firstTurbine, step));
        TFloat life = Life(part), factor = Floats(state.RepairFactor), blended = TFloat.MultiplyAdd(factor, life, (1f - factor) * fresh);
        TFloat.Store(TFloat.Select(NeedsRepair(Floats(state.RepairSeemsBorn), life), blended, life), ref memory.State(state.Life(part)));
    }

    [MethodImpl(AggressiveInlining)]
    private readonly TFloat Draw<TLife>(int component, RandomStream lives, RandomStream shapes, TInt counters)
        where TLife : struct, ILifeDistribution
    {
        TFloat drawn =
            default(TLife).Draw<TFloat, TInt, TMemory>(Component(component).Life, lives.Bits(counters), shapes.Bits(counters), memory);
        return TFloat.Min(TFloat.Max(drawn, ShortestLife), LongestLife);
    }
}
