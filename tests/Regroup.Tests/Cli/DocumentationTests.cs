using System.Text.RegularExpressions;

namespace Regroup.Tests.Cli;

/// <summary>Runs what the pages tell a reader to type.</summary>
public sealed class DocumentationTests : IDisposable
{
    private const string DotnetRun = "dotnet run -c Release --project src/Regroup.Cli -- ";

    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void The_readme_plans_the_example_disrupts_it_and_replans_it()
    {
        string[] commands = Code("README.md", "sh").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.StartsWith($"{DotnetRun}solve", commands[0]);
        Assert.Contains(commands[1], File.ReadAllText(Samples.InRepository(".ci/run")));

        // The program is built already, and must not be rebuilt under the other tests.
        string project = Samples.InRepository("src/Regroup.Cli");
        string[] run = ["run", "--no-build", "-c", Workspace.Configuration, "--project", project, "--"];
        var outcomes = commands.Where(command => command.StartsWith(DotnetRun, StringComparison.Ordinal))
            .Select(command => here.Run("dotnet", [.. run, .. command[DotnetRun.Length..].Split(' ')]).Expect(0))
            .ToList();

        Assert.Matches(@"^  dotnet run -c \w+ --project .*Regroup\.Cli.? -- show plans\.json", outcomes[0].Lines[^1]);
        Assert.Contains("Drone 1 is down until 11:00", outcomes[^1].Output);
    }

    [Theory]
    [InlineData("docs/walkthrough.md", "new-orders.xlsx")]
    [InlineData("docs/choosing.md", "after.json")]
    [InlineData("docs/maps.md", "flood.xlsx")]
    public void The_commands_of_a_page_run_in_turn(string page, string lastFile)
    {
        foreach (string command in Code(page, "sh").Split('\n', StringSplitOptions.RemoveEmptyEntries))
            here.Regroup(command["regroup ".Length..]).Expect(0);

        Assert.Contains(lastFile, here.Files);
    }

    [Theory]
    [InlineData("README.md", "least-change")]
    [InlineData("docs/choosing.md", "The worst loss is")]
    [InlineData("docs/library.md", "Did you mean 'Drone'?")]
    public void The_csharp_example_compiles_against_the_public_api_and_runs(string page, string expected)
    {
        here.Write("Program.cs", Code(page, "csharp"));
        here.Write("Example.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <UseAppHost>false</UseAppHost>
              </PropertyGroup>
              <ItemGroup>
                <Library Include="Core;Formats;Research" />
                <Reference Include="@(Library->'{AppContext.BaseDirectory}Regroup.%(Identity).dll')" />
              </ItemGroup>
            </Project>
            """);

        here.Run("dotnet", "build", "--disable-build-servers", "-o", "built").Expect(0);

        Assert.Contains(expected, here.Run("dotnet", "built/Example.dll").Expect(0).Output);
    }

    internal static string Code(string page, string language) => string.Concat(
        Regex.Matches(File.ReadAllText(Samples.InRepository(page)), $"```{language}\n(.*?)```", RegexOptions.Singleline)
            .Select(block => block.Groups[1].Value));
}
