using Microsoft.AspNetCore.Http;

namespace Regroup.Server;

/// <summary>The licences of all that is bundled, which the build puts into a folder beside the program.</summary>
internal static class Licenses
{
    private static readonly string Folder = Path.Join(AppContext.BaseDirectory, "licenses");

    public static IResult Page() => Directory.Exists(Folder)
        ? Results.Text(string.Join('\n', Sections()), "text/plain; charset=utf-8")
        : Results.NotFound();

    private static IEnumerable<string> Sections() =>
        from file in Directory.GetFiles(Folder, "*.txt", SearchOption.AllDirectories)
        let name = Path.GetRelativePath(Folder, file).Replace('\\', '/')
        orderby name.Contains('/'), name
        select $"======== {name} ========\n\n{File.ReadAllText(file)}";
}
