using System.Diagnostics.CodeAnalysis;

namespace Microtube.Hydraulics.Results;

/// <summary>Something that a notebook shows as HTML.</summary>
internal interface IHtml
{
    string ToHtml();
}

/// <summary>.NET Interactive finds this attribute by its name alone, so the library needs no reference to it.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class TypeFormatterSourceAttribute(Type formatterSourceType) : Attribute
{
    public Type FormatterSourceType { get; } = formatterSourceType;

    public string[] PreferredMimeTypes { get; } = ["text/html"];
}

/// <summary>
/// Both the formatter source and the formatter that .NET Interactive looks for, by the names of their members.
/// </summary>
[SuppressMessage("Performance", "CA1822", Justification = "The members are found by reflection, on an instance.")]
internal sealed class NotebookFormatter
{
    public string MimeType => "text/html";

    public IEnumerable<object> CreateTypeFormatters() => [this];

    public bool Format(object instance, TextWriter writer)
    {
        writer.Write((instance as IHtml)?.ToHtml());
        return instance is IHtml;
    }
}
