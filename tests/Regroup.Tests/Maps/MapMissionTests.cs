using System.Text;
using Regroup.Formats;

namespace Regroup.Tests.Maps;

public sealed class MapMissionTests : MapScratch
{
    private const string TwoSkills = "Team,Skill,Rate\nRed,Urban,1\nBlue,Forest,1\n";

    /// <summary>Two areas' properties, with ' for ".</summary>
    [Theory]
    [InlineData("'iso': '918', 'NAME': ' North  End'", "'iso': '919', 'Name': 'South'", "North End|South")]
    [InlineData("'creator': 'AB', 'title': 'A'", "'creator': 'CD', 'title': 'B'", "A|B")]
    [InlineData("'N1': '石川県', 'N4': '金沢市', 'N7': '1'", "'N1': '石川県', 'N4': '七尾市', 'N7': '2'", "金沢市|七尾市")]
    [InlineData("'GID': 'AT.a', 'NAME_0': 'X', 'NAME_2': 'Rust'", "'GID': 'AT.b', 'NAME_0': 'X', 'NAME_2': 'Linz'",
        "Rust|Linz")]
    [InlineData("'fill': 'red', 'size': 2.5, 'id': 7", "'fill': 'blue', 'size': 3.5, 'id': 8", "7|8")]
    [InlineData("'name': 'Sector'", "'name': 'sector'", "Sector|sector (2)")]
    [InlineData("'name': '=1+1'", "'name': null", "=1+1|Area 2")]
    public void Names_are_guessed_and_unique(string first, string second, string names)
    {
        var mission = ReadMap(Plot(first.Replace('\'', '"')), Plot(second.Replace('\'', '"')));

        Assert.Equal(names.Split('|'), mission.Tasks.Select(task => task.Id));
        Assert.Equal(names.Split('|'), mission.Tasks.Select(task => task.Place));
        AssertHeard("Names come from the property");
    }

    [Fact]
    public void The_team_table_gives_rests_by_the_clock_and_speed_factors()
    {
        var map = new MapOptions { Teams = Save("t.csv", "Team,Skill,Rate,Rest,Speed factor\nA,air,1,12:00-12:45,3") };
        var setting = new Setting { Start = new(2026, 3, 1, 6, 0, 0, TimeSpan.Zero) };

        var mission = Read(Save("map.geojson", Collection(Plot(""))), map, setting);

        Assert.True(mission.Teams is [{ Rests: [(360, 405)], SpeedFactor: 3 }]);
    }

    [Fact]
    public void A_chosen_property_replaces_the_guess_and_must_exist()
    {
        string map = Save("map.geojson", Plot("\"name\": \"A\", \"code\": 12"));

        Assert.Equal("12", Read(map, new() { NameProperty = "Code" }).Tasks[0].Id);
        Assert.Contains("Did you mean 'code'?", OnlyError(() => Read(map, new() { NameProperty = "cod" })).Message);
    }

    [Theory]
    [InlineData("", null, null, "survey")]
    [InlineData("", "Team,Skill,Rate\nRed,Urban,1", null, "Urban")]
    [InlineData("", TwoSkills, "forest", "Forest")]
    [InlineData("\"Skills\": \"urban; diving\"", TwoSkills, "forest", "Urban|diving")]
    [InlineData("\"skill\": [\"urban\", \"forest\"]", TwoSkills, null, "Urban|Forest")]
    [InlineData("\"ground\": \"forest\"", TwoSkills, null, "Forest")]
    [InlineData("\"skill\": \"ＵＲＢＡＮ\"", TwoSkills, null, "Urban")]
    [InlineData("\"skill\": \"diving, Diving\"", null, null, "diving")]
    public void Skills_come_from_the_area_the_option_or_the_teams(
        string properties, string? teams, string? skill, string skills)
    {
        var options = new MapOptions { Skill = skill, Teams = teams is null ? null : Save("crews.csv", teams) };

        Assert.Equal(skills.Split('|'), Read(Save("map.geojson", Plot(properties)), options).Tasks[0].Work.Keys);
    }

    [Fact]
    public void One_of_several_skills_is_not_guessed()
    {
        Save("teams.csv", TwoSkills);

        Assert.Contains("Urban, Forest. Choose with --skill", OnlyError(() => ReadMap(Plot(""))).Message);
    }

    [Fact]
    public void The_table_named_after_the_map_comes_first_and_two_are_ambiguous()
    {
        Save("teams.csv", "Team,Skill,Rate\nCommon,survey,1");
        Save("Map-Teams.CSV", "Team,Skill,Rate\nOwn,survey,1");
        Assert.Equal("Own", ReadMap(Plot("")).Teams.Single().Id);

        Save("map.teams.csv", "Team,Skill,Rate\nOther,survey,1");
        Assert.Contains("Choose with --teams", OnlyError(() => ReadMap(Plot(""))).Message);
    }

    [Fact]
    public void Teams_without_a_base_start_at_the_chosen_place_or_the_only_point()
    {
        Save("teams.csv", "Team,Base,Skill,Rate\nRed,a,survey,1\nBlue,,survey,1");
        string[] features = [Plot("\"name\": \"A\""), Drawn("Point", "[0.1, 0.1, 0, 0]", "\"title\": \"HQ\"")];
        string map = Save("map.geojson", Collection(features));
        static IEnumerable<string?> Bases(Mission mission) => mission.Teams.Select(team => team.Base);

        Assert.Equal(["A", "HQ"], Bases(Read(map)));
        Assert.Equal(["A", "A"], Bases(Read(map, setting: new() { Base = new("a") })));
        Assert.Equal(["A", "Camp"], Bases(Read(map, setting: new() { Base = new("Camp") { Lat = 0, Lon = 0.2 } })));
        Assert.Equal(["A", null], Bases(ReadMap([.. features, Drawn("Point", "[0, 0]")])));
    }

    [Fact]
    public void Travel_has_a_default_that_is_stated()
    {
        Assert.Equal(new TravelSpeed(30, 1.3), ReadMap(Plot("")).Travel);
        AssertHeard("30 km/h, over 1.3 times the straight line");
        Assert.Equal(new TravelSpeed(4, 1.3), Read(PathTo("map.geojson"), setting: new() { SpeedKmh = 4 }).Travel);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_map_named_json_with_a_mark_comments_and_trailing_commas_reads_like_the_clean_one(string name)
    {
        string clean = Collection(Plot("\"name\": \"輪島\""));
        var encoding = Encoding.GetEncoding(name);
        byte[] saved = [.. encoding.Preamble, .. encoding.GetBytes("// drawn today\r\n" + clean.Replace("]]", "],]"))];

        Assert.Equal(AsJson(Read(Save("map.geojson", clean))), AsJson(Read(Save("map.JSON", saved))));
    }

    [Theory]
    [InlineData("[[[37, 136], [38, 136], [38, 137]]]", "seem to be swapped")]
    [InlineData("[[[625000, 483000], [626000, 483000], [626000, 484000]]]", "projected coordinates")]
    [InlineData("[[0, 0], [1, 0], [1, 1]]", "list of rings")]
    [InlineData("[[[0, 0], [1], [1, 1]]]", "two numbers")]
    public void Bad_coordinates_are_named_with_their_line(string coordinates, string cause)
    {
        var error = OnlyError(() => ReadMap(Plot(""), Drawn("Polygon", coordinates)));

        Assert.Equal(3, error.Line);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_place_that_is_swapped_but_on_the_globe_gets_a_warning()
    {
        string Places(string last) => Save("mission.json", $$"""
            {"teams": [], "tasks": [], "places": [
              {"id": "A", "lat": 48.2, "lon": 16.3}, {"id": "B", "lat": 48.3, "lon": 16.4}, {"id": "C", {{last}} }]}
            """);

        Read(Places("\"lat\": 37, \"lon\": 15"));
        AssertNoWarning();
        Read(Places("\"lat\": 16.35, \"lon\": 48.25"));
        AssertHeard("seem to be swapped for 'C'");
    }
}
