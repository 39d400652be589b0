using System.Text;
using Microsoft.AspNetCore.Http;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Bad input, with what the reader had remarked on the way. A wrong guess often explains an error.</summary>
internal sealed class UploadException(InputException bad, IReadOnlyList<string> remarks) : Exception(bad.Message, bad)
{
    public InputException Bad => bad;

    public IReadOnlyList<string> Remarks => remarks;
}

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
            return await Read(files, roads);
        if (files is [] || isExtract[true].ToList() is not [var sent])
            throw new InputException("files", NoMission);

        var (extracts, known) = (roads.Shelf.Extracts, roads.Shelf.Extracts.All);
        await using var content = sent.OpenReadStream();
        var extract = await extracts.Keep(NameOf(sent), content, sent.Length, roads.Cancellation);
        try
        {
            return await Read(files, roads with { Chosen = extract });
        }
        catch when (!known.Contains(extract))
        {
            roads.Shelf.Delete(extract.Fingerprint);
            throw;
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

    private static async Task<Draft> Read(List<IFormFile> files, RoadTravel roads)
    {
        using var folder = new TemporaryFolder();
        foreach (var file in files)
        {
            await using var copy = File.Create(folder.PathOf(NameOf(file)));
            await file.CopyToAsync(copy, roads.Cancellation);
            if (!IsSidecar(file))
                FileKind.Check(NameOf(file), copy);
        }
        files = files.FindAll(file => !IsSidecar(file));

        if (files is [var only] && NameOf(only) is var name
            && name.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            && Drafting.PlanSetIn(name, await File.ReadAllBytesAsync(folder.PathOf(name))) is { } opened)
            return opened;
        return Drafting.FromFiles(
            folder, (remarks, setting) => InputOf(folder, [.. files.Select(NameOf)], remarks, setting), roads);

        bool IsSidecar(IFormFile file) => files.Exists(shp => ShapefileParts.IsSidecar(NameOf(file), NameOf(shp)));
    }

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

    private static MissionInput InputOf(TemporaryFolder folder, List<string> names, Remarks remarks, Setting? setting)
    {
        var tables = names.FindAll(name => Grid.IsCsv(name) || Grid.IsWorkbook(name));
        return (names.Except(tables).ToList(), tables) switch
        {
            _ when names.TrueForAll(Grid.IsCsv) => new(folder.Path, remarks) { Setting = setting },
            _ when names is [var only] => new(folder.PathOf(only), remarks) { Setting = setting },
            ([var map], [var teams]) =>
                new(folder.PathOf(map), remarks) { Map = new() { Teams = folder.PathOf(teams) }, Setting = setting },
            _ => throw new InputException("files", $"{Remarks.Some(names)} do not make one mission. Send a workbook, "
                + "a JSON file, a map with its table of teams, or CSV tables such as teams.csv and tasks.csv."),
        };
    }
}
