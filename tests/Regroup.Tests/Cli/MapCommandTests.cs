using Regroup.Formats;

namespace Regroup.Tests.Cli;

public sealed class MapCommandTests : IDisposable
{
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void A_map_and_its_team_table_plan_in_one_command()
    {
        var outcome = here.Regroup("solve examples/flood.geojson --time-limit 0 --json --speed 5 "
            + "--base Camp=48.4,15.5 --start 2026-07-01T06:00 --time-zone Europe/Vienna").Expect(0);

        var mission = PlanSetFile.Read(here.PathOf((string)outcome.Json["file"]!)).Mission;
        Assert.Equal(6, mission.Places.Count(place => place.Shape is not null));
        Assert.Equal(new TravelSpeed(5, 1.3), mission.Travel);
        Assert.Equal(["Camp", "Camp", "Camp", "Camp"], mission.Teams.Select(team => team.Base));
        Assert.Equal(new DateTimeOffset(2026, 7, 1, 4, 0, 0, TimeSpan.Zero), mission.Start);
        Assert.Contains("note: Names come from the property 'name'", outcome.Error);
    }

    [Theory]
    [InlineData("mission.xlsx")]
    [InlineData("tables/")]
    public void A_map_without_teams_becomes_tables_to_fill_in(string output)
    {
        here.Write("areas.geojson", here.Read("examples/flood.geojson"));

        Assert.Contains("--teams", here.Regroup("solve areas.geojson").Expect(2).Error);
        Assert.Contains("Fill in the teams", here.Regroup($"convert areas.geojson -o {output}").Expect(0).Output);

        MissionFile.Write(here.PathOf("direct.json"), MissionFile.Read(here.PathOf("areas.geojson")));
        MissionFile.Write(here.PathOf("back.json"), MissionFile.Read(here.PathOf(output)));
        Assert.Equal(here.Read("direct.json"), here.Read("back.json"));
    }

    [Fact]
    public void No_output_replaces_the_team_table()
    {
        string teams = here.Read("examples/flood.teams.csv");
        here.Write("teams.csv", teams);

        foreach (string command in (string[])["convert -o .", "solve -o teams.csv"])
        {
            var outcome = here.Regroup($"{command} examples/flood.geojson --teams teams.csv").Expect(2);
            Assert.Contains("also the input", outcome.Error);
        }

        Assert.Equal(teams, here.Read("teams.csv"));
    }

    [Fact]
    public void Bad_options_are_refused_together()
    {
        string errors = here.Regroup("solve examples/flood.geojson --unit acre --speed 0 --base 136,37 --start 6:00")
            .Expect(2).Error;

        Assert.All(["--unit", "--speed", "--base", "--start"], flag => Assert.Contains($"error: {flag}:", errors));
        Assert.Contains("no map", here.Regroup("solve valley.json --skill urban").Expect(2).Error);
    }
}
