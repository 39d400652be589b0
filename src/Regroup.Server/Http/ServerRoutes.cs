using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;

namespace Regroup.Server;

/// <summary>The console's files, and what the server says about itself.</summary>
internal static class ServerRoutes
{
    private const string Folder = "console/", Page = "index.html", PhonePage = "phone.html";

    private const string NoConsole = $"""
        <!doctype html>
        <html lang="en">
        <meta charset="utf-8">
        <title>Regroup</title>
        <h1>Regroup is running without its console</h1>
        <p>There is no console, as {Embedded.NoNode}</p>
        <p>The <a href="/openapi/v1.json">HTTP API</a> works without it.</p>
        """;

    public static void Map(IEndpointRouteBuilder app, ServerOptions options)
    {
        var assembly = typeof(ServerRoutes).Assembly;
        var info = new ServerInfo(assembly.GetName().Version!.ToString(3), options.Tiles?.Address,
            ServerOptions.MostBytes, options.Tiles?.Attribution);
        var server = app.MapGroup("").WithTags("Server");
        server.MapGet("/health", () => new Health("ok")).AllowAnonymous()
            .Is("getHealth", "See that the server runs. It needs no token.");
        server.MapGet("/api/server", () => info).Is("getServer", "Get the server's version and settings.");

        // These hold nothing of any mission, and the console must load before it can ask for the token.
        var files = app.MapGroup("").ExcludeFromDescription().AllowAnonymous();
        files.MapGet("/openapi/v1.json", async http =>
            await Results.Text(await ApiDocument.Write(http.RequestServices), "application/json").ExecuteAsync(http));
        files.MapGet("/", http => Send(http, Page));
        files.MapGet("/phone", http => Send(http, PhonePage));
        files.MapGet("/licenses.txt", http => Licenses.Page().ExecuteAsync(http));
        string[] names = assembly.GetManifestResourceNames();
        foreach (string name in names.Where(name => name.StartsWith(Folder, StringComparison.Ordinal)))
            files.MapGet(name[Folder.Length..], http => Send(http, name[Folder.Length..]));
    }

    private static Task Send(HttpContext http, string file)
    {
        if (Embedded.Find(Folder + file) is not { } content)
            return Results.Content(NoConsole, "text/html").ExecuteAsync(http);
        // The bundler puts a digest of their content into the names of these.
        if (file.StartsWith("assets/", StringComparison.Ordinal))
            http.Response.Headers.CacheControl = "private, max-age=31536000, immutable";
        // A phone that is out of reach can then open its link again. A reload still asks the server.
        if (file == PhonePage)
            http.Response.Headers.CacheControl = "private, max-age=604800";
        new FileExtensionContentTypeProvider().TryGetContentType(file, out string? type);
        return Results.Bytes(content, type).ExecuteAsync(http);
    }
}
