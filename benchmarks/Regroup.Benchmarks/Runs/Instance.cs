namespace Regroup.Benchmarks;

/// <summary>A mission to solve or, with <see cref="Events"/>, a plan set to replan.</summary>
/// <param name="Stem">The path that the instance's other files begin with.</param>
internal sealed record Instance(string Input, string Stem)
{
    /// <summary>The plan to which the events apply.</summary>
    public string Followed { get; init; } = "10";

    public string? Events { get; init; }

    public RecoveryMode Mode { get; init; }

    public string Name => Path.GetFileName(Stem) + (Events is null ? "" : $" {ModeName}");

    public string FrontFile => Events is null ? $"{Stem}.front.csv" : $"{Stem}.{ModeName}.front.csv";

    public Front Front => Front.Parse(File.ReadLines(FrontFile));

    /// <summary>The best front known, which is better than the reference.</summary>
    public Front Best => Front.Parse(File.ReadLines($"{Stem}.best.csv"));

    public string[] Files => Events is null ? [Input] : [Input, Events];

    public string[] Command => Events is null
        ? ["solve", Input]
        : ["replan", Input, "--following", Followed, "--events", Events, "--mode", ModeName];

    private string ModeName => Mode.ToString().ToLowerInvariant();
}
