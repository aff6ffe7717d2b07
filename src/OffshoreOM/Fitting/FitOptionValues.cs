namespace OffshoreOM.Fitting;

/// <summary>What a column of failure records holds.</summary>
public enum RecordField
{
    /// <summary>When an event began.</summary>
    Date,

    /// <summary>When the turbine ran again. The next part's life starts then.</summary>
    End,

    Turbine,

    /// <summary>Tells turbines apart where several farms use the same names.</summary>
    Farm,

    Component,

    /// <summary>The age at which a part failed, or was last seen working.</summary>
    Age,

    /// <summary>Whether the part failed at that age.</summary>
    Outcome,

    /// <summary>The age at which a part was first seen.</summary>
    Entry,

    /// <summary>How many parts the row stands for.</summary>
    Count,
}

/// <summary>The unit of a life table's ages.</summary>
public enum LifeUnit
{
    Hours,
    Days,
    Weeks,
    Months,
    Years,
    Miles,
    Km,
    Cycles,
}

/// <summary>Which number of a date such as 01/02/03 comes first.</summary>
public enum DateFieldOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}

/// <summary>The mark before a number's decimals. The other one then parts thousands.</summary>
public enum DecimalSeparator
{
    Point,
    Comma,
}
