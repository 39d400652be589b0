using System.CommandLine;
using Regroup;
using Regroup.Benchmarks;
using Regroup.Benchmarks.Systems;

var data = new Argument<DirectoryInfo>("DATA") { Description = "The folder of instances." }.AcceptExistingOnly();
var output = Flag("--output", "Where finished runs are kept, and taken from.", "artifacts/benchmarks");
var seeds = Positive(Flag("--seeds", "How many seeds each of Regroup's runs gets.", 3));
var baseline = Positive(Flag("--baseline-seconds", "The time limit of ppls, OR-Tools and our own long runs.", 60));
var factor = Flag("--time-factor", "Multiplies every time limit, to try a row quickly.", 1.0);
factor.Validators.Add(given =>
{
    if (given.Tokens is [var token] && double.TryParse(token.Value, out double value) && value is not (> 0 and <= 100))
        given.AddError($"{factor.Name}: {value} is out of range. Use more than 0, and at most 100.");
});
var rows = new Option<string>("--rows") { Description = "Names from --list, with commas between. Default: all." };
var list = new Option<bool>("--list") { Description = "Only list the rows, with the time that each takes." };
var tuning = new Option<string>("--cp-sat") { Description = "Solver parameters to try instead of ours." };
var filter = Flag("--filter", "The kernels to time, such as '*Covers*'.", "*");
var once = new Option<bool>("--once") { Description = "Only see that each kernel runs." };
var svg = Flag("--svg", "The picture to write.", "hypervolume.svg");

var table = new Command("table", "Measure Regroup against its targets.")
{
    data, rows, list, seeds, baseline, factor, tuning, output,
};
table.SetAction(given =>
{
    var runner = RunnerOf(given);
    var chosen = Report.Choose(RowGroup.All(Data(given), runner), given.GetValue(rows)?.Split(',') ?? []);
    Report.Announce(chosen);
    return given.GetValue(list) || Report.Run(chosen, runner) ? 0 : 3;
});

var plot = new Command("plot", "Draw hypervolume against time.") { data, svg, baseline, output };
plot.SetAction(given => Plot.Write(given.GetRequiredValue(svg), Data(given), RunnerOf(given)));

var kernels = new Command("kernels", "Time the inner loops with BenchmarkDotNet.") { filter, once };
kernels.SetAction(given => KernelRun.Run(given.GetRequiredValue(filter), given.GetValue(once)));

var check = new Command("check", "Check the measuring tools, and Regroup against CP-SAT on tiny missions.");
check.SetAction(_ => SelfCheck.Run());

var database = new Argument<FileInfo>("DATABASE") { Description = "PROJ's proj.db." }.AcceptExistingOnly();
var tables = Flag("--folder", "Where the tables go.", "src/Regroup.Formats/Gis/Systems");
var systems = new Command("systems", "Write the tables of coordinate systems anew.") { database, tables };
systems.SetAction(
    given => SystemTables.Write(given.GetRequiredValue(database).FullName, given.GetRequiredValue(tables)));

var (roads, seed) = (new Argument<string>("ROADS"), new Argument<int>("SEED"));
var matrix = new Command(MatrixRun.Command, "One run of a row on roads.") { roads, seed };
matrix.Hidden = true;
matrix.SetAction(given => MatrixRun.Print(given.GetRequiredValue(roads), given.GetValue(seed)));

try
{
    return new RootCommand("Regroup's benchmarks. See docs/researcher/benchmarks.md.")
    {
        table, plot, kernels, check, systems, matrix,
    }.Parse(args).Invoke(new() { EnableDefaultExceptionHandler = false });
}
catch (Exception error)
    when (error is CheckFailedException or InputException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return error is CheckFailedException ? 1 : 2;
}

DataFolder Data(ParseResult given) => new(given.GetRequiredValue(data).FullName);

Runner RunnerOf(ParseResult given) =>
    new(given.GetRequiredValue(output), given.GetValue(seeds), given.GetValue(baseline))
    {
        PeerTuning = given.GetValue(tuning) ?? Peer.Tuning,
        TimeFactor = given.GetResult(factor) is null ? 1 : given.GetValue(factor),
    };

static Option<T> Flag<T>(string name, string description, T usual) =>
    new(name) { Description = description, DefaultValueFactory = _ => usual };

static Option<int> Positive(Option<int> option)
{
    option.Validators.Add(given =>
    {
        if (given.Tokens is [var token] && int.TryParse(token.Value, out int value) && value < 1)
            given.AddError($"{option.Name}: {value} is too few. Use 1 or more.");
    });
    return option;
}
