using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>A row per team, scaled to the page. Work carries its number in the list of assignments.</summary>
internal sealed class Timeline
{
    private static readonly int[] RoundSteps = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720, 1440];

    private readonly Page page;
    private readonly Clock clock;
    private readonly Itinerary itinerary;
    private readonly Dictionary<Assignment, int> numbers = new(ReferenceEqualityComparer.Instance);
    private readonly int? disruption;
    private readonly int lastMinute;
    private readonly int margin;

    public Timeline(PlanSet set, Plan plan, IEnumerable<Assignment> listed, Page page)
    {
        this.page = page;
        disruption = set.Log is [.., var last] ? last.Disruption.At : null;
        lastMinute = Math.Max(1, Math.Max(plan.Makespan, disruption ?? 0));
        itinerary = new Itinerary(set.Mission, set.Log, plan.Assignments);
        margin = 1 + Math.Min(page.Width / 5, itinerary.Mission.Teams.Max(team => Cells.Width(team.Id)));
        clock = new Clock(set.Mission, lastMinute);
        foreach (var assignment in listed)
            numbers.Add(assignment, numbers.Count + 1);
    }

    public void Write()
    {
        WriteAxis();
        bool anyRest = false;
        foreach (var (index, team) in itinerary.Mission.Teams.Index())
        {
            var row = new Strip(page.Width);
            row.Draw(0, Cells.Shorten(team.Id, margin - 1));
            foreach (var step in itinerary.Of(index).Where(step => step.From < lastMinute).OrderBy(step => step.Duty))
            {
                Draw(row, step);
                anyRest |= step.Duty == Duty.Rest;
            }
            if (DisruptionColumn is { } column && row[column] is " " or "·" or "=" or "~" or "z")
                row.Draw(column, "!", Page.Alarm);
            row.WriteLine(page);
        }
        page.Line();
        page.Paragraph("[1==] work, numbered as below   ··· drive" + (anyRest ? "   zzz rest" : ""));
        if (disruption is not null)
            page.Paragraph("[1//] paused   [1xx] lost   ~~~ down   ! last disruption");
    }

    private int? DisruptionColumn => disruption is { } at ? Math.Min(ColumnOf(at), page.Width - 1) : null;

    private int ColumnOf(long minute) => margin + (int)Math.Round((double)minute * (page.Width - margin) / lastMinute);

    private void WriteAxis()
    {
        var (labels, ticks) = (new Strip(page.Width), new Strip(page.Width));
        ticks.Draw(margin, new string('-', page.Width - margin));
        if (!clock.IsSet)
            labels.Draw(0, Cells.Head("min", margin - 1));

        int room = (page.Width - margin) / (clock.At(lastMinute).Length + 3);
        long step = RoundSteps.FirstOrDefault(minutes => (long)minutes * room >= lastMinute, RoundSteps[^1]);
        while (step * room < lastMinute)
            step *= 2;
        for (long minute = (step - clock.MinuteOfDay(0) % step) % step; minute < lastMinute; minute += step)
        {
            string label = clock.At((int)minute);
            if (ColumnOf(minute) + label.Length > page.Width)
                break;
            labels.Draw(ColumnOf(minute), label, Page.Accent);
            ticks.Draw(ColumnOf(minute), "+");
        }
        if (DisruptionColumn is { } column)
            ticks.Draw(column, "!", Page.Alarm);
        labels.WriteLine(page);
        ticks.WriteLine(page);
    }

    private void Draw(Strip row, Step step)
    {
        int from = ColumnOf(step.From), width = ColumnOf(Math.Min(step.To, lastMinute)) - from;
        if (step.Work is not { } work)
        {
            char mark = step.Duty switch { Duty.Down => '~', Duty.Rest => 'z', _ => '·' };
            row.Draw(from, new string(mark, width), step.Duty == Duty.Down ? Page.Alarm : null);
            return;
        }

        char fill = work.Cut switch { Cut.Paused => '/', Cut.Lost => 'x', _ => '=' };
        var color = work.Cut is null ? ConsoleColor.DarkGreen : Page.Warning;
        // Work shorter than a cell still shows, unless the next work needs that cell.
        row.Draw(Math.Min(from, page.Width - 1), Bar(work, Math.Max(1, width), fill), color);
    }

    /// <summary>With the number and the name if they fit. A cut part always keeps some of its fill.</summary>
    private string Bar(Assignment work, int width, char fill)
    {
        if (width < 3)
            return width == 2 && work.Cut is null ? "[]" : new string(fill, width);
        int room = width - (work.Cut is null ? 2 : 3);
        string number = $"{numbers[work]}";
        string label = new[] { $"{number} {work.Task}", number, "" }.First(text => Cells.Width(text) <= room);
        return label == "" && work.Cut is null && number.Length == width - 1
            ? $"{number}{fill}"
            : $"[{label}{new string(fill, width - 2 - Cells.Width(label))}]";
    }
}
