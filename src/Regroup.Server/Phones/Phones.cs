using System.Net;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>All that a team's link allows: to see the team's own orders, and to report on it.</summary>
internal sealed class Phones(Repository repository, Operation operation, Disruptions disruptions, RoadShelf shelf)
{
    public PhoneOrders OrdersOf(Link link)
    {
        var (row, name) = (repository.Mission(link.Mission), link.Team);
        var plans = repository.InForce(row);
        var situation = plans?.Set.Plans.Situation;
        var mission = situation?.Mission ?? repository.Draft(row.Stage).Mission;
        var team = mission.Teams.FirstOrDefault(each => each.Id == name)
            ?? throw new Refusal(HttpStatusCode.Unauthorized, $"{name} is no longer a team of this mission.");
        int? clock = operation.Now(row);
        int now = clock ?? situation?.Now ?? 0;
        double? speed = clock is null ? null : ExerciseOf(row)?.Speed ?? 1;
        var none = new PhoneOrders(mission.Name, name, DateTimeOffset.UtcNow, now, When(row, now), speed,
            Edition: null, IsNew: false, team.Instructions, Down: null, [], [], Change: null);
        if (plans is not var (set, plan))
            return none;

        var orders = FollowedPlan.Of(set.Plans, plan).Orders;
        var agenda = new Agenda(orders, situation!, name, now, shelf.WaysOf(set.Plans));
        string? change = operation.NewOrders(row, name);
        return none with
        {
            Edition = operation.OrdersEdition(row, name),
            IsNew = change is not null,
            Change = change,
            Down = agenda.Down,
            Jobs = agenda.Jobs(),
            Breaks = agenda.Breaks(),
            Blocks = [.. Cautions.Blocks(orders, name)],
        };
    }

    /// <exception cref="InputException">The report cannot be applied. The history has it, with the reason.</exception>
    /// <exception cref="Refusal">Likewise.</exception>
    public PhoneReceipt Take(Link link, PhoneReport report)
    {
        var row = repository.Mission(link.Mission);
        int? now = operation.Now(row);
        int at = MinuteOf(report, row, now);
        if (report.Kind == PhoneReportKind.Acknowledged)
            operation.MarkTold(row, link.Team, report.Edition!);
        else
            Apply(link, report, row, at, now);
        return new(When(row, at), OrdersOf(link));
    }

    private int MinuteOf(PhoneReport report, MissionRow row, int? now)
    {
        if (now is not { } present)
            return repository.Newest(row).Situation.Now;
        if (report.Time is not { } time)
            return present;
        int minute = Math.Min(present, operation.MinuteAt(row, time) ?? present);
        // An exercise's clock forgets what it showed before it was paused or set, but the phone has kept count.
        return time < ExerciseOf(row)?.Since ? Math.Min(minute, report.Minute ?? minute) : minute;
    }

    private ExerciseClock? ExerciseOf(MissionRow row) => repository.Database.Read(tables => tables.Clock(row.Id));

    private void Apply(Link link, PhoneReport report, MissionRow row, int at, int? now)
    {
        string fingerprint = Convert.ToHexStringLower(SHA256.HashData(Wire.Utf8(report)));
        try
        {
            bool closes = report.Kind is PhoneReportKind.Done or PhoneReportKind.DoneOnTime or PhoneReportKind.Blocked;
            operation.Hear(link, closes ? report.Task : null, () => disruptions.FromTeam(
                row.Id, PhoneReports.CallOf(link.Team, report), report.Id, fingerprint, at, now,
                then => TeamReport.Events(then, link.Team, report)));
        }
        catch (Exception failure) when (Problems.Of(failure).Status != StatusCodes.Status503ServiceUnavailable)
        {
            // Only a failure of the disk may pass. The phone gives any other report up, so it must be kept here.
            string reason = failure is InputException bad ? bad.Errors[0].Message : failure.Message;
            string text = $"{link.Team} reported by phone, for {When(row, at)}: {PhoneReports.Words(report)}. "
                + $"This was not applied. {Phrases.Plain(reason)}";
            repository.Database.Write(tables =>
            {
                if (tables.Mission(row.Id) is not null && !tables.HasRecorded(row.Id, text))
                    tables.Record(row.Id, HistoryKind.Refused, text, team: link.Team);
            });
            // The other report may tell of other teams, which are not this one's to see.
            if (failure is InputException refused && OtherReport(refused) is { } other)
                throw new InputException("", $"It clashes with report {other}. The command post has both; call it.");
            throw;
        }
    }

    private static int? OtherReport(InputException refused) =>
        refused.Clash is { } clash ? Math.Min(clash.Report.Number, clash.Earlier.Number) : refused.Closing?.Number;

    private string When(MissionRow row, int minute) =>
        new Clock(repository.Draft(row.Stage).Mission, minute).Short(minute);
}
