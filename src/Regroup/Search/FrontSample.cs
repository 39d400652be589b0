namespace Regroup.Search;

/// <summary>A listener that may also want the front's figures, which take time to pick.</summary>
internal interface IFrontWatcher : IProgress<SearchProgress>
{
    bool WantsFront { get; }
}

/// <param name="Scores">A good spread of the front, by rising time.</param>
internal sealed record FrontSample(IReadOnlyList<Score> Scores, Score? Bounds)
{
    private const int MostScores = 100;

    public static FrontSample Of(SearchRun run) => new(
        [
            .. SubsetSelection.Of(run.Archive.Solutions, run.Options.Objectives, MostScores, passes: 0)
                .Select(solution => Translator.Rounded(solution.Score)).OrderBy(score => score.Time),
        ],
        run.BoundsHold ? run.Bounds : null);
}
