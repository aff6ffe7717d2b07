namespace OffshoreOM.App.Tests.Screens;

public sealed class SafeTextTests
{
    [Theory]
    [InlineData("Hornsea Ø 風 🌊", "Hornsea Ø 風 🌊")]
    [InlineData("a\e[2Jb", "a[2Jb")]
    [InlineData("a\u009B31m\a\u007Fb", "a31mb")]
    [InlineData("two\nlines\tand a tab", "two lines and a tab")]
    [InlineData("gnp.\u202Eexe", "gnp.exe")]
    public void A_terminal_gets_no_control_code(string name, string shown) => Assert.Equal(shown, SafeText.ForTerminal(name));

    [Fact]
    public void Half_a_surrogate_pair_is_never_left()
    {
        Assert.Equal("a\uFFFD", SafeText.ForTerminal("a\uD800"));
        Assert.Equal("ab…", SafeText.Shortened("ab🌊cd", 4));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+10 %", "'+10 %")]
    [InlineData("-10 %", "'-10 %")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("\t=1+1", "' =1+1")]
    [InlineData("\e=1+1", "'=1+1")]
    [InlineData("1-1", "1-1")]
    [InlineData("", "")]
    public void A_spreadsheet_gets_no_formula(string name, string cell) => Assert.Equal(cell, SafeText.ForSpreadsheet(name));
}
