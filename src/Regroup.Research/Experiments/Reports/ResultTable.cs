namespace Regroup.Research;

/// <summary>A table in the form of the paper's: a row per instance, and a column per mode and method.</summary>
/// <param name="Name">That of its CSV file.</param>
internal sealed record ResultTable(string Name, string Title, Contest Contest, Measure Measure, Case[] Cases)
{
    private IEnumerable<IGrouping<RecoveryMode, Case>> Modes => Cases.GroupBy(@case => @case.Mode);

    private IEnumerable<IGrouping<Preset, Case>> Instances => Cases.GroupBy(@case => @case.Instance);

    public string Markdown()
    {
        string[] tallies = [.. Modes.SelectMany(mode =>
            Contest.Tallies(mode, Measure).Select(tally => tally.ToString()).Prepend(""))];
        var grid = new TextTable(
            ["Instance", "Tasks", .. Columns()],
            [.. Rows(placing => [Cell(placing)]), ["†/‡/≈", "", .. tallies]]);
        string modes = string.Join(" and ", Modes.Select(mode => mode.First().ModeName));
        return $"### {Title}, {modes} mode: {Measure.Indicator.Direction}\n\n{grid.Markdown}";
    }

    /// <summary>The tally takes three rows, since a spreadsheet would read 6/1/3 as a date.</summary>
    public string Csv()
    {
        string[] fields = ["mean", "deviation", "rank sum", "p", "mark"];
        string[] Count(string name, Func<Tally, int> part) =>
        [
            name, "", .. Modes.SelectMany(mode => Contest.Tallies(mode, Measure)
                .Select(tally => TextTable.Exact(part(tally))).Prepend("")
                .SelectMany(count => new[] { "", "", "", "", count })),
        ];
        return new TextTable(
            ["instance", "tasks", .. Columns().SelectMany(column => fields.Select(field => $"{column} {field}"))],
            [.. Rows(Fields), Count("wins", t => t.Wins), Count("losses", t => t.Losses), Count("ties", t => t.Ties)])
                .Csv;
    }

    private IEnumerable<string> Columns() => Modes.SelectMany(mode =>
        Contest.Methods.Select(method => Modes.Count() > 1 ? $"{method} ({mode.First().ModeName})" : method));

    private IEnumerable<string[]> Rows(Func<Placing, string[]> cells) => Instances.Select(row => (string[])
    [
        row.Key.Name, TextTable.Exact(row.First().Tasks),
        .. row.SelectMany(@case => Contest.On(@case, Measure)).SelectMany(cells),
    ]);

    private static string Cell(Placing placing)
    {
        string figures = $"{TextTable.Short(placing.Mean)} ({TextTable.Short(placing.Deviation)})";
        return (placing.IsBest ? $"**{figures}**" : figures) + Mark(placing, " †", " ‡", " ≈");
    }

    private static string[] Fields(Placing placing) =>
    [
        TextTable.Exact(placing.Mean), TextTable.Exact(placing.Deviation), TextTable.Exact(placing.Test?.Sum),
        TextTable.Exact(placing.Test?.P), Mark(placing, "win", "loss", "tie"),
    ];

    private static string Mark(Placing placing, string win, string loss, string tie) =>
        placing.Test is null ? "" : placing.Lead > 0 ? win : placing.Lead < 0 ? loss : tie;
}
