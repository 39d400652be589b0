using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>What the routes share in taking a request and giving a file.</summary>
internal static class Exchange
{
    private const int LongestName = 80;

    private static readonly Dictionary<string, string> MediaTypes = new(StringComparer.OrdinalIgnoreCase)
    {
        ["json"] = "application/json",
        ["xlsx"] = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        ["csv"] = "text/csv",
        ["geojson"] = "application/geo+json",
        ["kml"] = "application/vnd.google-earth.kml+xml",
        ["kmz"] = "application/vnd.google-earth.kmz",
        ["gpx"] = "application/gpx+xml",
        ["ics"] = "text/calendar",
        ["html"] = "text/html",
    };

    public static async Task<byte[]> Bytes(this HttpRequest request)
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body, request.HttpContext.RequestAborted);
        return body.ToArray();
    }

    /// <param name="requireRoom">Gets the size that the file is about to reach, and throws if that is too much.</param>
    /// <returns>The file's size.</returns>
    public static async Task<long> Save(Stream content, string path, Action<long> requireRoom, CancellationToken gone)
    {
        await using var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
        var buffer = new byte[1 << 16];
        for (int count; (count = await content.ReadAsync(buffer, gone)) > 0;)
        {
            requireRoom(file.Position + count);
            await file.WriteAsync(buffer.AsMemory(0, count), gone);
        }
        file.Flush(flushToDisk: true);
        return file.Position;
    }

    /// <exception cref="InputException">It is none of those known.</exception>
    public static string Format(string? typed, string[] known) =>
        Array.Find(known, format => format.Equals(typed?.TrimStart('.'), StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException("format", (typed is null ? "" : $"'{FileError.Excerpt(typed)}' is unknown. ")
            + $"Choose one of: {string.Join(", ", known)}.");

    /// <param name="words">Make the file's name, such as "flood-plan-3.csv".</param>
    public static IResult Download(byte[] content, string format, params string?[] words)
    {
        string letters =
            string.Concat(string.Join(' ', words).Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '));
        string name = string.Join('-', letters.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ToLowerInvariant();
        return Results.File(content, MediaTypes[format], $"{name[Math.Max(0, name.Length - LongestName)..]}.{format}");
    }

    /// <summary>Names the route in the OpenAPI document.</summary>
    public static RouteHandlerBuilder Is(this RouteHandlerBuilder route, string name, string summary) =>
        route.WithName(name).WithSummary(summary);

    /// <summary>Describes the body without demanding its media type, which curl would get wrong unless told.</summary>
    public static RouteHandlerBuilder Takes<T>(this RouteHandlerBuilder route, bool optional = false) =>
        route.WithMetadata(new AcceptsMetadata(["application/json", "*/*"], typeof(T), optional));

    public static RouteHandlerBuilder GivesFile(this RouteHandlerBuilder route, params string[] formats) =>
        route.Produces<Stream>(
            StatusCodes.Status200OK, MediaTypes[formats[0]], [.. formats[1..].Select(it => MediaTypes[it])]);
}
