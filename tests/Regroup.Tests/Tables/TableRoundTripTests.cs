using ClosedXML.Excel;
using Regroup.Formats;
using Regroup.Tests.Formats;

namespace Regroup.Tests.Tables;

public sealed class TableRoundTripTests : TableScratch
{
    private static readonly string[] Awkward =
    [
        "=1+1", "'=1+1", "'a", "+1", "-", "@home", "007", "7", "1,5", "1", "5", "1, 5", "a;b", "a\nb", "a\r\nb", "a b",
        " a", "a ", "a\u00A0b", "a\tb", "a", "A", "ı", "İ", "I", "輪島市", "能登、珠洲", "🚁", "\"a\"",
        "5\" pipe", "a\\n",
        "\\", "<b>", "_x000D_", "\u0001", "TRUE", "none", "14:30", "2026-03-01", "1e5", "Q2:1", "#3", "#N/A", "Team",
        "Task", "Notes", "From", "To", "Minutes", "Name", "Start", "Value", "47.1, 11.2", "sep=;", "a|b", "Total",
        "# 1", "a: b", "a:", "\"a\": \"b\"", "6\" pipe",
    ];

    [Theory]
    [InlineData("mission.xlsx", 25)]
    [InlineData("folder", 300)]
    public void A_mission_comes_back_unchanged(string name, int cases)
    {
        for (int seed = 0; seed < cases; seed++)
            AssertComesBack(name, AwkwardMission(new Random(seed)));
    }

    [Theory]
    [InlineData("mission.xlsx")]
    [InlineData("folder")]
    public void So_do_an_empty_mission_every_field_and_a_shape_too_long_for_a_cell(string name)
    {
        var corners = Enumerable.Range(0, 3000)
            .Select(step => new Position(-Math.Cos(step / 500.0), -Math.Sin(step / 500.0)));
        var place = new Place("area") { Lat = 0, Lon = 0, Shape = new([[[.. corners, corners.First()]]]) };

        AssertComesBack(name, new Mission { Teams = [], Tasks = [] });
        AssertComesBack(name, FullSamples.Mission);
        AssertComesBack(name, MissionFile.Parse(DaySamples.MissionJson));
        AssertComesBack(name, new Mission { Places = [place], Teams = [], Tasks = [] });
    }

    [Fact]
    public void A_name_is_never_a_formula_or_a_number()
    {
        var mission = new Mission { Teams = [new("=1+1"), new("007")], Tasks = [] };
        MissionTables.Write(PathTo("mission.xlsx"), mission);
        MissionTables.Write(PathTo("folder"), mission);

        using var workbook = new XLWorkbook(PathTo("mission.xlsx"));
        var cells = workbook.Worksheet("Teams").Range("A2:A3").Cells();
        Assert.Equal([("=1+1", false), ("007", false)], cells.Select(cell => (cell.Value.GetText(), cell.HasFormula)));
        Assert.Equal("'=1+1", File.ReadAllLines(PathTo("folder/teams.csv"))[1].TrimEnd(','));
    }

    private void AssertComesBack(string name, Mission mission)
    {
        MissionTables.Write(PathTo(name), mission);

        Assert.Equal(AsJson(mission), AsJson(Read(PathTo(name))));
        Assert.DoesNotContain(Told, remark =>
            !remark.Contains("travel takes no time") && !remark.Contains("nothing but a name"));
    }

    private static Mission AwkwardMission(Random random)
    {
        var (places, skills, taskIds) = (Some(Awkward, 6), Some(Awkward, 5), Some(Awkward, 12));
        var travel = Way();
        string[] modes = travel is null ? [] : Some(Awkward, 3);
        var teams = Array.ConvertAll(Some(Awkward, 6), id => new Team(id)
        {
            Base = Some(places, 1).FirstOrDefault(),
            AvailableFrom = random.Next(3) * 617,
            AvailableUntil = 1235 + (int?)Maybe(),
            Rests = WindowText.Rests(Windows([0, 12, 12, 1234, 99_000])),
            Shifts = Windows([-5, 0, 7, 30, 1200, 1500, 221_760]),
            TravelCost = Maybe() / 60 ?? 0,
            Mode = Some(modes, 1).FirstOrDefault(),
            SpeedFactor = Maybe() % 99 + 0.01 ?? 1,
            Skills = Some(skills, 3)
                .ToDictionary(skill => skill, _ => new Ability(Figure(), Maybe() ?? 0, Maybe() ?? 1)),
        });
        return new Mission
        {
            Name = Some([.. Awkward, ""], 1).FirstOrDefault(),
            Start = random.Next(3) == 0 ? null
                : new DateTimeOffset(2026, 10, 25, 2, 30, 0, TimeSpan.FromMinutes(random.Next(-20, 20) * 30))
                .AddTicks(random.Next(2) * random.Next()),
            TimeZone = Some(["Europe/Vienna", "Asia/Tokyo"], 1).FirstOrDefault(),
            WorkUnit = Some(Awkward, 1).FirstOrDefault(),
            Places = [.. places.Select(id => new Place(id) { Lat = -Figure() % 90, Lon = Figure() % 180 })],
            Travel = travel is null ? null : travel with { Modes = modes.ToDictionary(id => id, _ => Way() ?? travel) },
            Objectives = Some([Objective.Wait, Objective.Cost, Objective.Quality], 3) is [_, ..] some ? some : null,
            Limits = new() { Makespan = (int?)Maybe(), Cost = Maybe(), QualityLoss = Maybe(), Wait = Maybe() },
            Teams = [.. teams.Select(team => team with { ReturnToBase = team.Base is not null && Maybe() is null })],
            Tasks = [.. taskIds.Select(Task).Select(task => random.Next(2) == 0 ? task : Pinned(task))],
        };

        Travel? Way() => random.Next(3) switch
        {
            0 => new TravelSpeed(Figure(), 1 + random.NextDouble()),
            1 when places.Length > 0 =>
                new TravelMatrix([.. places.Select(_ => Array.ConvertAll(places, _ => Maybe()))]),
            _ => null,
        };

        Window[] Windows(int[] starts) => Array.ConvertAll(Some(starts, 3), from =>
            new Window(from, from + Some([12, 700, 1440], 1).FirstOrDefault(random.Next(6, 40)))
            {
                Every = Some<int?>([1440, 1440, 1500, 10_080], 1).FirstOrDefault(),
            });

        MissionTask Task(string id, int index) => new(id)
        {
            Place = Some(places, 1).FirstOrDefault(),
            Work = Some(skills, 3).ToDictionary(skill => skill, _ => Maybe() ?? 0),
            Prep = random.Next(3),
            NotBefore = (int?)Maybe() ?? 0,
            Due = (int?)Maybe(),
            Priority = Maybe() ?? 1,
            Open = Windows([-5, 0, 60, 1000, 3000]),
            Split = Some<bool?>([true, false], 1).FirstOrDefault(),
            MaxDuration = (int?)Maybe(),
            MaxTeams = (int?)Maybe(),
            After = random.Next(9) == 0 && index > 0 ? [taskIds[0], taskIds[0]] : Some(taskIds[..index], 3),
            Overrides = [.. Some(teams, 2).SelectMany(team => Some([.. team.Skills.Keys], 2).Select(skill =>
                new AbilityOverride(team.Id, skill) { Rate = Maybe(), Cost = Maybe(), Quality = Maybe() }))],
        };

        MissionTask Pinned(MissionTask task)
        {
            var seats = Some(teams, 6).Where(team => team.Skills.Count > 0)
                .Select(team => (Skill: team.Skills.Keys.Last(), team.Id)).ToList();
            string[] others = [.. teams.Select(team => team.Id).Except(seats.Select(seat => seat.Id))];
            var crew = CrewText.Crew(seats);
            return task with
            {
                Work = crew?.ToDictionary(skill => skill.Key, _ => Figure()) ?? task.Work,
                MaxDuration = null,
                MaxTeams = null,
                Pin = new() { Crew = crew, Start = task.NotBefore + (int?)Maybe(), Without = Some(others, 3) },
            };
        }

        T[] Some<T>(T[] items, int most) => [.. items.OrderBy(_ => random.Next()).Take(random.Next(most + 1))];

        double Figure() =>
            random.Next(3) switch { 0 => 1.234, 1 => random.Next(1, 2000), _ => 0.1 + 99 * random.NextDouble() };

        double? Maybe() => random.Next(2) == 0 ? null : Figure();
    }
}
