namespace Regroup.Search;

/// <summary>A task that is left to plan and that some crew can do.</summary>
internal sealed record Job
{
    /// <summary>The position in the problem's jobs.</summary>
    public int Index { get; set; }

    /// <summary>The position in the mission's tasks.</summary>
    public required int Task { get; init; }

    /// <summary>A position in the <see cref="Legs"/>.</summary>
    public required int Site { get; init; }

    /// <summary>The earliest start that the clock, hazards and settled predecessors allow.</summary>
    public required int Release { get; init; }

    public required int Prep { get; init; }

    /// <summary>The longest that a legal crew may take over all the work.</summary>
    public required int Horizon { get; init; }

    /// <summary>The H in the quality loss H / Q: the <see cref="Horizon"/>, unless the job must be split.</summary>
    public int Yardstick { get => field == 0 ? Horizon : field; init; }

    /// <summary>Null for a site that is always open.</summary>
    public Availability? Open { get; init; }

    public bool MaySplit { get; init; }

    /// <summary>The limit on each visit of a job that may be split.</summary>
    public int LongestVisit { get; init; } = Minutes.Never;

    /// <summary>When the <see cref="PausedCrew"/> of the fixed past can go on without preparing.</summary>
    public int ResumesAt { get; init; } = Minutes.Never;

    public Seat[] PausedCrew { get; init; } = [];

    /// <summary>The quality loss on its finished skills, which is part of the past if the job is served.</summary>
    public double PastLoss { get; init; }

    /// <summary>The largest crew: the task's limit, or all the teams that could join.</summary>
    public required int MaxTeams { get; init; }

    public required Need[] Needs { get; init; }

    public int Due { get; init; } = Minutes.Never;

    public double Priority { get; init; } = 1;

    /// <summary>The <see cref="Release"/> is no earlier.</summary>
    public int PinnedStart { get; init; } = Minutes.Never;

    /// <summary>The rosters hold just the pinned teams, and the only legal crew has them all.</summary>
    public bool IsPinned { get; init; }

    /// <summary>Those of its visits in the followed plan. Empty in a first plan, and for a job that is new.</summary>
    public Seat[][] FollowedCrews { get; init; } = [];

    /// <summary>A legal crew, which proves that the job can be done.</summary>
    public Seat[] KnownCrew { get; set; } = [];

    public int[] Predecessors { get; set; } = [];

    public int[] Successors { get; set; } = [];

    /// <summary>
    /// What the job takes with this crew of distinct, able teams, or null if the crew is too weak or too big.
    /// </summary>
    public Effort? EffortOf(ReadOnlySpan<Seat> crew)
    {
        Span<(double Rate, double Quality)> sums = Needs.Length <= 32
            ? stackalloc (double, double)[Needs.Length]
            : new (double, double)[Needs.Length];
        double costPerMinute = 0, longest = 0, loss = 0;
        foreach (var (team, need) in crew)
        {
            var roster = Needs[need].Roster;
            sums[need].Rate += roster.Rate[team];
            sums[need].Quality += roster.Quality[team];
            costPerMinute += roster.Cost[team];
        }
        for (int need = 0; need < sums.Length; need++)
            longest = double.MaxNative(longest, Needs[need].Work / sums[need].Rate);
        if (crew.Length > MaxTeams || (IsPinned && crew.Length < MaxTeams)
            || longest - Minutes.Tolerance > Horizon - Prep)
            return null;

        int duration = Prep + Minutes.RoundUp(longest);
        for (int need = 0; need < sums.Length; need++)
            loss += Yardstick / (Needs[need].PastQuality + duration * sums[need].Quality);
        return new Effort(duration, duration * costPerMinute, loss);
    }

    /// <summary>1 if the crew counts towards the limit on changes, otherwise 0.</summary>
    public int Changes(ReadOnlySpan<Seat> crew)
    {
        foreach (var followed in FollowedCrews)
        {
            bool isSame = crew.Length == followed.Length;
            for (int i = 0; isSame && i < crew.Length; i++)
                isSame = followed.AsSpan().Contains(crew[i]);
            if (isSame)
                return 0;
        }
        return Math.Min(1, FollowedCrews.Length);
    }
}

/// <summary>The work left on one skill of a job.</summary>
/// <param name="PastQuality">What paused assignments have gathered on it.</param>
internal readonly record struct Need(string Skill, double Work, double PastQuality, Roster Roster);

/// <summary>One job's length and its share of the objectives. They depend on its crew alone.</summary>
internal readonly record struct Effort(int Duration, double Cost, double Loss);
