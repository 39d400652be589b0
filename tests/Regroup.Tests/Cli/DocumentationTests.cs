using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Regroup.Cli.Commands;
using Regroup.Formats;
using Regroup.Tests.Server;

namespace Regroup.Tests.Cli;

/// <summary>
/// Runs what the pages tell a reader to type. A block fenced "sh" runs here, and one fenced "sh ci" in a script of
/// .ci. What is fenced "sh long" or "sh synopsis" is only parsed.
/// </summary>
public sealed class DocumentationTests : IDisposable
{
    private const string DotnetRun = "dotnet run -c Release --project src/Regroup.Cli -- ";
    private const string Bench = "dotnet run -c Release --project benchmarks/Regroup.Benchmarks -- ";

    /// <summary>Its commands need a server, and run in <see cref="ContractTests"/>.</summary>
    private const string ApiPage = "docs/developer/api.md";

    private readonly Workspace here = new();

    public static TheoryData<string> PagesWithCommands =>
        [.. Manual.Pages.Where(page => page != ApiPage && Manual.Commands(page, "sh").Length > 0)];

    public void Dispose() => here.Dispose();

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void The_commands_of_a_page_run_in_turn(string page)
    {
        ProvideWhatIsAssumed(page);
        foreach (string command in Manual.Commands(page, "sh"))
        {
            if (Arguments(command) is { } arguments)
                Run(arguments);
            else
                AssertRunsInCi(command);
        }
    }

    [Fact]
    public void The_readme_begins_by_planning_the_example_and_running_the_tests()
    {
        string[] commands = Manual.Commands("README.md", "sh");
        Assert.StartsWith($"{DotnetRun}solve", commands[0]);
        Assert.StartsWith("dotnet test", commands[1]);

        // The program is built already, and must not be rebuilt under the other tests.
        string project = Samples.InRepository("src/Regroup.Cli");
        string[] run = ["run", "--no-build", "-c", Workspace.Configuration, "--project", project, "--"];
        var outcome = here.Run("dotnet", [.. run, .. Arguments(commands[0])!]).Expect(0);

        Assert.Matches(@"^  dotnet run -c \w+ --project .*Regroup\.Cli.? -- show plans\.json", outcome.Lines[^1]);
    }

    [Fact]
    public void Every_link_leads_somewhere_and_the_readme_to_every_page()
    {
        Assert.Empty(
            from page in Manual.Pages
            from link in Manual.Links(page)
            where !Path.Exists(Samples.InRepository(link.Path))
                || (link.Anchor != "" && !Manual.Anchors(link.Path).Contains(link.Anchor))
            select $"{page} links to {link.Path}#{link.Anchor}");
        Assert.Equal(["README.md"], Manual.Pages.Except(Manual.Links("README.md").Select(link => link.Path)));
    }

    [Fact]
    public void What_is_left_to_ci_is_in_its_scripts() =>
        Assert.All(Manual.Pages.SelectMany(page => Manual.Commands(page, "sh ci")), AssertRunsInCi);

    [Fact]
    public void A_long_command_is_well_formed()
    {
        string benchmarks = File.ReadAllText(Samples.InRepository("benchmarks/Regroup.Benchmarks/Program.cs"));
        Assert.All(Manual.Pages.SelectMany(page => Manual.Commands(page, "sh long")), command =>
        {
            // Of a job for GNU parallel or Slurm, our own command counts.
            var job = Regex.Match(command, @"\b(?:parallel|sbatch) .*?(regroup .*?)(?: :::|')");
            if (Arguments(job.Success ? job.Groups[1].Value : command) is { } arguments)
            {
                Assert.Empty(Program.Parse(arguments).Errors);
            }
            else if (command.Replace(Bench, "bench ").Split(' ') is ["bench", var name, .. var rest])
            {
                var options = Options($" {string.Join(' ', rest)}");
                Assert.All([name, .. options], word => Assert.Contains($"\"{word}\"", benchmarks));
            }
            else
            {
                string project = Regex.Match(command, @"dotnet .*?((src|tests|benchmarks)/[\w.]+)").Groups[1].Value;
                Assert.True(project != "" && Directory.Exists(Samples.InRepository(project)), "Nothing checks this.");
            }
        });
    }

    [Fact]
    public void A_synopsis_or_a_command_in_a_sentence_has_options_that_exist()
    {
        var lines = Manual.Pages.SelectMany(page => Manual.Commands(page, "sh synopsis").Concat(
            Regex.Matches(Manual.Text(page), "`(regroup [a-z][^`]*)`").Select(quote => quote.Groups[1].Value)));

        Assert.All(lines, line =>
        {
            var command = Assert.Single(Program.Subcommands, command => command.Name == line.Split()[1]);
            var known = command.Options.SelectMany(option => option.Aliases.Append(option.Name)).Append("--help");
            Assert.Empty(Options(line).Except(known));
        });
    }

    [Fact]
    public void No_other_block_holds_commands() => Assert.Empty(
        from page in Manual.Pages
        from block in Manual.Blocks(page)
        where block.Fence is not ("sh" or "sh ci" or "sh long" or "sh synopsis")
        where Regex.IsMatch(block.Fence, "^(sh|bash|zsh|console|powershell)")
            || Regex.IsMatch(block.Code, @"(?m)^(\S*[$=]\S* )?(regroup|dotnet|curl|npm|bash|git) \S")
        select $"{page} has commands that nothing runs, under ```{block.Fence}");

    private static RootCommand Program => CommandTree.Create(new([]));

    /// <returns>Null for the command of another program.</returns>
    private static string[]? Arguments(string command) =>
        CommandLineParser.SplitCommandLine(command.Replace(DotnetRun, "regroup ")).ToArray() is ["regroup", .. var rest]
            ? rest
            : null;

    private static IEnumerable<string> Options(string line) =>
        Regex.Matches(line, @"(?<=[ \[])--?[a-z][a-z-]*").Select(option => option.Value);

    private static void AssertRunsInCi(string command) => Assert.True(
        Directory.GetFiles(Samples.InRepository(".ci")).SelectMany(File.ReadLines)
            .Any(line => line.Split('#')[0].Contains(command, StringComparison.Ordinal)),
        $"Nothing runs '{command}'. Run it in .ci, or fence it as 'sh long'.");

    private void Run(string[] arguments)
    {
        if (arguments is ["serve", ..])
        {
            // A test keeps off the user's port and data.
            Assert.Empty(Program.Parse(arguments).Errors);
            using var server = new RunningServer(here);
            server.Get("/health");
            return;
        }
        // A count overrides the time limit. It is over sooner, and gives the same plans on a busy machine.
        string[] brief = arguments is ["solve" or "replan", ..] ? ["--evaluations", "500"] : [];
        var outcome = here.Run(Workspace.Program, [.. arguments, .. brief]);

        // A published method may leave a task late.
        outcome.Expect(arguments.Contains("--algorithm") && outcome.ExitCode == 3 ? 3 : 0);
        if (arguments.SkipWhile(word => word != "-o").ToArray() is [_, var output, ..])
            Assert.True(Path.Exists(here.PathOf(output)), $"{output} was not written.");
    }

    private void ProvideWhatIsAssumed(string page)
    {
        if (page == "docs/researcher/experiment.md")
            File.Copy(here.PathOf("valley.json"), here.PathOf("mission.json"));
        if (page != "docs/commander/orders.md")
            return;
        var brief = new SearchOptions { Evaluations = 200 };
        var plans = Planner.Solve(MissionFile.Read(here.PathOf("examples/earthquake.json")), brief);
        var after = Planner.Replan(plans, plans.Plans[0], new(80, [new TeamDown("Drone 1", 300)]), options: brief);
        PlanSetFile.Write(here.PathOf("plans.json"), plans);
        PlanSetFile.Write(here.PathOf("after.plans.json"), after);
    }
}
