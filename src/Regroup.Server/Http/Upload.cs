using System.Text;
using System.Text.RegularExpressions;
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
internal static partial class Upload
{
    private const int MostFiles = 16, LongestName = 200;

    public static async Task<Draft> Read(HttpRequest request)
    {
        if (request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) is not true)
            return FromJson(await request.Bytes());
        var files = await FilesOf(request);
        using var folder = new TemporaryFolder();
        foreach (var file in files)
        {
            await using var copy = File.Create(folder.PathOf(NameOf(file)));
            await file.CopyToAsync(copy, request.HttpContext.RequestAborted);
            FileKind.Check(NameOf(file), copy);
        }

        if (files is [var only] && NameOf(only) is var name
            && name.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            && PlanSetIn(name, await File.ReadAllBytesAsync(folder.PathOf(name))) is { } opened)
            return opened;

        List<string> remarks = [];
        try
        {
            var heard = new Remarks(remark => remarks.Add(FlagsNamed().Replace(folder.Hidden(remark), "")));
            var mission = InputOf(folder, [.. files.Select(NameOf)], heard).Read();
            if (mission.Teams.Count == 0)
                remarks.Add("warning: The mission has no teams. Add some, or open the map with a table of teams.");
            return new(mission, remarks);
        }
        catch (InputException bad)
        {
            throw new UploadException(folder.Hidden(bad), remarks);
        }
    }

    public static Draft FromJson(byte[] json) => PlanSetIn(null, json) ?? LookedAt(remarks =>
        JsonSource.Read(null, json, DocumentKind.Mission, root => MissionJson.Read(root, remarks)));

    private static Draft LookedAt(Func<Remarks, Mission> read)
    {
        List<string> said = [];
        var remarks = new Remarks(said.Add);
        var mission = read(remarks);
        LastLook.At(mission, remarks);
        return new(mission, said);
    }

    /// <returns>Null if the JSON is something else.</returns>
    private static Draft? PlanSetIn(string? file, byte[] json)
    {
        var set = JsonSource.Read(file, json.ToArray(), root =>
            DocumentKind.Plans.Is(root) && DocumentKind.Plans.Admits(root) ? PlanSetJson.Read(root) : null);
        return set is null ? null : LookedAt(_ => set.Mission) with
        {
            Plans = new(set, Faults.Refuse(set, file, _ => "The plan set has faults, so it cannot be opened.")),
        };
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

    private static string NameOf(IFormFile file) => file.FileName.Split('/', '\\')[^1] is var name
        && name.Trim('.', ' ') is not "" && Encoding.UTF8.GetByteCount(name) <= LongestName
        && name.IndexOfAny(Path.GetInvalidFileNameChars()) < 0
        ? name
        : throw new InputException(
            "files", $"'{FileError.Excerpt(file.FileName)}' cannot be a file's name. Rename it.");

    private static MissionInput InputOf(TemporaryFolder folder, List<string> names, Remarks remarks)
    {
        var tables = names.FindAll(name => Grid.IsCsv(name) || Grid.IsWorkbook(name));
        return (names.Except(tables).ToList(), tables) switch
        {
            _ when names.TrueForAll(Grid.IsCsv) => new(folder.Path, remarks),
            _ when names is [var only] => new(folder.PathOf(only), remarks),
            ([var map], [var teams]) =>
                new(folder.PathOf(map), remarks) { Map = new() { Teams = folder.PathOf(teams) } },
            _ => throw new InputException("files", $"{Remarks.Some(names)} do not make one mission. Send a workbook, "
                + "a JSON file, a map with its table of teams, or CSV tables such as teams.csv and tasks.csv."),
        };
    }

    /// <summary>Such as " (--speed, --detour)", which only the command line has.</summary>
    [GeneratedRegex(@" \(--[a-z-]+(, --[a-z-]+)*\)")]
    private static partial Regex FlagsNamed();
}
