using OffshoreOM.Site.Generation;

namespace OffshoreOM.Site;

/// <summary>
/// A seasonal ARMA model of a record's wind and waves, from which any number of further years can be drawn.
/// Each month keeps the record's distribution, so nothing generated exceeds the record's worst storm.
/// </summary>
internal sealed class ArmaWeather
{
    private const ulong TrialSeed = ulong.MaxValue;

    private readonly HourlyWeather record;
    private readonly MonthlyDistributions wind;
    private readonly MonthlyDistributions? wave;
    private readonly VectorArma process;
    private readonly Spread spread;
    private readonly Tuning tuning;

    private ArmaWeather(HourlyWeather record)
    {
        this.record = record;
        var windScores = new float[record.WindMps.Length];
        var waveScores = new float[record.WindMps.Length];
        wind = new MonthlyDistributions(record.WindMps, windScores);
        wave = record.WaveM is null ? null : new MonthlyDistributions(record.WaveM, waveScores);
        process = ArmaFitting.Candidates(windScores, waveScores).First(candidate => candidate.StationarySpread() is not null);
        spread = process.StationarySpread()!.Value;
        tuning = ArmaTuning.Closest(record, (trial, years) => Generate(years, TrialSeed, trial));
    }

    public static ArmaWeather Fit(HourlyWeather record) => new(record);

    /// <summary>The same years and seed give the same series. Any number of threads may call at once.</summary>
    public HourlyWeather Generate(int years, ulong seed) => Generate(years, seed, tuning);

    private HourlyWeather Generate(int years, ulong seed, Tuning trial)
    {
        float[] windMps = GC.AllocateUninitializedArray<float>(years * HourlyWeather.HoursPerYear);
        float[] waveM = GC.AllocateUninitializedArray<float>(windMps.Length);
        process.Generate(windMps, waveM, spread, trial, seed);
        wind.ToValues(windMps);
        wave?.ToValues(waveM);
        return new HourlyWeather(windMps, wave is null ? null : waveM)
        {
            HeightM = record.HeightM,
            SourceStep = record.SourceStep,
            Warnings = record.Warnings,
        };
    }
}
