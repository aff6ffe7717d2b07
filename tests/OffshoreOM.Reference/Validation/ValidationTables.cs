namespace OffshoreOM.Reference.Validation;

/// <summary>Every figure that the tests check and the validation page shows, in the page's order.</summary>
internal static class ValidationTables
{
    public static IReadOnlyList<FigureTable> All { get; } =
    [
        .. LogisticsFigures.Tables,
        .. DispatchFigures.Tables,
        .. NorthSeaFigures.Tables,
        .. ConditionBasedFigures.Tables,
        .. BladeDamageFigures.Tables,
        .. ReplacementPlanFigures.Tables,
    ];
}
