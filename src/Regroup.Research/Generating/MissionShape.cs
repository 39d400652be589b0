namespace Regroup.Research;

/// <summary>The figures by which the paper's Table 3 describes a mission.</summary>
/// <param name="NetworkComplexity">NC: precedence arcs per task, none of them implied by others.</param>
/// <param name="SkillFactor">SF: the mean share of the skills that a task needs.</param>
/// <param name="ResourceStrength">
/// RSS, per skill or once for all: the sum of the teams' rates over the sum of the least rates that the tasks need.
/// </param>
internal sealed record MissionShape(
    int Tasks, int Teams, int Skills,
    double NetworkComplexity, double SkillFactor, IReadOnlyList<double> ResourceStrength)
{
    public const int MostSkills = 50;
    public const double MostComplexity = 50, LeastStrength = 0.001, MostStrength = 100;

    public int Arcs => (int)Math.Round(NetworkComplexity * Tasks);

    /// <summary>How many pairs of a task and a skill have work.</summary>
    public int Needs => (int)Math.Round(SkillFactor * Tasks * Skills);

    public double StrengthOf(int skill) => ResourceStrength[ResourceStrength.Count == 1 ? 0 : skill];

    /// <exception cref="InputException">Its paths are tasks, teams, skills, nc, sf and rss.</exception>
    public void Validate()
    {
        List<InputError> errors = [];
        void Check(bool holds, string path, FormattableString message)
        {
            if (!holds)
                errors.Add(new InputError(path, FormattableString.Invariant(message)));
        }
        void Range(string path, double value, double least, double most) =>
            Check(value >= least && value <= most, path, $"{value} is out of range. Give {least} to {most}.");

        Range("tasks", Tasks, 1, Limits.Tasks);
        Range("teams", Teams, 1, Limits.Teams);
        Range("skills", Skills, 1, MostSkills);
        Range("nc", NetworkComplexity, 0, MostComplexity);
        Range("sf", SkillFactor, 0, 1);
        foreach (double strength in ResourceStrength)
            Range("rss", strength, LeastStrength, MostStrength);
        if (errors.Count == 0)
        {
            // Two layers, fully joined, hold the most arcs of which none is implied (Mantel's theorem).
            int mostArcs = Tasks * Tasks / 4, leastNeeds = Math.Max(Tasks, Skills);
            double mostComplexity = Math.Floor(100.0 * mostArcs / Tasks) / 100;
            double leastFactor = Math.Ceiling(100.0 * leastNeeds / (Tasks * Skills)) / 100;
            Check(Arcs <= mostArcs, "nc",
                $"{NetworkComplexity} is too many arcs per task for {Tasks} tasks. Give at most {mostComplexity}.");
            Check(Needs >= leastNeeds, "sf",
                $"{SkillFactor} would leave a task without a skill, or a skill unused. Give at least {leastFactor}.");
            Check(Teams >= Skills, "teams", $"{Teams} is too few for {Skills} skills. Give at least one per skill.");
            Check(ResourceStrength.Count == 1 || ResourceStrength.Count == Skills, "rss",
                $"There are {ResourceStrength.Count} values for {Skills} skills. Give one for each, or one for all.");
        }
        if (errors.Count > 0)
            throw new InputException(errors);
    }
}
