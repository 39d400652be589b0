using System.Reflection;
using static Regroup.Tests.Advice.Days;
using static Regroup.Tests.Samples;
using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Advice;

public sealed class ReasonTests
{
    private static readonly MissionTask Field = Survey("Field", 100, "farm");

    public static TheoryData<string, string> Shortages => new()
    {
        { "hours-run-out", "Its site's hours run out at minute 90, before it can be done." },
        { "shifts-run-out",
            "The shifts of the teams with the skill 'urban' run out at minute 120, before it can be done." },
        { "off-duty-while-open", "No team with the skill 'urban' is on duty while its site is open." },
        { "too-far",
            "'farm' is too far: no team with the skill 'urban' can get there, work and be home within a shift." },
        { "never-together",
            "Its skills ('urban', 'dive') are needed together, and their teams can never be there at the same time." },
        { "fits-nowhere",
            "It may not be split and takes 421 minutes or more, but no crew can stay for more than 420." },
        { "prep-too-long", "It takes 420 minutes to prepare, and no crew can stay for more than 420." },
        { "crowded-out", "Other work takes the time in which it could be done." },
    };

    [Theory]
    [MemberData(nameof(Shortages))]
    public void A_task_that_gets_no_time_says_which_hours_stop_it(string code, string text)
    {
        var night = new Window(600, 900) { Every = 1440 };
        var diver = Red with { Id = "Diver", Shifts = [night], Skills = Map(("dive", new Ability(1))) };
        var mission = code switch
        {
            "hours-run-out" => With(Field with { Open = [new(0, 90)] }),
            "shifts-run-out" => With(Field) with { Teams = [Red with { AvailableUntil = 120 }] },
            "off-duty-while-open" => With(Field with { Open = [night] }),
            "too-far" => With(Field) with { Teams = [Red with { Shifts = [Shift with { Until = 60 }] }] },
            "never-together" =>
                With(Field with { Work = Map(("urban", 9.0), ("dive", 9.0)) }) with { Teams = [Red, diver] },
            "fits-nowhere" => With(Field with { Prep = 321, Split = false }),
            "prep-too-long" => With(Field with { Prep = 420 }),
            _ => With(Field, Field with { Id = "Clinic", Priority = 2 }) with
            {
                Teams = [Red with { AvailableUntil = 200 }],
            },
        };

        var unserved = Assert.Single(Solved(mission).Plan.Unserved);

        Assert.Equal(("Field", code, text), (unserved.Task, Assert.Single(unserved.Why).Code, unserved.Reason));
    }

    [Fact]
    public void A_late_task_names_the_break_that_it_does_not_fit_before()
    {
        var team = Urban("T") with { Rests = [new(240, 270), new(500, 1440)] };
        var mission = new Mission { Teams = [team], Tasks = [Survey("A", 250) with { Due = 480 }] };

        var late = Assert.Single(Solved(mission).Plan.Late);

        Assert.StartsWith(
            "It takes 250 minutes and may not be split, so it waits out a break: 'T' rests from minute 240 to "
            + "minute 270.", late.Reason);
    }

    [Theory]
    [InlineData(700, "A break holds it up: 'Red' is off shift from minute 480 to minute 1440.")]
    [InlineData(1600, "A break holds it up: 'Red' is off shift")]
    public void A_late_task_names_the_night_in_which_it_pauses(int due, string text)
    {
        var late = Assert.Single(Solved(With(Orchard with { Due = due })).Plan.Late);

        Assert.Equal(1670 - due, late.Minutes);
        Assert.StartsWith(text, late.Reason);
    }

    [Fact]
    public void A_short_break_is_not_blamed_for_a_long_delay()
    {
        var team = Urban("T") with { Rests = [new(100, 110) { Every = 1440 }] };
        var mission = new Mission { Teams = [team], Tasks = [Survey("A", 300) with { Due = 50 }] };

        var late = Assert.Single(Solved(mission).Plan.Late);

        Assert.Equal(["due-too-soon"], late.Why.Select(reason => reason.Code));
    }

    [Fact]
    public void A_pinned_start_goes_by_the_first_visit_and_names_the_night()
    {
        static Plan PinnedTo(int start) => Solved(With(Orchard with { Pin = new() { Start = start } })).Plan;

        Assert.Empty(PinnedTo(100).BrokenPins);
        Assert.Equal(
            "It is pinned to minute 600, but starts at minute 1470: 'Red' is off shift from minute 480 to minute 1440.",
            Assert.Single(PinnedTo(600).BrokenPins).Reason);
    }

    [Fact]
    public void Codes_are_worded_with_any_clock_and_unknown_ones_leave_the_text()
    {
        Reason[] why = [new("too-much-due") { At = 60, Until = 90 }];

        Assert.Equal("Impossible: all the work due by 1h takes until 1.5h or later.",
            ReasonText.Of(why, "as written", minute => FormattableString.Invariant($"{minute / 60.0}h")));
        Assert.All<Reason[]>([[], [.. why, new("from-a-later-version")], [new("no-skill")], [new("past")]],
            other => Assert.Equal("as written", ReasonText.Of(other, "as written", minute => "")));
    }

    [Fact]
    public void The_manual_lists_every_code()
    {
        string manual = File.ReadAllText(InRepository("docs/developer/formats.md"));

        Assert.All(typeof(ReasonCode).GetFields(BindingFlags.Public | BindingFlags.Static),
            code => Assert.Contains($"`{code.GetRawConstantValue()}`", manual));
    }
}
