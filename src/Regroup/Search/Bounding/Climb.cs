namespace Regroup.Search.Bounding;

/// <summary>Improves a crew a seat at a time, for jobs where <see cref="BranchAndBound"/> ran out of steps.</summary>
internal sealed class Climb(Job job, Shortlist[] lists, Objective objective, BestCrew best, int budget)
{
    private readonly Seat[] trial = new Seat[job.MaxTeams + 1];
    private int steps;

    public BestCrew Run()
    {
        for (double before = double.PositiveInfinity; best.Value < before && steps < budget;)
        {
            before = best.Value;

            // The needs take turns, so that none takes all the seats.
            for (int rank = 0; rank < job.Needs[0].Roster.Rate.Length && steps < budget; rank++)
            {
                for (int need = 0; need < lists.Length; need++)
                {
                    if (rank < lists[need].Teams.Length)
                        Offer(new Seat(lists[need].Teams[rank], need));
                }
            }
            for (int seat = best.Crew.Length - 1; seat >= 0; seat--)
                Try(best.Crew, leaving: seat, joining: null);
        }
        return best;
    }

    /// <summary>Moves a member to the seat; or adds a newcomer, or lets it replace each member in turn.</summary>
    private void Offer(Seat seat)
    {
        var crew = best.Crew;
        int position = 0;
        while (position < crew.Length && crew[position].Team != seat.Team)
            position++;
        if (position < crew.Length ? crew[position] != seat : crew.Length < job.MaxTeams)
            Try(crew, position, seat);
        if (position < crew.Length || best.Crew != crew)
            return;
        for (int leaving = 0; leaving < crew.Length; leaving++)
        {
            if (crew[leaving].Need == seat.Need || crew.Length == job.MaxTeams)
                Try(crew, leaving, seat);
        }
    }

    /// <param name="leaving">A position in the crew, or its length for nobody.</param>
    private void Try(Seat[] crew, int leaving, Seat? joining)
    {
        crew.CopyTo(trial, 0);
        trial[leaving] = joining ?? crew[^1];
        int size = joining is null ? crew.Length - 1 : Math.Max(crew.Length, leaving + 1);
        steps += 4 + size / 4;
        best = best.Or(job, trial.AsSpan(0, size), objective);
    }
}
