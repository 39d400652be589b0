using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// The soft makespan of a draft: softness × ln(Total), where Total sums e^(length / softness) over all paths of jobs,
/// drives and precedences. Unlike the longest path alone, it rewards shortening any path that is nearly critical.
/// </summary>
/// <remarks>
/// A cursor runs through the order. Each job behind it knows the weight of the paths that lead to it, and each job
/// ahead the weight of those that lead on from it. No change at the cursor alters either, so a job can be lifted out
/// there and put back with any crew, and the new total is exact at a cost that depends on the crew's size alone.
/// At the end of the order the two sides swap roles, and the cursor runs back.
/// </remarks>
internal sealed class Paths
{
    /// <summary>
    /// The least share of a total that survives a subtraction, and so the most that one move can gain.
    /// </summary>
    private const double Resolution = 1e-10;

    /// <summary>Every member adds paths through a job. Undamped, a large crew would look slower than it is.</summary>
    private const double CrewDampingPower = 0.7;

    private const int LongestTabled = 2047;

    private readonly Problem problem;
    private readonly Draft draft;
    private readonly int jobCount;

    // By node: the jobs, then where each team sets out, then the end of all routes.
    private readonly double[] weights;
    private readonly int[] sites;

    // By seat: the team's next node away from the cursor.
    private readonly int[] links;

    private readonly double[] growth, damping, crewDamping;
    private readonly double[]? paces;
    private readonly Side early, late;
    private Side behind, ahead;

    public Paths(Problem problem, Draft draft)
    {
        (this.problem, this.draft, jobCount) = (problem, draft, problem.Jobs.Length);
        sites = [.. problem.Jobs.Select(job => job.Site), .. problem.TeamSite, Legs.Nowhere];
        weights = new double[sites.Length];
        paces = problem.SpeedFactors?.Select(factor => 1 / factor).ToArray();
        links = new int[draft.FirstSeat[^1]];
        var legs = problem.Legs.Table ?? throw new ArgumentException("Paths need a table of legs.", nameof(problem));
        growth = new double[1 + Math.Min(LongestTabled, Math.Max(legs.Longest, problem.Jobs.Max(job => job.Horizon)))];
        damping = new double[problem.TeamCount + 2];
        crewDamping = [.. damping.Select((_, size) => Math.Pow(Math.Max(1, size), -CrewDampingPower))];
        behind = early = new Side(problem, legs.To, [.. problem.Jobs.Select(job => job.Predecessors)]);
        ahead = late = new Side(problem, legs.From, [.. problem.Jobs.Select(job => job.Successors)]);
    }

    public double Total { get; set => (field, Peak) = (value, double.MaxNative(Peak, value)); }

    /// <summary>The highest total since it was last summed, which sets how much rounding error it may hold.</summary>
    public double Peak { get; private set; }

    public double Softness { get; private set; }

    /// <summary>The part of the total that no move changes.</summary>
    public double FixedWeight { get; private set; }

    public bool RunsForward => behind == early;

    /// <summary>Weighs every path anew. The draft's order must run forward, and does so afterwards.</summary>
    /// <param name="ends">By job, a factor on the paths that end there.</param>
    /// <param name="ballast">A weight that is added to the total.</param>
    public void Reset(double softness, double[]? ends = null, double ballast = 0)
    {
        Softness = softness;
        double perMinute = Math.Exp(1 / softness);
        growth[0] = 1;
        for (int minutes = 1; minutes < growth.Length; minutes++)
            growth[minutes] = double.MinNative(growth[minutes - 1] * perMinute, 1e300);
        FixedWeight = Growth(problem.Past.Makespan) * (ends?.Min() ?? 1) + ballast;
        for (int job = 0; job < jobCount; job++)
            (early.Own[job], late.Own[job]) = (Growth(problem.Jobs[job].Release), ends?[job] ?? 1);
        for (int team = 0; team < problem.TeamCount; team++)
            weights[jobCount + team] = Growth(problem.TeamFreeAt[team]);

        // In a long mission the sheer number of paths can overflow. Then each job counts for a little less.
        for (double perJob = 1; ; perJob /= 2)
        {
            for (int size = 0; size < damping.Length; size++)
                damping[size] = perJob * crewDamping[size];
            (behind, ahead) = (late, early);
            for (int team = 0; team < problem.TeamCount; team++)
            {
                early.Point(team, jobCount + team, this);
                late.Point(team, sites.Length - 1, this);
            }
            for (int position = jobCount - 1; position >= 0; position--)
                Push(draft.Order[position], late,
                    Reach(draft.Order[position], draft.CrewOf(draft.Order[position]), late));
            Turn();
            if (Total < 1e280 + 2 * ballast)
                return;
        }
    }

    /// <summary>Swaps the sides once the cursor has passed every job, and sums the total afresh.</summary>
    public void Turn()
    {
        double total = FixedWeight;
        for (int job = 0; job < jobCount; job++)
            total += weights[job] * ahead.Own[job];
        for (int team = 0; team < problem.TeamCount; team++)
            total += Bypass(team);
        (Total, Peak, behind, ahead) = (total, total, ahead, behind);
    }

    public double WeightOf(int job) => weights[job];

    public double EndOf(int job) => late.Own[job];

    /// <summary>The highest key among the nodes that a job behind the cursor directly waits for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float LatestKeyBefore(int job, float[] keyOfNode)
    {
        float latest = 0;
        foreach (int neighbour in behind.Neighbours.At(job))
            latest = float.MaxNative(latest, keyOfNode.At(neighbour));
        foreach (int node in links.Slice(draft.FirstSeat.At(job), draft.CrewOf(job).Length))
            latest = float.MaxNative(latest, keyOfNode.At(node));
        return latest;
    }

    /// <summary>
    /// Takes out the job just ahead of the cursor. The total is the caller's to keep until it is back.
    /// </summary>
    public Fit Lift(int job)
    {
        Pop(job, ahead);
        return Measure(job, draft.CrewOf(job), draft.Efforts.At(job).Duration);
    }

    /// <summary>How a lifted job would lie at the cursor with this crew.</summary>
    public Fit Measure(int job, ReadOnlySpan<Seat> crew, int duration)
    {
        double head = Reach(job, crew, behind), tail = Reach(job, crew, ahead);
        return new Fit(head, tail, head * tail * Span(duration, crew.Length));
    }

    /// <summary>What is left of a total without some of its paths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Less(double total, double part) => double.MaxNative(total - part, total * Resolution);

    /// <summary>Puts a lifted job back just behind the cursor, with the crew that it has in the draft.</summary>
    public void Drop(int job, in Fit fit) => Push(job, behind, fit.Head);

    /// <summary>Puts a lifted job back just ahead of the cursor.</summary>
    public void PutBack(int job, in Fit fit) => Push(job, ahead, fit.Tail);

    /// <summary>What one team adds to a lifted job's head and tail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Head, double Tail) Share(int job, int team) => (
        behind.Weight.At(team) * Drive(team, behind.Legs.At(sites.At(job)).At(behind.Site.At(team))),
        ahead.Weight.At(team) * Drive(team, ahead.Legs.At(sites.At(job)).At(ahead.Site.At(team))));

    /// <summary>The weight of the paths on which the team drives straight across the cursor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Bypass(int team) =>
        behind.Weight.At(team) * ahead.Weight.At(team)
        * Drive(team, ahead.Legs.At(behind.Site.At(team)).At(ahead.Site.At(team)));

    /// <summary>The factor by which a job of this length and crew size weighs on the paths through it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Span(int duration, int size) => Growth(duration) * damping.At(size);

    /// <summary>Moves the cursor over the job just ahead of it.</summary>
    public void Advance(int job) => Cross(job, ahead, behind);

    /// <summary>Moves the cursor back over the job just behind it.</summary>
    public void Retreat(int job) => Cross(job, behind, ahead);

    public int[] JobsThatLead(int job) => behind.Neighbours[job];

    public int[] JobsThatFollow(int job) => ahead.Neighbours[job];

    /// <summary>The team's first job ahead of the cursor, or a number past all jobs.</summary>
    public int NextJobOf(int team) => ahead.Node.At(team);

    /// <summary>
    /// For every team, the logarithms of the weights with which it would reach and leave the lifted job.
    /// </summary>
    public void Survey(int job, float[] heads, float[] tails)
    {
        float perMinute = (float)(1 / Softness);
        behind.Survey(behind.Legs.At(sites.At(job)), perMinute, paces, heads);
        ahead.Survey(ahead.Legs.At(sites.At(job)), perMinute, paces, tails);
    }

    private void Cross(int job, Side from, Side to)
    {
        Pop(job, from);
        Push(job, to, Reach(job, draft.CrewOf(job), to));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pop(int job, Side side)
    {
        int seat = draft.FirstSeat.At(job);
        foreach (var member in draft.CrewOf(job))
            side.Point(member.Team, links.At(seat++), this);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Push(int job, Side side, double reach)
    {
        var crew = draft.CrewOf(job);
        weights.At(job) = reach * Span(draft.Efforts.At(job).Duration, crew.Length);
        int seat = draft.FirstSeat.At(job);
        foreach (var member in crew)
        {
            links.At(seat++) = side.Node.At(member.Team);
            side.Point(member.Team, job, this);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Reach(int job, ReadOnlySpan<Seat> crew, Side side)
    {
        double reach = Linked(job, side);
        int[] legs = side.Legs.At(sites.At(job));
        foreach (var seat in crew)
            reach += side.Weight.At(seat.Team) * Drive(seat.Team, legs.At(side.Site.At(seat.Team)));
        return reach;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Linked(int job, Side side)
    {
        double weight = side.Own.At(job);
        foreach (int neighbour in side.Neighbours.At(job))
            weight += weights.At(neighbour);
        return weight;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Drive(int team, int leg) =>
        Growth(paces is null
            ? leg
            : double.ConvertToIntegerNative<int>(Math.Ceiling(leg * paces.At(team) - Minutes.Tolerance)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Growth(int minutes) => (uint)minutes < (uint)growth.Length ? growth[minutes] : Untabled(minutes);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double Untabled(int minutes) => Math.Exp(Math.Min(minutes / Softness, 690));

    /// <summary>What lies on one side of the cursor, in time or against it.</summary>
    /// <param name="legs">Indexed by the site at the cursor, then by the site on this side.</param>
    private sealed class Side(Problem problem, int[][] legs, int[][] neighbours)
    {
        public readonly int[][] Legs = legs, Neighbours = neighbours;

        /// <summary>By job: the weight of the path that ends there.</summary>
        public readonly double[] Own = new double[problem.Jobs.Length];

        // By team: its node nearest to the cursor.
        public readonly int[] Node = new int[problem.TeamCount], Site = new int[problem.TeamCount];
        public readonly double[] Weight = new double[problem.TeamCount];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Point(int team, int node, Paths paths) =>
            (Node.At(team), Site.At(team), Weight.At(team)) = (node, paths.sites.At(node), paths.weights.At(node));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Survey(int[] legs, float perMinute, double[]? paces, float[] logs)
        {
            int[] site = Site;
            for (int team = 0; team < site.Length; team++)
                logs.At(team) = FastMath.RoughLog(Weight.At(team)) + legs.At(site[team]) * perMinute;
            for (int team = 0; team < paces?.Length; team++)
                logs.At(team) += legs.At(site[team]) * perMinute * (float)(paces[team] - 1);
        }
    }
}

/// <summary>How a job lies among the paths, as their weights.</summary>
/// <param name="Head">Of the paths that lead to it.</param>
/// <param name="Tail">Of those that lead on from it.</param>
/// <param name="Through">Of those that pass through it.</param>
internal readonly record struct Fit(double Head, double Tail, double Through);
