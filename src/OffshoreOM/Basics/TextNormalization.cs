using System.Text;

namespace OffshoreOM.Basics;

/// <summary>Gives letters one form. The tool runs without ICU, where <see cref="string.Normalize()"/> changes nothing.</summary>
internal static class TextNormalization
{
    private const int FullWidthOffset = '！' - '!';

    private static readonly Dictionary<char, (string Plain, string Marked)> Accents = new()
    {
        ['\u0300'] = ("aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
        ['\u0301'] = ("aeiouyAEIOUY", "áéíóúýÁÉÍÓÚÝ"),
        ['\u0302'] = ("aeiouAEIOU", "âêîôûÂÊÎÔÛ"),
        ['\u0303'] = ("anoANO", "ãñõÃÑÕ"),
        ['\u0308'] = ("aeiouyAEIOU", "äëïöüÿÄËÏÖÜ"),
        ['\u030A'] = ("aA", "åÅ"),
        ['\u0327'] = ("cC", "çÇ"),
    };

    /// <summary>Joins the accents of Western European languages to their letters, and narrows full-width letters and digits.</summary>
    public static string Composed(string text)
    {
        var composed = new StringBuilder(text.Length);
        foreach (char letter in text)
        {
            if (composed.Length > 0 && Accents.TryGetValue(letter, out var accent) && accent.Plain.IndexOf(composed[^1]) is >= 0 and int at)
            {
                composed[^1] = accent.Marked[at];
            }
            else
            {
                composed.Append(letter is >= '！' and <= '～' ? (char)(letter - FullWidthOffset) : letter);
            }
        }

        return composed.ToString();
    }
}
