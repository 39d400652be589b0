using System.Globalization;
using System.Text;
using System.Xml;

namespace Regroup.Formats;

/// <summary>The values in a workbook's XML.</summary>
internal static class WorkbookText
{
    public static bool IsOn(this XmlReader xml, string attribute) => xml[attribute] is "1" or "true";

    public static bool IsOff(this XmlReader xml, string attribute) => xml[attribute] is "0" or "false";

    public static int? Whole(this XmlReader xml, string attribute) =>
        xml[attribute] is { Length: > 0 } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    /// <summary>What an element without children holds. The reader stays at its end.</summary>
    public static string Content(this XmlReader xml)
    {
        if (xml.IsEmptyElement || !xml.Read())
            return "";
        return xml.NodeType == XmlNodeType.EndElement ? "" : xml.ReadContentAsString();
    }

    /// <summary>The runs of a shared or an inline string, without those that only tell how to say it.</summary>
    public static string RichText(this WorkbookPackage package, XmlReader xml)
    {
        if (xml.IsEmptyElement)
            return "";
        var (depth, isPhonetic, text) = (xml.Depth, false, new StringBuilder());
        while (package.Next(xml, depth))
        {
            if (xml.Depth == depth + 1)
                isPhonetic = xml.LocalName == "rPh";
            if (xml.LocalName == "t" && !isPhonetic)
                text.Append(xml.Content());
        }
        return Unescaped(text.ToString());
    }

    /// <summary>What XML cannot hold is written as in <c>_x000D_</c>.</summary>
    public static string Unescaped(string text)
    {
        if (!text.Contains("_x", StringComparison.Ordinal))
            return text;
        var plain = new StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            if (text.AsSpan(i) is ['_', 'x', _, _, _, _, '_', ..]
                && ushort.TryParse(text.AsSpan(i + 2, 4), NumberStyles.AllowHexSpecifier, null, out ushort code))
            {
                plain.Append((char)code);
                i += 6;
            }
            else
            {
                plain.Append(text[i]);
            }
        }
        // This replaces any half of a character.
        return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(plain.ToString()));
    }
}
