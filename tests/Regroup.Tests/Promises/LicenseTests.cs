using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Mono.Cecil;
using Regroup.Tests.Cli;
using Regroup.Tests.Server;

namespace Regroup.Tests.Promises;

/// <summary>Holds licenses/ against the restored packages. web/licenses.js does so for the console's.</summary>
public sealed class LicenseTests
{
    private const string Preface = """
        The .NET libraries in Regroup, each with its licence and its copyright. The licences' words are in terms/.
        More notices are in notices/, or in a folder named after the library.

        """;

    private static readonly string[] Permissive = ["Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "ISC", "MIT"];

    private static readonly string ProgramFolder = Path.GetDirectoryName(Workspace.Program)!;

    private static readonly Package[] Bundled = [.. Restored()];

    [Fact]
    public void Every_package_has_a_permissive_licence_its_text_and_a_copyright() => Assert.All(Bundled, package =>
    {
        Assert.True(package.License is not null, $"{package.Id} states no permissive licence: '{package.Stated}'.");
        Assert.True(Shipped($"terms/{package.License}") != "", $"Add licenses/terms/{package.License}.txt.");
        Assert.True(package.Copyright != "" || package.Notice.Contains("Copyright"),
            $"{package.Id} states no copyright. Copy it from its source into licenses/notices/{package.Id}.txt.");
    });

    [Fact]
    public void A_font_inside_a_library_is_named_in_its_notice()
    {
        var fonts = Bundled.SelectMany(package => package.Fonts(), (package, font) => (package, font)).ToList();

        Assert.NotEmpty(fonts);
        Assert.All(fonts, it => Assert.Contains(it.font, it.package.Notice));
    }

    [Fact]
    public void The_list_names_every_package()
    {
        string path = Samples.InRepository("licenses/libraries.txt");
        string list = Preface + string.Concat(Bundled.Select(package =>
            $"\n{package.Id} ({package.License})\n  {package.Credit}\n"));

        if (Environment.GetEnvironmentVariable(Promise.Refresh) == "1")
            File.WriteAllText(path, list);
        Assert.True(File.ReadAllText(path) == list, $"To renew {path}, run the tests with {Promise.Refresh}=1.");
    }

    [Fact]
    public void The_server_shows_our_texts_and_those_that_packages_bring()
    {
        using var here = new Workspace();
        using var server = new RunningServer(here);
        string[] brought = [.. Bundled.SelectMany(package => Directory.GetFiles(package.Folder))
            .Where(file => Regex.IsMatch(Path.GetFileName(file), "(?i)licen[cs]e|notice"))];
        string[] ours = Directory.GetFiles(Samples.InRepository("licenses"), "*", SearchOption.AllDirectories);

        string page = server.Send("GET /licenses.txt").Text;

        Assert.NotEmpty(brought);
        Assert.All([Samples.InRepository("LICENSE"), .. ours, .. brought],
            file => Assert.True(page.Contains(File.ReadAllText(file)), $"{file} is missing."));
    }

    private static string Shipped(string name) =>
        Samples.InRepository($"licenses/{name}.txt") is var path && File.Exists(path) ? File.ReadAllText(path) : "";

    private static IEnumerable<Package> Restored()
    {
        static JsonNode Read(string path) => JsonNode.Parse(File.ReadAllText(path))!;
        var caches = Read(Samples.InRepository("src/Regroup.Cli/obj/project.assets.json"))["packageFolders"]!;
        return from library in Read(Path.Join(ProgramFolder, "regroup.deps.json"))["libraries"]!.AsObject()
               where library.Value.Text("type") == "package"
               let places = caches.AsObject().Select(cache => Path.Join(cache.Key, library.Value.Text("path")))
               let package = new Package(library.Key.Split('/')[0], places.First(Directory.Exists))
               orderby package.Id
               select package;
    }

    private sealed record Package(string Id, string Folder)
    {
        public string Stated => Field("license");

        public string? License => Stated.Split(" OR ").FirstOrDefault(Permissive.Contains);

        public string Copyright => Field("copyright") is var text && Regex.IsMatch(text, "Copyright|©") ? text : "";

        public string Notice => Shipped($"notices/{Id}");

        public string Credit => Copyright != "" ? Copyright : $"See notices/{Id}.txt";

        public List<string> Fonts()
        {
            string path = Path.Join(ProgramFolder, $"{Id}.dll");
            using var module = File.Exists(path) ? ModuleDefinition.ReadModule(path) : null;
            return [.. (module?.Resources ?? [])
                .Select(resource => Regex.Match(resource.Name, @"(?i)(\w+)[\w-]*\.(ttf|otf|ttc|woff2?)$"))
                .Where(font => font.Success).Select(font => font.Groups[1].Value)];
        }

        private string Field(string name) => XDocument.Load(Directory.GetFiles(Folder, "*.nuspec").Single())
            .Descendants().FirstOrDefault(element => element.Name.LocalName == name)?.Value ?? "";
    }
}
