using System.Text;
using System.Text.Unicode;

namespace OffshoreOM.Basics;

/// <summary>Tells how a text file is encoded: by its mark, else by where its zero bytes lie, else by whether it is UTF-8.</summary>
internal static class TextDecoding
{
    private const int WesternEuropeanCodePage = 1252;

    /// <summary>The text of a whole file, without its byte-order mark.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        Encoding encoding = Detect(bytes);
        return encoding.GetString(bytes.StartsWith(encoding.Preamble) ? bytes[encoding.Preamble.Length..] : bytes);
    }

    /// <param name="bytes">A file, or its first lines.</param>
    public static Encoding Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when IsMostlyZero(bytes, 1) && !IsMostlyZero(bytes, 0) => Encoding.Unicode,
        _ when IsMostlyZero(bytes, 0) && !IsMostlyZero(bytes, 1) => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,

        // Legacy code pages cannot be told apart, but they agree on digits, punctuation and English words.
        _ => CodePagesEncodingProvider.Instance.GetEncoding(WesternEuropeanCodePage)!,
    };

    /// <summary>In UTF-16, every other byte of Latin text is zero.</summary>
    private static bool IsMostlyZero(ReadOnlySpan<byte> bytes, int parity)
    {
        int pairs = Math.Min(bytes.Length, 4096) / 2;
        int zeros = 0;
        for (int pair = 0; pair < pairs; pair++)
        {
            zeros += bytes[(2 * pair) + parity] == 0 ? 1 : 0;
        }

        return 2 * zeros > pairs;
    }
}
