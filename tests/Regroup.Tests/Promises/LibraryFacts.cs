using System.Reflection;
using System.Text.RegularExpressions;
using PublicApiGenerator;

namespace Regroup.Tests.Promises;

/// <summary>A library's public API, with a line for each type and each member.</summary>
internal static class LibraryFacts
{
    private const string TypeName = @"(?:class|record|struct|enum|interface) (\w+)";

    public static IEnumerable<string> Of(Assembly library)
    {
        string source = library.GeneratePublicApi(
            new() { IncludeAssemblyAttributes = false, TreatRecordsAsClasses = false });
        string space = "", type = "";
        foreach (string line in source.ReplaceLineEndings("\n").Split('\n'))
        {
            string text = Regex.Replace(line.Trim(), @"^public | \{ \}$|\bSystem\.(Collections\.Generic\.)?", "");
            if (text is "" or "{" or "}" or ['[', ..])
                continue;
            if (!line.StartsWith(' '))
            {
                space = text["namespace ".Length..];
                continue;
            }
            if (!line.StartsWith("        ", StringComparison.Ordinal))
                yield return type = $"{space}.{Regex.Match(text, TypeName).Groups[1]}";
            yield return $"{type}: {text.Replace("Regroup.", "")}";
        }
    }
}
