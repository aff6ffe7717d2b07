using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace OffshoreOM.Binding;

internal sealed record SectionKey(string Name, PropertyInfo Property, KeyAttribute Declaration, bool IsRequired)
{
    public Type ValueType => Nullable.GetUnderlyingType(Property.PropertyType) ?? Property.PropertyType;
}

/// <summary>What reflection tells of the types that keys may have.</summary>
internal static class SectionType
{
    private static readonly ConcurrentDictionary<Type, SectionKey[]> Known = new();

    public static SectionKey[] KeysOf(Type section) => Known.GetOrAdd(section, Discover);

    public static string SnakeCase(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    /// <summary>The element type if <paramref name="type"/> is a list or a map of names, else null.</summary>
    public static Type? ElementOf(Type type, Type collection) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == collection ? type.GenericTypeArguments[^1] : null;

    /// <summary>A static member of <see cref="IStudyValue{TSelf}"/>, if the type is one.</summary>
    public static MethodInfo? OwnMethod(Type type, string name) =>
        type.GetInterfaces().Any(face => ElementOf(face, typeof(IStudyValue<>)) is not null) ? type.GetMethod(name) : null;

    private static SectionKey[] Discover(Type section)
    {
        List<SectionKey> keys = section.BaseType is { } parent && parent != typeof(object) ? [.. KeysOf(parent)] : [];
        foreach (PropertyInfo property in section.GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly))
        {
            if (property.GetCustomAttribute<KeyAttribute>(inherit: false) is { } declaration)
            {
                keys.Add(new SectionKey(
                    SnakeCase(property.Name), property, declaration, property.IsDefined(typeof(RequiredMemberAttribute), inherit: false)));
            }
        }

        return [.. keys];
    }
}
