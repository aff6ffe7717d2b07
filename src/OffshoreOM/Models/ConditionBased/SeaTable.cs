using System.Runtime.CompilerServices;
using OffshoreOM.Kernels.ConditionBased;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Site;

namespace OffshoreOM.Models.ConditionBased;

/// <summary>Turns a block of weather series into the table that <see cref="SeaLayout"/> describes.</summary>
internal sealed class SeaTable(SeaClimate climate, SeaLayout layout, double[] exponents, float maxWaveM, float maxWindMps)
{
    /// <summary>The load of an hour at the top wave level.</summary>
    public const int TopLoad = int.MaxValue;

    /// <summary>Equal for two tables that give the same words.</summary>
    public string Identity { get; } = FormattableString.Invariant($"{climate.Site.Identity} {layout.Hours} {maxWaveM} {maxWindMps} ")
            + FormattableString.Invariant($"{string.Join(' ', exponents.Select(BitConverter.DoubleToInt64Bits))}");

    public int[] Build(long seed, long block, int threads)
    {
        int[] table = GC.AllocateUninitializedArray<int>(layout.TableWords);
        foreach (var (column, exponent) in exponents.Index())
        {
            for (int level = 0; level < SeaLayout.WaveLevels; level++)
            {
                table[column * SeaLayout.WaveLevels + level] =
                    (int)Math.Round(TopLoad * Math.Pow(level / (SeaLayout.WaveLevels - 1.0), exponent));
            }
        }

        Parallel.For(0, SeaLayout.SeriesPerBlock, new ParallelOptions { MaxDegreeOfParallelism = threads }, series =>
        {
            Span<int> words = table.AsSpan(layout.SeriesOffset(series)..layout.SeriesOffset(series + 1));
            var (weather, startHour) = climate.Series(seed, block * SeaLayout.SeriesPerBlock + series, layout.Hours);
            WriteHours(weather, startHour, words[..layout.Hours]);
            WriteAccessAndEnergy(words);
            for (int column = 0; column < exponents.Length; column++)
            {
                WriteLoads(table.AsSpan(column * SeaLayout.WaveLevels, SeaLayout.WaveLevels), SeaLayout.LoadWord(column), words);
            }
        });
        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteHours(HourlyWeather weather, int source, Span<int> hours)
    {
        float[] wind = weather.WindMps, wave = weather.WaveM!;
        PowerCurve? curve = climate.Site.Curve;
        double toHub = climate.Site.HubWindFactor;
        Quantiser waveLevels = new(climate.MetresPerWaveLevel, SeaLayout.WaveLevels);
        Quantiser powerLevels = new(climate.MwPerPowerLevel, SeaLayout.PowerLevels);
        foreach (ref int word in hours)
        {
            double hubMps = wind[source] * toHub;
            bool isAccessible = wave[source] < maxWaveM & hubMps < maxWindMps;
            word = waveLevels.Next(wave[source]) | powerLevels.Next(curve?.PowerMw(hubMps) ?? 0) << SeaLayout.PowerShift
                | (isAccessible ? 1 : 0) * SeaLayout.Accessible;
            source = source + 1 == wind.Length ? 0 : source + 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteAccessAndEnergy(Span<int> series)
    {
        long energy = 0;
        for (int hour = 0, accessible = 0; hour <= layout.Hours + SeaLayout.HoursPerRow; hour += SeaLayout.HoursPerRow)
        {
            accessible = Math.Max(accessible, hour);
            while (accessible < layout.Hours && (series[accessible] & SeaLayout.Accessible) == 0)
            {
                accessible++;
            }

            series[layout.RowOffset(hour) + SeaLayout.NextAccessibleWord] = accessible;
            Write(energy, series[(layout.RowOffset(hour) + SeaLayout.EnergyWord)..]);
            foreach (int word in HoursOfRow(series, hour))
            {
                energy += SeaLayout.PowerLevel(word);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteLoads(ReadOnlySpan<int> loadByLevel, int rowWord, Span<int> series)
    {
        long load = 0;
        for (int hour = 0; hour <= layout.Hours + SeaLayout.HoursPerRow; hour += SeaLayout.HoursPerRow)
        {
            Write(load, series[(layout.RowOffset(hour) + rowWord)..]);
            foreach (int word in HoursOfRow(series, hour))
            {
                load += loadByLevel[SeaLayout.WaveLevel(word)];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> HoursOfRow(Span<int> series, int hour) =>
        series[Math.Min(hour, layout.Hours)..Math.Min(hour + SeaLayout.HoursPerRow, layout.Hours)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write(long sum, Span<int> words) => (words[0], words[1]) = (new SplitInt64(sum).Low, new SplitInt64(sum).High);

    /// <summary>
    /// Rounds values to levels, and carries each error into the next hour. A sum over any span is then right to one level.
    /// </summary>
    private struct Quantiser(double step, int levels)
    {
        private const int FractionBits = 24;

        private readonly double scale = (1 << FractionBits) / step;
        private readonly double top = (levels - 1.0) * (1 << FractionBits);
        private long carried = 1 << (FractionBits - 1);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Next(double value)
        {
            long sum = carried + double.ConvertToIntegerNative<long>(double.MinNative(double.MaxNative(value, 0) * scale, top));
            carried = sum & ((1 << FractionBits) - 1);
            return (int)(sum >> FractionBits);
        }
    }
}
