using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using System.Xml;
using System.Xml.Linq;

namespace Regroup.Formats;

/// <summary>Opens KML and GPX. It expands no entities and fetches nothing.</summary>
internal static partial class XmlMap
{
    private const int DeepestNesting = FileLimits.XmlNesting;

    public static XElement Load(string file, Memory<byte> bytes)
    {
        string text = Decode(file, bytes);
        try
        {
            using (var ahead = Open(text))
            {
                for (int elements = 0; ahead.Read();)
                {
                    if (ahead.NodeType == XmlNodeType.Element && ++elements > FileLimits.KmlElements)
                        throw Drawing.TooMany(file, "XML elements", FileLimits.KmlElements);
                    if (ahead.Depth > DeepestNesting)
                        throw FileError.At(file, null, $"Elements nest deeper than the limit of {DeepestNesting}.");
                }
            }
            using var reader = Open(text);
            return XDocument.Load(reader, LoadOptions.SetLineInfo).Root!;
        }
        catch (XmlException error)
        {
            throw FileError.At(file, Math.Max(1, error.LineNumber), $"The XML is broken: {error.Message} "
                + "The file may be cut short, or hold a & or < that should be &amp; or &lt;.");
        }
    }

    private static XmlReader Open(string text)
    {
        // Exports often use these prefixes without declaring them.
        var prefixes = new XmlNamespaceManager(new NameTable());
        foreach (string prefix in (string[])["gx", "xsi", "atom", "kml"])
            prefixes.AddNamespace(prefix, prefix);
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            LineNumberOffset = text.AsSpan(0, text.Length - text.AsSpan().TrimStart().Length).Count('\n'),
        };
        return XmlReader.Create(
            new StringReader(text.TrimStart()), settings, new XmlParserContext(null, prefixes, null, XmlSpace.None));
    }

    /// <summary>The declaration counts only if the text is not Unicode: editors leave it as it was.</summary>
    private static string Decode(string file, Memory<byte> bytes)
    {
        var declared = Declaration().Match(Encoding.Latin1.GetString(bytes.Span[..Math.Min(bytes.Length, 200)]));
        string name = declared.Groups[1].Value;
        var legacy = name.Equals("ISO-8859-1", StringComparison.OrdinalIgnoreCase)
            ? Encoding.Latin1
            : CodePagesEncodingProvider.Instance.GetEncoding(name);
        return legacy is null || Utf8.IsValid(bytes.Span)
            ? Encoding.UTF8.GetString(TextDecoder.ToUtf8(file, bytes).Span)
            : legacy.GetString(bytes.Span);
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")]
    private static partial Regex Declaration();
}
