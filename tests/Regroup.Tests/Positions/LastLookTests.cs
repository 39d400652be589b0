using System.Text.Json.Nodes;
using Regroup.Formats;
using Regroup.Tests.Server;

namespace Regroup.Tests.Positions;

public sealed class LastLookTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private static readonly Mission Plain = new()
    {
        Places = [At("camp", 47, 11), At("dam", 47.1, 11.1), At("mast", 47.2, 11), At("weir", 47, 11.2)],
        Travel = new TravelSpeed(40),
        Teams = [new("Red") { Base = "camp", Skills = new Dictionary<string, Ability> { ["dig"] = new(1) } }],
        Tasks = [Dig("Dam", "dam"), Dig("Mast", "mast"), Dig("Weir", "weir")],
    };

    [Fact]
    public void A_plain_mission_and_the_examples_get_no_warning()
    {
        List<string> said = [.. Doubts(Plain)];
        foreach (string example in new[] { "earthquake.json", "flood.geojson" })
            MissionFile.Read(Samples.InRepository($"examples/{example}"), said.Add);

        Assert.DoesNotContain(said, remark => remark.StartsWith("warning", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(0, 0, "missing position")]
    [InlineData(11.2, 47, "swapped")]
    [InlineData(47, -11.2, "minus sign")]
    [InlineData(42, 11.2, "Check the coordinates")]
    public void A_site_far_from_the_rest_is_named_with_its_likely_slip(double lat, double lon, string cause) =>
        AssertDoubt(Plain with { Places = [.. Plain.Places.SkipLast(1), At("weir", lat, lon)] }, "'weir'", cause);

    [Fact]
    public void Help_may_come_from_afar_and_a_mission_may_cross_the_date_line()
    {
        Assert.Empty(Doubts(Plain with { Places = [At("camp", 52, 13), .. Plain.Places.Skip(1)] }));
        Assert.Empty(Doubts(Plain with
        {
            Places = [At("camp", -17, 179.9), At("dam", -17, -179.9), At("mast", -17, 179.8), At("weir", -17, -179.8)],
        }));
    }

    [Fact]
    public void What_would_leave_out_a_drive_is_named()
    {
        var modes = new Dictionary<string, Travel> { ["boat"] = new TravelSpeed(9) };

        AssertDoubt(Plain with { Tasks = [.. Plain.Tasks, Dig("Barn", null)] }, "'Barn' has no position");
        AssertDoubt(Plain with { Tasks = [Dig("Barn", null)] }, "speed goes unused");
        AssertDoubt(Plain with { Travel = null }, "travel takes no time");
        AssertDoubt(Plain with { Travel = new TravelSpeed(40) { Modes = modes } }, "No team travels by 'boat'");
        AssertDoubt(Plain with { Teams = [.. Plain.Teams, new("Blue")] }, "'Blue' has no base");
    }

    [Fact]
    public void A_plan_of_years_is_doubted_once()
    {
        // A year has 525,600 minutes.
        var vast = Plain with { Tasks = [Dig("Dam", "dam", 1e6), Dig("Mast", "mast", 1.1e6)] };

        AssertDoubt(vast, "at least 4 years", "same unit");
        AssertDoubt(Plain with { Tasks = [.. Plain.Tasks, Dig("Barn", "dam", 2e6)] }, "Nearly all of it is 'Barn'");
        AssertDoubt(Plain with { Tasks = [Dig("Dam", "dam") with { NotBefore = 525_600 }] }, "after 365 days");
        Assert.Null(LongPlans.Found(vast, 2_100_000));
        Assert.Null(LongPlans.Found(Plain, 30 * 1440));
    }

    [Fact]
    public void The_server_tells_of_a_body_an_edit_a_plan_set_and_the_plans_found()
    {
        var server = shared.Server;
        string Remarks(JsonNode view) => string.Join('\n', view.All("remarks"));
        var stray = Plain with { Tasks = [.. Plain.Tasks, Dig("Barn", null)] };
        string mission = server.Create(stray);
        Assert.Contains("'Barn' has no position", Remarks(server.Get(mission)));

        PlanSetFile.Write(shared.Here.PathOf("stray.json"), Planner.Solve(stray, new() { Evaluations = 50 }));
        var opened = server.Send("POST /api/missions", File.ReadAllText(shared.Here.PathOf("stray.json")));
        Assert.Contains("'Barn' has no position", Remarks(opened.Expect(201)));

        // Over 30 km at 10 metres an hour.
        MissionFile.Write(shared.Here.PathOf("slow.json"), Plain with { Travel = new TravelSpeed(0.01) });
        var edited = server.Send($"PUT {mission}?revision=1", File.ReadAllText(shared.Here.PathOf("slow.json")));
        Assert.Equal("", Remarks(edited.Expect(200)));
        server.Result(server.Solve(mission));
        Assert.Contains("The plan lasts", Remarks(server.Get(mission)));
    }

    private static Place At(string id, double lat, double lon) => new(id) { Lat = lat, Lon = lon };

    private static MissionTask Dig(string id, string? place, double work = 30) =>
        new(id) { Place = place, Work = new Dictionary<string, double> { ["dig"] = work } };

    private static List<string> Doubts(Mission mission)
    {
        List<string> said = [];
        LastLook.At(mission, new Remarks(said.Add));
        return said;
    }

    private static void AssertDoubt(Mission mission, params string[] words)
    {
        string doubt = Assert.Single(Doubts(mission));
        Assert.All(words, word => Assert.Contains(word, doubt));
    }
}
