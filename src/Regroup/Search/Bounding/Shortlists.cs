namespace Regroup.Search.Bounding;

/// <summary>
/// Keeps the shortlists of the rosters that most jobs share, and lends short-lived ones for the others.
/// </summary>
internal sealed class Shortlists : IDisposable
{
    private const int MostShared = 16;

    // In table cells. They hold down time and memory however many rosters the overrides make.
    private const int RoomInAll = 24 << 20, RoomPerNeed = 16 << 10, RoomPerTable = 384 << 10;

    private readonly Dictionary<Roster, Shared> shared = [];
    private readonly int roomPerNeed;

    public Shortlists(Job[] jobs)
    {
        Dictionary<Roster, Shared> all = [];
        int needs = 0;
        foreach (var job in jobs.Where(job => job.MaxTeams > 1))
        {
            foreach (var need in job.Needs)
            {
                if (!all.TryGetValue(need.Roster, out var entry))
                    all[need.Roster] = entry = new Shared(need.Roster);
                (entry.Uses, entry.Seats) = (entry.Uses + 1, Math.Max(entry.Seats, SeatsPerNeed(job)));
                needs++;
            }
        }
        roomPerNeed = Math.Min(RoomPerNeed, RoomInAll / Math.Max(1, needs));
        foreach (var entry in all.Values.Where(entry => entry.Uses > 1).OrderBy(entry => -entry.Uses).Take(MostShared))
            shared[entry.Roster] = entry;
    }

    /// <summary>The most teams that one need can have, when each of the others has one.</summary>
    public static int SeatsPerNeed(Job job) => job.MaxTeams - job.Needs.Length + 1;

    /// <returns>By need. Hand them back with <see cref="Return"/>.</returns>
    public Shortlist[] Borrow(Job job, bool byQuality)
    {
        var lists = new Shortlist[job.Needs.Length];
        for (int need = 0; need < lists.Length; need++)
        {
            var roster = job.Needs[need].Roster;
            if (!shared.TryGetValue(roster, out var entry))
            {
                lists[need] = new Shortlist(roster, byQuality, SeatsPerNeed(job), roomPerNeed);
                continue;
            }
            int room = Math.Min(RoomPerTable, entry.Uses * roomPerNeed);
            lock (entry)
                lists[need] = entry.Lists[byQuality ? 1 : 0] ??= new Shortlist(roster, byQuality, entry.Seats, room);
        }
        return lists;
    }

    public void Return(Job job, Shortlist[] lists)
    {
        for (int need = 0; need < lists.Length; need++)
        {
            if (!shared.ContainsKey(job.Needs[need].Roster))
                lists[need].Dispose();
        }
    }

    public void Dispose()
    {
        foreach (var entry in shared.Values)
            Array.ForEach(entry.Lists, list => list?.Dispose());
    }

    private sealed class Shared(Roster roster)
    {
        public Roster Roster { get; } = roster;

        public Shortlist?[] Lists { get; } = new Shortlist?[2];

        public int Uses { get; set; }

        public int Seats { get; set; }
    }
}
