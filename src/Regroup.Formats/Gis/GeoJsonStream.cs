using System.Text;
using System.Text.Json;

namespace Regroup.Formats;

/// <summary>Cuts a GeoJSON file that is too large to hold into its features, for <see cref="GeoJsonReader"/>.</summary>
internal sealed class GeoJsonStream(string file)
{
    private const string Features = "features";

    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = FileLimits.JsonNesting,
    };

    /// <summary>A lone feature, such as a flood's outline, cannot be cut.</summary>
    public bool IsCollection() => Pieces().Any(piece => piece.Member == Features);

    public IEnumerable<Feature> Read(Remarks remarks)
    {
        // It may come after the features.
        string? system = Pieces().Where(piece => piece.Member == "crs")
            .Select(piece => Parse(piece, GeoJsonReader.SystemIn)).FirstOrDefault()
            ?? Pieces().Where(piece => piece.Member == Features).Take(1)
                .Select(piece => Parse(piece, GeoJsonReader.SystemOf)).FirstOrDefault();
        var features = Pieces().Where(piece => piece.Member == Features).Select((piece, index) =>
            Parse(piece, node => GeoJsonReader.ReadFeature(file, node, index + 1)) with { Line = piece.Line });
        return system is null ? features : new Georeference(file, remarks).FromJson(system, features);
    }

    private T Parse<T>(Piece piece, Func<Node, T> read)
    {
        try
        {
            return JsonSource.Read(file, piece.Json, read);
        }
        catch (InputException bad)
        {
            throw FileError.Of(file, bad.Errors.Select(error => error with { Line = piece.Line + error.Line - 1 }));
        }
    }

    private IEnumerable<Piece> Pieces() => Cut().Explaining(failure => failure switch
    {
        JsonException broken => FileError.At(file, (int?)broken.LineNumber + 1,
            "The JSON is broken or cut short. A file of this size must be one FeatureCollection, in UTF-8."),
        IOException => InputFile.Unreadable(file, failure),
        _ => null,
    });

    private IEnumerable<Piece> Cut()
    {
        using var content = InputFile.OpenChecked(file);
        var window = new Window(file, content);
        while (window.Next() is { } piece)
            yield return piece;
    }

    /// <summary>A feature, or another member of the collection. It is valid until the next is cut.</summary>
    private readonly record struct Piece(string? Member, Memory<byte> Json, int Line);

    private sealed class Window(string file, Stream content)
    {
        private byte[] buffer = new byte[1 << 20];
        private Memory<byte> unread;
        private JsonReaderState state = new(Lenient);
        private string? member;
        private int line = 1;
        private bool isLast;

        public Piece? Next()
        {
            while (true)
            {
                var json = new Utf8JsonReader(unread.Span, isLast, state);
                bool hasToken = json.Read();
                int start = (int)json.TokenStartIndex;
                bool isPiece = json is { TokenType: JsonTokenType.StartObject, CurrentDepth: > 0 }
                    || (member == "crs" && json.TokenType is JsonTokenType.String or JsonTokenType.Number);
                if (!hasToken && isLast)
                    return null;
                if (!hasToken || (isPiece && !json.TrySkip()))
                {
                    Refill();
                    continue;
                }
                if (json.TokenType == JsonTokenType.PropertyName)
                    member = Encoding.UTF8.GetString(json.ValueSpan);
                if (json is { TokenType: JsonTokenType.StartArray, CurrentDepth: 0 })
                    member = Features;

                var taken = unread[..(int)json.BytesConsumed];
                int first = line + taken.Span[..start].Count((byte)'\n');
                (unread, state) = (unread[taken.Length..], json.CurrentState);
                line += taken.Span.Count((byte)'\n');
                if (isPiece)
                    return new(member, taken[start..], first);
            }
        }

        private void Refill()
        {
            if (unread.Length >= FileLimits.JsonMegabytes << 20)
                throw FileError.At(file, line, $"A feature is larger than the limit of {FileLimits.JsonMegabytes} MB.");
            if (unread.Length == buffer.Length)
                buffer = new byte[2 * buffer.Length];
            unread.CopyTo(buffer);
            bool isFirst = content.Position == 0;
            var room = buffer.AsSpan(unread.Length);
            int count = content.ReadAtLeast(room, room.Length, throwOnEndOfStream: false);
            (unread, isLast) = (buffer.AsMemory(0, unread.Length + count), count < room.Length);
            if (isFirst && unread.Span.StartsWith(Encoding.UTF8.Preamble))
                unread = unread[Encoding.UTF8.Preamble.Length..];
        }
    }
}
