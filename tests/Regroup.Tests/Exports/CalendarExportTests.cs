using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using Regroup.Formats;
using static Regroup.Tests.Exports.Examples;

namespace Regroup.Tests.Exports;

public sealed class CalendarExportTests
{
    [Fact]
    public void Times_are_right_across_a_change_of_daylight_saving()
    {
        // Minute 0 is 00:30 UTC. B runs from minute 50 to 70, which is 03:20 to 03:40 in Vienna.
        var entry = Entries(Before)["T2: Work on B (terrain)"];

        Assert.Equal(("20300331T012000Z", "20300331T014000Z"), (entry["DTSTART"], entry["DTEND"]));
        Assert.Equal("ridge", entry["LOCATION"]);
        Assert.Equal([47.5, 11.25], entry["GEO"].Split(';').Select(XmlConvert.ToDouble));
        Assert.StartsWith("With: T1 (urban)\n", entry["DESCRIPTION"]);
    }

    [Fact]
    public void A_replan_updates_or_cancels_every_earlier_entry()
    {
        var (before, after) = (Entries(Before), Entries(After));

        var cut = after["T1: Work on A (urban), cut short, work kept"];
        Assert.Equal(before["T1: Work on A (urban)"]["UID"], cut["UID"]);
        Assert.Equal(("20300331T005000Z", "100"), (cut["DTEND"], cut["SEQUENCE"]));
        Assert.Equal("CANCELLED", after["Cancelled: T2: Work on B (terrain)"]["STATUS"]);
        Assert.Equal(4, after.Values.Count(entry => entry["STATUS"] == "CANCELLED"));
        Assert.Subset(Uids(after), Uids(before));
        Assert.Equal(after.Count, Uids(after).Count);
    }

    [Fact]
    public void An_unserved_task_is_listed_until_it_can_be_served_again()
    {
        var restored = Entries(Replanned(After, 25, new TeamDown("T1", 30)));

        var notice = Entries(After)["Unserved: B"];
        Assert.StartsWith(Followed(After).Unserved.Single().Reason, notice["DESCRIPTION"]);
        Assert.Equal(notice["UID"], restored["Cancelled: Unserved: B"]["UID"]);
        Assert.Equal("CONFIRMED", restored["T2: Work on B (terrain)"]["STATUS"]);
    }

    [Fact]
    public void One_teams_calendar_is_a_part_of_the_whole()
    {
        var own = Entries(Before, "T2");

        Assert.Equal(4, own.Keys.Count(summary => summary.StartsWith("T2: ", StringComparison.Ordinal)));
        Assert.ProperSubset(Uids(Entries(Before)), Uids(own));
    }

    [Fact]
    public void Names_stay_text_on_folded_lines()
    {
        var set = Named($"{Awkward}\r\nEND:VEVENT\0");
        const string Name = $"{Awkward}  END:VEVENT ";

        Assert.Equal(Name, Entries(set)[$"{Name}: Work on {Name} (urban)"]["LOCATION"]);
        Assert.All(Text(set, ".ics").Split("\r\n"), line => Assert.InRange(Encoding.UTF8.GetByteCount(line), 0, 75));
    }

    [Fact]
    public void No_fold_breaks_a_character()
    {
        for (int length = 56; length < 72; length++)
        {
            string name = $"{new string('w', length)}𩸽é🚒";

            Assert.Equal(name, Entries(Named(name))[$"{name}: Work on {name} (urban)"]["LOCATION"]);
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData("Ash")]
    public void A_calendar_that_imports_each_revision_holds_the_last_and_nothing_else(string? team)
    {
        var set = Solved(Valley with
        {
            Teams =
            [
                Shorthand.Urban("Ash", from: "base") with { Rests = [.. Hourly()] },
                Shorthand.Urban("Elm", from: "base"),
                Shorthand.Urban("Oak", from: "ridge"),
            ],
            Tasks = [.. Enumerable.Range(1, 7).Select(i =>
                Shorthand.Survey($"Lot {i}", 10 + 4 * i, at: i % 2 == 0 ? "north" : "ridge"))],
        });
        var (plan, imported) = (ExportFile.DefaultPlan(set), new Dictionary<string, Dictionary<string, string>>());
        Import();
        Amend(book => book.Enter(new(15, [new TeamDown("Elm"), new TeamDown("Oak", 200)]), RecoveryMode.Resume));
        Improve();
        Amend(book => book.Withdraw(1));
        Amend(book => book.Enter(new(40, [new TaskAdded(Shorthand.Survey("Mill", 45, at: "base"))]), default));
        Improve();
        Amend(book => book.Enter(new(25, [new TeamDown("Ash", 90), new TaskCancelled("Lot 7")]), default));
        Amend(book => book.Withdraw(2));
        Amend(book => book.Withdraw(3));
        Assert.Contains(imported.Values, entry => entry["STATUS"] == "CANCELLED");

        static IEnumerable<Rest> Hourly() => Enumerable.Range(1, 9).Select(hour => new Rest(70 * hour, 70 * hour + 5));

        void Amend(Func<Logbook, Amendment> change)
        {
            var amended = change(new Logbook(set, Replay.Of(set), plan));
            set = Planner.Improve(amended.Set, new() { Evaluations = 300, Threads = 1 }, null, default, null);
            plan = set.Find("least-change");
            Import();
        }

        void Improve()
        {
            plan = set.Plans.First(other => other.Id != plan.Id);
            Import();
        }

        void Import()
        {
            using var file = new MemoryStream();
            ExportFile.Write(file, ".ics", set, $"{plan.Id}", team);
            var entries = Read(Encoding.UTF8.GetString(file.ToArray())).ToList();
            foreach (var entry in entries)
            {
                if (imported.GetValueOrDefault(entry["UID"]) is { } old)
                {
                    Assert.True(XmlConvert.ToInt32(entry["SEQUENCE"]) > XmlConvert.ToInt32(old["SEQUENCE"]));
                    Assert.True(string.CompareOrdinal(entry["DTSTAMP"], old["DTSTAMP"]) > 0);
                }
                imported[entry["UID"]] = entry;
            }
            Assert.Equal(InForce(entries), InForce(imported.Values));
        }

        static IEnumerable<string> InForce(IEnumerable<Dictionary<string, string>> entries) => entries
            .Where(entry => entry["STATUS"] != "CANCELLED")
            .Select(entry => $"{entry["DTSTART"]} {entry["SUMMARY"]}").Order();
    }

    private static HashSet<string> Uids(Dictionary<string, Dictionary<string, string>> entries) =>
        [.. entries.Values.Select(entry => entry["UID"])];

    /// <summary>By summary. Read by the rules of RFC 5545, and not by the library that wrote them.</summary>
    private static Dictionary<string, Dictionary<string, string>> Entries(PlanSet set, string? team = null) =>
        Read(Text(set, ".ics", team)).ToDictionary(entry => entry["SUMMARY"]);

    private static IEnumerable<Dictionary<string, string>> Read(string calendar) =>
        calendar.Replace("\r\n ", "").Split("BEGIN:VEVENT\r\n").Skip(1)
            .Select(entry => entry.Split("\r\n").TakeWhile(line => line != "END:VEVENT")
                .Select(line => line.Split(':', 2))
                .ToDictionary(field => field[0], field => Unescaped(field[1])));

    private static string Unescaped(string text) =>
        Regex.Replace(text, @"\\(.)", escape => escape.Value == @"\n" ? "\n" : escape.Groups[1].Value);
}
