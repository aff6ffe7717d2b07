namespace OffshoreOM.Basics;

/// <summary>Limits that hold for every model. Each lies well above real use, and passing one is refused at once.</summary>
internal static class StudyLimits
{
    public const int FileBytes = 4 << 20;
    public const int NestingDepth = 32;

    /// <summary>Values in one file once its aliases are expanded.</summary>
    public const int Values = 500_000;
    public const int ExtendsDepth = 16;
    public const int Cases = 20_000;
    public const int Policies = 1000;

    /// <summary>Cases × policies.</summary>
    public const int Rows = 50_000;
    public const double Replications = 1e11;

    /// <summary>Any one amount of money, in whole units of the currency.</summary>
    public const double Money = 1e15;
    public const double LifeDays = 1e12;

    /// <summary>The shortest mean life that every model takes.</summary>
    public const double ShortestMeanLifeDays = 0.1;
    public const int NameLength = 200;
}
