using OffshoreOM.Models.BladeDamage;

namespace OffshoreOM.Reference.Validation;

/// <summary>The case study of Shafiee, Patriksson and Strömberg (2013), and the 67 variations in their tables 2 to 6.</summary>
internal static class BladeDamageCases
{
    internal enum Input { Blades, Rate, MinorCost, ExpeditedCost, ExpeditedDays }

    public static Rotor CaseStudy { get; } = new()
    {
        Blades = 3,
        RatePerDay = 0.03,
        Shape = 2,
        MajorProbability = 0.5,
        Ordinary = new(LeadDays: 2, Cost: 25_000),
        Expedited = new(LeadDays: 1, Cost: 30_000),
        ReplacementCost = 600_000,
        PreventiveCost = 200_000,
        MinorDamageCost = 5_000,
        DowntimeCostPerDay = 17.28,
    };

    public static IReadOnlyList<Row> Rows { get; } =
    [
        new(Input.Blades, 1, 0.1, (6, 6377.2), 6377.22, (6, 6354.34)),
        new(Input.Blades, 1, 0.2, (3, 8857.0), 8856.98, (3, 8826.23)),
        new(Input.Blades, 1, 0.3, (2, 10843.2), 10843.16, (2, 10807.63)),
        new(Input.Blades, 1, 0.4, (2, 12566.4), 12566.43, (2, 12530.22)),
        new(Input.Blades, 1, 0.5, (2, 14188.3), 14188.31, (2, 14155.56)),
        new(Input.Blades, 1, 0.6, (1, 15559.6), 15559.56, (1, 15520.78)),
        new(Input.Blades, 1, 0.7, (1, 16858.0), 16857.98, (1, 16823.94)),
        new(Input.Blades, 1, 0.8, (1, 18135.4), 18135.42, (1, 18109.40)),
        new(Input.Blades, 1, 0.9, (1, 19392.2), 19392.20, (1, 19377.52)),
        new(Input.Blades, 2, 0.1, (11, 12674.4), 12674.37, (11, 12644.93)),
        new(Input.Blades, 2, 0.2, (6, 17463.1), 17463.14, (6, 17426.47)),
        new(Input.Blades, 2, 0.3, (4, 21188.0), 21188.03, (4, 21147.47)),
        new(Input.Blades, 2, 0.4, (3, 24342.9), 24342.91, (3, 24301.36)),
        new(Input.Blades, 2, 0.5, (3, 27111.1), 27111.07, (3, 27078.96)),
        new(Input.Blades, 2, 0.6, (2, 29639.0), 29638.98, (2, 29602.37)),
        new(Input.Blades, 2, 0.7, (2, 31918.7), 31918.72, (2, 31893.63)),
        new(Input.Blades, 2, 0.8, (2, 34060.1), 34060.09, (2, 34046.76)),
        new(Input.Blades, 2, 0.9, (2, 36061.4), 36061.35, (2, 36057.43)),
        new(Input.Blades, 3, 0.1, (19, 19426.3), 19426.42, (18, 19400.97)),
        new(Input.Blades, 3, 0.2, (10, 26720.4), 26720.44, (10, 26692.06)),
        new(Input.Blades, 3, 0.3, (7, 32327.9), 32327.88, (7, 32300.29)),
        new(Input.Blades, 3, 0.4, (6, 37036.3), 37036.33, (5, 37014.35)),
        new(Input.Blades, 3, 0.5, (5, 41160.9), 41160.89, (4, 41144.79)),
        new(Input.Blades, 3, 0.6, (4, 44865.0), 44864.95, (4, 44851.51)),
        new(Input.Blades, 3, 0.7, (4, 48253.1), 48253.11, (3, 48242.99)),
        new(Input.Blades, 3, 0.8, (3, 51381.3), 51381.29, (3, 51376.50)),
        new(Input.Blades, 3, 0.9, (3, 54302.4), 54302.42, (3, 54301.71)),
        new(Input.Rate, 0.01, 0.1, (19, 6547.9), 6547.91, (18, 6539.16)),
        new(Input.Rate, 0.01, 0.3, (7, 10999.3), 10993.29, (7, 10983.88), Misprint: true),
        new(Input.Rate, 0.01, 0.5, (5, 14087), 14086.62, (4, 14078.29)),
        new(Input.Rate, 0.01, 0.7, (3, 16597), 16597.03, (3, 16592.43)),
        new(Input.Rate, 0.01, 0.9, (3, 18759), 18759.41, (3, 18759.16)),
        new(Input.Rate, 0.05, 0.1, (19, 32021), 32020.60, (18, 31979.41)),
        new(Input.Rate, 0.05, 0.3, (8, 52826), 52825.92, (7, 52782.12)),
        new(Input.Rate, 0.05, 0.5, (5, 66855), 66854.63, (5, 66829.19)),
        new(Input.Rate, 0.05, 0.7, (4, 78000), 77999.68, (4, 77991.10)),
        new(Input.Rate, 0.05, 0.9, (4, 87434), 87434.23, (3, 87432.64), NearTie: (3, 87433.79)),
        new(Input.MinorCost, 2000, 0.1, (20, 18960), 18960.24, (20, 18951.03)),
        new(Input.MinorCost, 2000, 0.3, (7, 32104), 32103.62, (7, 32092.58)),
        new(Input.MinorCost, 2000, 0.5, (5, 41034), 41034.02, (5, 41027.75)),
        new(Input.MinorCost, 2000, 0.7, (4, 48190), 48190.05, (3, 48183.66), NearTie: (3, 48189.01)),
        new(Input.MinorCost, 2000, 0.9, (3, 54284), 54284.44, (3, 54284.16)),
        new(Input.MinorCost, 8000, 0.1, (18, 19888), 19888.37, (17, 19844.45), NearTie: (17, 19888.19)),
        new(Input.MinorCost, 8000, 0.3, (7, 32552), 32552.14, (7, 32508.00)),
        new(Input.MinorCost, 8000, 0.5, (5, 41288), 41287.76, (4, 41260.31)),
        new(Input.MinorCost, 8000, 0.7, (4, 48316), 48316.18, (3, 48302.31)),
        new(Input.MinorCost, 8000, 0.9, (3, 54320), 54320.41, (3, 54319.27)),
        new(Input.ExpeditedCost, 25000, 0.1, (19, 19344), 19344.12, (18, 19319.59)),
        new(Input.ExpeditedCost, 25000, 0.3, (7, 32182), 32181.51, (7, 32153.93)),
        new(Input.ExpeditedCost, 25000, 0.5, (5, 40966), 40966.42, (5, 40950.74)),
        new(Input.ExpeditedCost, 25000, 0.7, (4, 48021), 48020.72, (3, 48013.68)),
        new(Input.ExpeditedCost, 25000, 0.9, (3, 54039), 54039.16, (3, 54038.45)),
        new(Input.ExpeditedCost, 35000, 0.1, (18, 19508), 19508.21, (18, 19482.34)),
        new(Input.ExpeditedCost, 35000, 0.3, (7, 32474), 32474.25, (7, 32446.66)),
        new(Input.ExpeditedCost, 35000, 0.5, (5, 41355), 41355.36, (4, 41334.97)),
        new(Input.ExpeditedCost, 35000, 0.7, (3, 38486), 48485.65, (3, 48472.29), NearTie: (4, 48485.50), Misprint: true),
        new(Input.ExpeditedCost, 35000, 0.9, (3, 54566), 54565.69, (3, 54564.98)),
        new(Input.ExpeditedDays, 0.5, 0.1, (18, 19586), 19586.08, (18, 19560.00)),
        new(Input.ExpeditedDays, 0.5, 0.3, (7, 32808), 32807.83, (7, 32779.83)),
        new(Input.ExpeditedDays, 0.5, 0.5, (4, 41968), 41967.99, (4, 41942.14)),
        new(Input.ExpeditedDays, 0.5, 0.7, (3, 49388), 49388.45, (3, 49374.77)),
        new(Input.ExpeditedDays, 0.5, 0.9, (3, 55770), 55770.21, (2, 55767.03)),
        new(Input.ExpeditedDays, 1.5, 0.1, (19, 19268), 19267.98, (19, 19243.76)),
        new(Input.ExpeditedDays, 1.5, 0.3, (8, 31856), 31856.39, (7, 31834.59)),
        new(Input.ExpeditedDays, 1.5, 0.5, (5, 40376), 40376.03, (5, 40360.64)),
        new(Input.ExpeditedDays, 1.5, 0.7, (4, 47158), 47157.62, (4, 47152.43)),
        new(Input.ExpeditedDays, 1.5, 0.9, (4, 52910), 52909.88, (3, 52909.24)),
    ];

    /// <param name="Reference">The cost rate at the published N, with the paper's count of minor damages.</param>
    /// <param name="Exact">The optimum with the exact count.</param>
    /// <param name="NearTie">The optimum with the paper's count, where it is not at the published N.</param>
    internal sealed record Row(
        Input Changed, double Value, double Major, (int N, double Rate) Published, double Reference, (int N, double Rate) Exact,
        (int N, double Rate)? NearTie = null, bool Misprint = false)
    {
        public string Name => FormattableString.Invariant($"{Change.Label} {Value}, p = {Major}");

        private (string Label, Rotor Rotor) Change => Changed switch
        {
            Input.Blades => ("Blades", CaseStudy with { Blades = (int)Value }),
            Input.Rate => ("Damage rate", CaseStudy with { RatePerDay = Value }),
            Input.MinorCost => ("Minor damage cost", CaseStudy with { MinorDamageCost = Value }),
            Input.ExpeditedCost => ("Expedited cost", CaseStudy with { Expedited = CaseStudy.Expedited with { Cost = Value } }),
            _ => ("Expedited lead days", CaseStudy with { Expedited = CaseStudy.Expedited with { LeadDays = Value } }),
        };

        public Rotor Rotor(MinorCount count) => Change.Rotor with { MajorProbability = Major, MinorCount = count };
    }
}
