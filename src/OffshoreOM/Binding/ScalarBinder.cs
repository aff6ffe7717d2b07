using OffshoreOM.Basics;
using OffshoreOM.Syntax;

namespace OffshoreOM.Binding;

/// <summary>Reads single values: numbers, text, switches and choices.</summary>
internal static class ScalarBinder
{
    /// <summary>Null after a fault.</summary>
    public static object? Read(Type type, Place place)
    {
        if (place.Node is not ScalarNode { IsNull: false } scalar)
        {
            string found = place.Node switch { ListNode => "a list", MapNode => "a map", _ => "nothing" };
            return Refuse(place, $"expected {Expected(type, place.Key)}, not {found}");
        }

        if (type == typeof(string))
        {
            return string.IsNullOrWhiteSpace(scalar.Text) || scalar.Text.Length > StudyLimits.NameLength
                ? Refuse(place, $"expected text of 1 to {StudyLimits.NameLength} characters")
                : scalar.Text;
        }

        if (type == typeof(bool))
        {
            return bool.TryParse(scalar.Text, out bool isOn) ? isOn : Refuse(place, $"'{scalar.Text}' is neither true nor false");
        }

        return type.IsEnum ? ReadChoice(type, scalar.Text, place) : ReadNumber(type, scalar.Text, place);
    }

    public static string[] ChoicesOf(Type choice) => [.. Enum.GetNames(choice).Select(SectionType.SnakeCase)];

    private static object? ReadChoice(Type choice, string text, Place place)
    {
        // Case, and the hyphen or underscore between words, do not matter.
        string squeezed = string.Concat(text.Where(letter => letter is not ('_' or '-' or ' ')));
        return Array.Find(Enum.GetNames(choice), name => name.Equals(squeezed, StringComparison.OrdinalIgnoreCase)) is { } match
            ? Enum.Parse(choice, match)
            : Refuse(place, Spelling.Unknown("value", text, ChoicesOf(choice)));
    }

    private static object? ReadNumber(Type type, string text, Place place)
    {
        if (type != typeof(double))
        {
            place.Context.WholeNumbers.Add(place.Node);
        }

        if (TakesMonths(place) && MonthText.Named(text) is { } month)
        {
            text = NumberText.Exact(month);
        }

        if (!NumberText.TryParse(text, out double number))
        {
            return Refuse(
                place,
                TakesMonths(place) ? $"'{text}' is no month; {MonthText.Advice}" : NumberText.WhyNoNumber(text, Expected(type, place.Key)));
        }

        // Doubles hold whole numbers exactly only up to 2^53.
        double largestWhole = type == typeof(int) ? int.MaxValue : (1L << 53) - 1;
        if (!place.Key.Allows(number) || (type != typeof(double) && (!double.IsInteger(number) || Math.Abs(number) > largestWhole)))
        {
            return Refuse(place, $"{text} is not allowed; expected {Expected(type, place.Key)}");
        }

        return type == typeof(double) ? number : Convert.ChangeType(number, type, System.Globalization.CultureInfo.InvariantCulture);
    }

    /// <summary>The range of a search variable is read before its own key is known.</summary>
    private static bool TakesMonths(Place place) => place.Key.IsMonth
        || (place.Path.StartsWith("optimize.variables.", StringComparison.Ordinal)
            && place.Path.EndsWith("_month", StringComparison.Ordinal));

    private static string Expected(Type type, KeyAttribute key) =>
        type == typeof(string) ? "text"
        : type == typeof(bool) ? "true or false"
        : type.IsEnum ? $"one of {string.Join(", ", ChoicesOf(type))}"
        : $"{(type == typeof(double) ? "a number" : "a whole number")} {key.Bounds()}".TrimEnd();

    private static object? Refuse(Place place, string message)
    {
        place.Fault(message);
        return null;
    }
}
