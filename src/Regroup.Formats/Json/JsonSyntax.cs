using System.Text;
using System.Text.Json;

namespace Regroup.Formats;

/// <summary>Parses JSON as people write it, and says where and why it is broken if it is.</summary>
internal static class JsonSyntax
{
    private const int DeepestNesting = FileLimits.JsonNesting;

    private static readonly JsonReaderOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = DeepestNesting };

    public static JsonDocument Parse(string? file, ReadOnlyMemory<byte> text)
    {
        try
        {
            // Text that is no file's is the program's own, or has a smaller limit already.
            if (file is not null && text.Length > FileLimits.JsonTokens)
                RefuseTooManyTokens(file, text.Span);
            if (text.Span.IndexOf(@"\ud"u8) >= 0 || text.Span.IndexOf(@"\uD"u8) >= 0)
                RefuseHalfCharacters(file, text.Span);
            return JsonDocument.Parse(text, new JsonDocumentOptions
            {
                AllowTrailingCommas = Lenient.AllowTrailingCommas,
                CommentHandling = Lenient.CommentHandling,
                MaxDepth = Lenient.MaxDepth,
            });
        }
        catch (JsonException error)
        {
            throw FileError.At(file, (int?)error.LineNumber + 1, Explain(text.Span, error));
        }
    }

    private static void RefuseTooManyTokens(string file, ReadOnlySpan<byte> text)
    {
        var reader = new Utf8JsonReader(text, Lenient);
        for (int tokens = 1; reader.Read(); tokens++)
        {
            if (tokens > FileLimits.JsonTokens)
            {
                throw FileError.At(file, null, FileLimits.Exceeded(FileLimits.JsonTokens, "names, values and brackets",
                    "In place of a large travel matrix, give coordinates and a speed."));
            }
        }
    }

    /// <summary>A lone surrogate is good syntax, but would throw wherever its text is first looked at.</summary>
    private static void RefuseHalfCharacters(string? file, ReadOnlySpan<byte> text)
    {
        var reader = new Utf8JsonReader(text, Lenient);
        try
        {
            while (reader.Read())
                _ = reader.ValueIsEscaped ? reader.GetString() : null;
        }
        catch (InvalidOperationException)
        {
            throw FileError.At(file, TextDecoder.LineAt(text, (int)reader.TokenStartIndex),
                @"An escape from \ud800 to \udfff is only half of a character. Complete or remove it.");
        }
    }

    private static string Explain(ReadOnlySpan<byte> text, JsonException error)
    {
        // Told that more may follow, the reader fails only on a real mistake and not on an early end.
        var reader = new Utf8JsonReader(text, isFinalBlock: false, new JsonReaderState(Lenient));
        try
        {
            while (reader.Read())
                continue;
            return "The JSON ends too early. The file is cut short, or a closing bracket or quote is missing.";
        }
        catch (JsonException) when (reader.CurrentDepth >= DeepestNesting - 1)
        {
            return $"Lists and objects are nested deeper than the limit of {DeepestNesting}.";
        }
        catch (JsonException)
        {
            string rest = RestOfLine(text, error);
            string place = rest == "" ? "the end of the line" : $"`{FileError.Excerpt(rest)}`";
            return $"The JSON is broken at {place}. {LikelyFix(rest, reader.TokenType)}";
        }
    }

    private static string RestOfLine(ReadOnlySpan<byte> text, JsonException error)
    {
        for (int line = 0; line < error.LineNumber; line++)
            text = text[(text.IndexOf((byte)'\n') + 1)..];
        text = text[(int)Math.Min(text.Length, error.BytePositionInLine ?? 0)..];
        return Encoding.UTF8.GetString(text[..Math.Min(text.Length, 200)]).Split('\r', '\n')[0];
    }

    private static string LikelyFix(string rest, JsonTokenType before) => rest switch
    {
        "" => "A closing quote is probably missing.",
        ['\'' or '‘' or '’' or '“' or '”' or '„', ..] => "Use straight double quotes.",
        [var blank, ..] when char.IsWhiteSpace(blank) && !char.IsAscii(blank) || blank is '\u200B' or '\uFEFF' =>
            $"Replace the invisible character U+{(int)blank:X4} with a plain space.",
        _ when before == JsonTokenType.None => "The file should begin with '{'.",
        ['"' or '{' or '[', ..] => "A comma or colon is probably missing before it.",
        ['}' or ']', ..] => "A value is missing, or the brackets do not match.",
        _ => "Names and texts need double quotes, numbers a decimal point, and items commas between them.",
    };
}
