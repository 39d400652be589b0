using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>An account's sentences, and tables for what has a line per team.</summary>
internal static class AdviceView
{
    public static void Write(Page page, Account account)
    {
        foreach (var (index, section) in account.Sections.Index())
        {
            if (index > 0)
                page.Line();
            page.Paragraph(section.Heading, Page.Accent);
            page.Paragraph(section.Text);
            foreach (string point in section.Points)
                page.Bullet(point);
        }
        if (account.Result is Explanation { Teams: var teams })
            WriteTimes(page, teams);
    }

    public static void WriteLosses(Page page, IReadOnlyList<TeamLoss> losses, AdviceFormatter formatter)
    {
        static string Some(int count) => count > 0 ? $"{count}" : "";

        page.Line();
        new Table()
            .Text("Without", losses.Select(loss => loss.Team))
            .Figures("Done at", losses.Select(loss => formatter.At(loss.Figures.Makespan)))
            .Figures("Cost", losses.Select(loss => Wording.Figure(loss.Figures.Cost)))
            .Figures("New crews", losses.Select(loss => Some(loss.Recrewed)))
            .Figures("Tasks late", losses.Select(loss => Some(loss.Late.Count)))
            .Figures("Tasks undone", losses.Select(loss => Some(loss.Unserved.Count)))
            .Write(page);
    }

    private static void WriteTimes(Page page, IReadOnlyList<TeamTime> teams)
    {
        IEnumerable<string> Each(Func<TeamTime, int> minutes) =>
            teams.Select(team => minutes(team) > 0 ? Wording.Duration(minutes(team)) : "");

        page.Line();
        new Table()
            .Text("Team", teams.Select(team => team.Team))
            .Figures("Working", Each(team => team.Working))
            .Figures("Driving", Each(team => team.Driving))
            .Figures("Resting", Each(team => team.Resting))
            .Figures("Off shift", Each(team => team.OffShift))
            .Figures("Unavailable", Each(team => team.Unavailable))
            .Figures("Idle", Each(team => team.Idle))
            .Write(page);
    }
}
