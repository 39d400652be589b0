using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>A crew as people type it: <c>T1, T2</c>, or <c>urban: T1, T2; terrain: T3</c>.</summary>
internal static partial class CrewText
{
    /// <param name="work">That of the task.</param>
    /// <exception cref="FormatException">A team is missing, or its skill is open to doubt.</exception>
    public static List<(string Skill, string Team)> Parse(
        string text, IReadOnlyDictionary<string, double> work, NameIndex names, IReadOnlyList<Team> teams)
    {
        var skills = new NameIndex(work.Keys);
        List<(string, string)> seats = [];
        string? skill = null;
        foreach (string item in Item().Matches(text).Select(item => item.Value).Where(item => !Spaces.IsBlank(item)))
        {
            var team = Label.Parse(item);
            if (!team.IsExact && skills.Split(item, ':') is (var head, { } tail)
                && (skills.Has(head.Text) || !names.Has(team.Text)))
                (skill, team) = (skills.Resolve(head), Label.Parse(tail));
            if (team.Text == "")
                throw new FormatException($"Name the teams after '{Spaces.Tidy(item)}'.");
            string id = names.Resolve(team);
            seats.Add((skill ?? OnlySkill(id, work, teams), id));
        }
        return seats;
    }

    /// <returns>Null for no seats.</returns>
    public static Dictionary<string, IReadOnlyList<string>>? Crew(List<(string Skill, string Team)> seats) =>
        seats.Count == 0 ? null : seats.GroupBy(seat => seat.Skill, seat => seat.Team)
            .ToDictionary(teams => teams.Key, IReadOnlyList<string> (teams) => [.. teams]);

    public static string Write(
        IReadOnlyDictionary<string, IReadOnlyList<string>> crew, NameIndex skills, NameIndex teams)
    {
        return string.Join("; ", crew.Select(seats => (crew.Count > 1 ? $"{Name(skills, seats.Key)}: " : "")
            + string.Join(", ", seats.Value.Select(team => Name(teams, team)))));

        static string Name(NameIndex names, string name) =>
            name.Contains(':') ? Label.Write(name, exact: true) : names.Write(name, inList: true);
    }

    private static string OnlySkill(string id, IReadOnlyDictionary<string, double> work, IReadOnlyList<Team> teams)
    {
        string[] needed = [.. work.Where(need => need.Value > 0).Select(need => need.Key)];
        var team = teams.FirstOrDefault(known => known.Id == id);
        if (team is null)
        {
            throw new FormatException(teams.Count == 0
                ? $"Name the skill that '{id}' works on, as in 'urban: {id}'."
                : $"There is no team '{FileError.Excerpt(id)}'.{Spelling.Suggest(id, teams.Select(each => each.Id))}");
        }
        return Array.FindAll(needed, team.Skills.ContainsKey) switch
        {
            [var only] => only,
            [] => throw new FormatException($"Team '{id}' has no skill that the task needs. Pin a team that has."),
            var several => throw new FormatException($"'{id}' could work on {string.Join(" or ", several)}. "
                + $"Put each skill before its teams, as in '{several[0]}: {id}; {several[1]}: ...'."),
        };
    }

    [GeneratedRegex($@"(?: (?<=^|[,;、\r\n:]) \s* {Label.Quoted} | [^,;、\r\n] )+",
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Item();
}
