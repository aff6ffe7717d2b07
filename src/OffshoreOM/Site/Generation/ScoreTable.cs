namespace OffshoreOM.Site.Generation;

/// <summary>A function of a standard normal score, tabulated so that it is quick and the same on every machine.</summary>
internal readonly struct ScoreTable
{
    private const int LargestScore = 7;
    private const int PointsPerUnit = 64;
    private const int LastPoint = 2 * LargestScore * PointsPerUnit;

    private readonly float[] values = new float[LastPoint + 2];

    public ScoreTable(Func<double, double> function)
    {
        for (int point = 0; point < values.Length; point++)
        {
            values[point] = (float)function(((double)point / PointsPerUnit) - LargestScore);
        }
    }

    public float this[float score]
    {
        get
        {
            float position = float.MinNative(float.MaxNative((score + LargestScore) * PointsPerUnit, 0), LastPoint);
            int point = float.ConvertToIntegerNative<int>(position);
            return values[point] + ((position - point) * (values[point + 1] - values[point]));
        }
    }
}
