using System.Text;
using Microsoft.AspNetCore.Http;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Reads the mission or plan set in a request: JSON, or a form with the files that commands read.</summary>
internal static class Upload
{
    private const int MostFiles = 16, LongestName = 200;

    private const string NoMission = "An OpenStreetMap extract holds roads, but no mission. Send one extract together "
        + "with a mission, or upload it by itself as roads.";

    public static bool IsForm(HttpRequest request) =>
        request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) is true;

    public static async Task<Draft> Read(HttpRequest request, RoadTravel roads)
    {
        roads = roads with { Cancellation = request.HttpContext.RequestAborted };
        if (!IsForm(request))
            return FromBody(await request.Bytes(), roads);
        var isExtract = (await FilesOf(request)).ToLookup(file => Extracts.IsNamed(NameOf(file)));
        List<IFormFile> files = [.. isExtract[false]];
        if (!isExtract[true].Any())
            return await Read(files, LayerOf(request), roads);
        if (files is [] || isExtract[true].ToList() is not [var sent])
            throw new InputException("files", NoMission);

        var (extracts, known) = (roads.Shelf.Extracts, roads.Shelf.Extracts.All);
        await using var content = sent.OpenReadStream();
        var extract = await extracts.Keep(NameOf(sent), content, sent.Length, roads.Cancellation);
        try
        {
            return await Read(files, LayerOf(request), roads with { Chosen = extract });
        }
        catch when (!known.Contains(extract))
        {
            roads.Shelf.Delete(extract.Fingerprint);
            throw;
        }
    }

    /// <param name="read">Gets the path of the form's one map, and the layer that the form names.</param>
    public static async Task<T> ReadMap<T>(HttpRequest request, Func<string, string?, T> read)
    {
        using var folder = new TemporaryFolder();
        if (!IsForm(request) || await Save([.. await FilesOf(request)], folder, request.HttpContext.RequestAborted)
            is not [var map] || !MapFile.Reads(map))
            throw new InputException("files", $"Send a form with one map: {MapFile.Extensions}.");
        try
        {
            return read(folder.PathOf(map), LayerOf(request));
        }
        catch (Exception bad) when (bad is InputException or FormatException)
        {
            throw folder.Hidden(bad as InputException ?? new InputException("", bad.Message));
        }
    }

    /// <param name="field">Where it was sent.</param>
    public static string NameOf(string sent, string field) => sent.Split('/', '\\')[^1] is var name
        && name.Trim('.', ' ') is not "" && Encoding.UTF8.GetByteCount(name) <= LongestName
        && name.IndexOfAny(Path.GetInvalidFileNameChars()) < 0
        ? name
        : throw new InputException(field, $"'{FileError.Excerpt(sent)}' cannot be a file's name. Rename it.");

    private static Draft FromBody(byte[] body, RoadTravel roads) =>
        body is [0, ..] && FileKind.InsteadOfExtract("", new MemoryStream(body)) is null
            ? throw new InputException("", NoMission)
            : Drafting.FromJson(body, roads);

    private static async Task<Draft> Read(List<IFormFile> files, string? layer, RoadTravel roads)
    {
        using var folder = new TemporaryFolder();
        var names = await Save(files, folder, roads.Cancellation);
        if (names is [var name] && name.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            && Drafting.PlanSetIn(name, await File.ReadAllBytesAsync(folder.PathOf(name))) is { } opened)
            return opened;
        var map = layer is null ? null : new MapOptions { Layer = layer };
        return Drafting.FromFiles(folder, (remarks, setting) => InputOf(folder, names, map, remarks, setting), roads);
    }

    /// <returns>Their names, but for those that only come with a .shp.</returns>
    private static async Task<List<string>> Save(
        List<IFormFile> files, TemporaryFolder folder, CancellationToken cancel)
    {
        List<string> names = [];
        foreach (var file in files)
        {
            await using var copy = File.Create(folder.PathOf(NameOf(file)));
            await file.CopyToAsync(copy, cancel);
            if (files.Exists(shp => ShapefileParts.IsSidecar(NameOf(file), NameOf(shp))))
                continue;
            FileKind.Check(NameOf(file), copy);
            names.Add(NameOf(file));
        }
        return names;
    }

    private static string? LayerOf(HttpRequest request) => request.Form["layer"] is [[_, ..] layer, ..] ? layer : null;

    private static async Task<IFormFileCollection> FilesOf(HttpRequest request)
    {
        IFormFileCollection files;
        try
        {
            files = (await request.ReadFormAsync(request.HttpContext.RequestAborted)).Files;
        }
        catch (Exception broken) when (broken is InvalidDataException or (IOException and not BadHttpRequestException))
        {
            throw new InputException("", $"The form cannot be read. {broken.Message.Trim()}");
        }
        if (files.Count is 0 or > MostFiles)
            throw new InputException("files", $"The form has {files.Count} files. Send 1 to {MostFiles}.");
        var names = files.CountBy(NameOf, StringComparer.OrdinalIgnoreCase);
        return names.FirstOrDefault(name => name.Value > 1).Key is { } twice
            ? throw new InputException("files", $"Two files are named '{twice}'. Leave one out.")
            : files;
    }

    private static string NameOf(IFormFile file) => NameOf(file.FileName, "files");

    private static MissionInput InputOf(
        TemporaryFolder folder, List<string> names, MapOptions? options, Remarks remarks, Setting? setting)
    {
        var tables = names.FindAll(name => Grid.IsCsv(name) || Grid.IsWorkbook(name));
        return (names.Except(tables).ToList(), tables) switch
        {
            _ when names.TrueForAll(Grid.IsCsv) => new(folder.Path, remarks) { Setting = setting },
            _ when names is [var only] => new(folder.PathOf(only), remarks) { Map = options, Setting = setting },
            ([var map], [var teams]) => new(folder.PathOf(map), remarks)
            {
                Map = (options ?? new()) with { Teams = folder.PathOf(teams) },
                Setting = setting,
            },
            _ => throw new InputException("files", $"{Remarks.Some(names)} do not make one mission. Send a workbook, "
                + "a JSON file, a map with its table of teams, or CSV tables such as teams.csv and tasks.csv."),
        };
    }
}
