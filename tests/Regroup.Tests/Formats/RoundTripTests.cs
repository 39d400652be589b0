using System.Globalization;
using System.Text;
using System.Text.Json;
using Regroup.Formats;

namespace Regroup.Tests.Formats;

public sealed class RoundTripTests : Scratch
{
    [Theory]
    [InlineData("")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void Every_field_is_written_and_read_back_in_any_culture(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        try
        {
            RoundTrip(FullSamples.Mission, FullSamples.MissionJson, MissionFile.Write, MissionFile.Read);
            RoundTrip(FullSamples.Disruption, FullSamples.EventsJson, DisruptionFile.Write, DisruptionFile.Read);
            RoundTrip(FullSamples.Plans, FullSamples.PlansJson, PlanSetFile.Write, PlanSetFile.Read);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void So_is_every_field_of_a_mission_that_lasts_days()
    {
        var mission = MissionFile.Parse(DaySamples.MissionJson);
        var events = DisruptionFile.Read(Save("events.json", DaySamples.EventsJson));
        var plans = PlanSetFile.Read(Save("plans.json", DaySamples.PlansJson));

        RoundTrip(mission, DaySamples.MissionJson, MissionFile.Write, MissionFile.Read);
        RoundTrip(events, DaySamples.EventsJson, DisruptionFile.Write, DisruptionFile.Read);
        RoundTrip(plans, DaySamples.PlansJson, PlanSetFile.Write, PlanSetFile.Read);
        Assert.True(mission.Teams is [{ AvailableUntil: 4000, Mode: "flight" }, { ReturnToBase: true }]);
        Assert.True(plans.Plans is [{ Wait: 72.5, BrokenPins: [{ Why: [{ Code: "z", Minutes: 3, Count: 2 }] }] }]);
    }

    [Fact]
    public void Comments_trailing_commas_nulls_and_whole_decimals_read_like_the_clean_file()
    {
        var mission = MissionFile.Parse("""
            // From the field
            {"$schema": "mission.schema.json", "name": null, "travel": null, "start": "2026-03-01 05:00Z",
             "teams": [{"id": "\u0054", "skills": {"\ud83d\ude81": {"rate": 2, "cost": null, /* unknown */},},},],
             "tasks": [{"id": "A", "prep": 30.0, "maxDuration": 1e2, "after": null, "maxTeams": null}]}
            """);

        Assert.Equal(new DateTimeOffset(2026, 3, 1, 5, 0, 0, TimeSpan.Zero), mission.Start);
        Assert.Equal(("T", new Ability(2, 0, 1)), (mission.Teams[0].Id, mission.Teams[0].Skills["🚁"]));
        Assert.True(mission.Tasks is [{ Prep: 30, MaxDuration: 100, MaxTeams: null, After: [] }]);
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("utf-32BE", true, "\n")]
    public void Any_unicode_encoding_and_line_ending_is_read(string name, bool marked, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] text = encoding.GetBytes(FullSamples.MissionJson.ReplaceLineEndings(lineEnd));
        string path = Save("MISSION.JSON", marked ? [.. encoding.Preamble, .. text] : text);

        Assert.Equal(FullSamples.MissionJson, AsJson(MissionFile.Read(path)));
    }

    [Fact]
    public void A_plan_set_needs_only_its_mission_and_plans()
    {
        var set = PlanSetFile.Read(Save("p.json", """
            {"mission": {"teams": [], "tasks": []}, "plans": [{"id": 1, "makespan": 0, "cost": 0, "qualityLoss": 0,
             "assignments": [{"task": "M", "start": 0, "finish": 0}, {"task": "M", "start": 1, "finish": 1}]}]}
            """));

        Assert.Equal([Objective.Makespan, Objective.Cost, Objective.Quality], set.Objectives);
        Assert.True(set is { Log: [], Bounds: null, Plans: [{ Labels: [], Unserved: [] }] });
        Assert.Empty(set.Plans[0].Assignments[0].Crew);
        Assert.Same(set.Plans[0].Assignments[0].Task, set.Plans[0].Assignments[1].Task);
    }

    [Fact]
    public void A_plan_can_be_part_of_a_larger_document()
    {
        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream))
        {
            writer.WriteStartArray();
            PlanSetFile.Write(writer, FullSamples.Plans.Plans[0]);
            MissionFile.Write(writer, FullSamples.Mission);
            writer.WriteEndArray();
        }

        using var document = JsonDocument.Parse(stream.ToArray());
        Assert.Equal(70, document.RootElement[0].GetProperty("makespan").GetInt32());
        Assert.Equal(FullSamples.Mission.Name, document.RootElement[1].GetProperty("name").GetString());
    }

    [Fact]
    public void The_examples_in_the_docs_are_read()
    {
        string[] examples = [.. File.ReadAllText(Samples.InRepository("docs/developer/formats.md"))
            .Split("```json").Skip(1).Select(rest => rest.Split("```")[0])];

        Assert.Equal("Harbour storm", MissionFile.Parse(examples[0]).Name);
        Assert.Equal(3, DisruptionFile.Read(Save("events.json", examples[1])).Events.Count);
        Assert.Equal(30, PlanSetFile.Read(Save("plans.json", examples[2])).Find("fastest").Makespan);
    }

    private void RoundTrip<T>(T value, string json, Action<string, T> write, Func<string, T> read)
    {
        write(PathTo("first.json"), value);
        write(PathTo("second.json"), read(PathTo("first.json")));

        Assert.Equal(Encoding.UTF8.GetBytes(json), File.ReadAllBytes(PathTo("first.json")));
        Assert.Equal(json, File.ReadAllText(PathTo("second.json")));
    }
}
