using Regroup.Atlas;
using static System.FormattableString;

namespace Regroup.Server;

internal static class SectorViews
{
    private const int MostDays = 3_650;

    public static SectorsView Of(Survey survey, bool isOnRoads, IReadOnlyList<string> remarks, BaseMapView? map)
    {
        var mission = survey.Mission;
        var places = mission.Places.ToDictionary(place => place.Id);
        SectorView[] tasks = [.. mission.Tasks.Select(task => View(task, places[task.Place!]))];
        int count = survey.Sizes.Count;
        var bases = mission.Teams.Select(team => team.Base).OfType<string>().Distinct().Select(id => places[id])
            .Where(place => place.Lat is not null).Select(it => new BaseView(it.Id, it.Lat!.Value, it.Lon!.Value));
        var assumptions = survey.Assumptions.Concat(!isOnRoads && mission.Travel is TravelSpeed travel ?
        [
            new("Speed", Invariant($"{travel.SpeedKmh} km/h"), "--speed", "With an extract, teams use its roads."),
            new("Detour", Invariant($"Times {travel.Detour}"), "--detour", "Ways are longer than the straight line."),
        ] : []);
        return new(tasks[..count], tasks[count..], [.. bases], mission.WorkUnit, survey.Buildings,
            survey.LeftOut, mission.Teams.Count, mission.Teams.Any(team => team.Shifts.Count > 0), DaysOf(mission),
            [.. assumptions.SelectMany(Assumable.Views)], remarks, map);
    }

    /// <summary>With each team at work whenever it is on duty. The last day counts by the share it needs.</summary>
    private static double? DaysOf(Mission mission)
    {
        var work = mission.Tasks.SelectMany(task => task.Work).ToList();
        HashSet<string> skills = [.. work.Select(part => part.Key)];
        var calendars = new Calendars(mission);
        var alike = mission.Teams.GroupBy(team => (Hours: calendars.HoursOf(team), From: team.AvailableFrom))
            .Select(teams => (teams.Key.Hours, teams.Key.From, Rate: teams.Sum(team =>
                team.Skills.Where(it => skills.Contains(it.Key)).Max(it => (double?)it.Value.Rate) ?? 0))).ToList();
        double left = work.Sum(part => part.Value);
        for (int day = 0; day < MostDays; day++)
        {
            var (from, until) = (day * Calendar.Day, (day + 1) * Calendar.Day);
            double done = alike.Sum(it => it.Rate * OnDuty(it.Hours, Math.Max(from, it.From), until));
            if (done > 0 && done >= left)
                return Math.Round(day + left / done, 2);
            left -= done;
        }
        return null;
    }

    private static int OnDuty(TeamHours hours, int from, int until)
    {
        int minutes = 0;
        for (var stretch = hours.Next(from); stretch.From < until; stretch = hours.Next(from))
        {
            from = Math.Min(stretch.Until, until);
            minutes += from - stretch.From;
        }
        return minutes;
    }

    private static SectorView View(MissionTask task, Place place)
    {
        double work = task.Work.Values.Max();
        return new(task.Id, place.Lat!.Value, place.Lon!.Value, work, task.Priority / work,
            [.. (place.Shape?.Polygons ?? []).Select(rings => rings.Select(Polyline.Encode).ToList())],
            task.Instructions);
    }
}
