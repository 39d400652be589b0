using Regroup.Formats;

namespace Regroup.Tests.Exports;

public sealed class PhrasesTests
{
    [Theory]
    [InlineData("buildings", "School", "survey", "1.2 buildings survey")]
    [InlineData("buildings", "School", "inspect", "1.2 inspect")]
    [InlineData("site", "School", "inspect", "1.2 site inspect")]
    [InlineData("ha", "Dyke", "patrol", "1.2 patrol")]
    [InlineData("km", "Dyke", "patrol", "1.2 km patrol")]
    public void A_line_and_a_site_to_inspect_do_not_get_the_unit_of_areas(
        string unit, string place, string skill, string expected)
    {
        var work = new Dictionary<string, double> { [skill] = 1.2 };
        var task = new MissionTask("Job") { Place = place, Work = work };
        Position[] line = [new(11, 47), new(11, 47.01)];
        var mission = new Mission
        {
            WorkUnit = unit,
            Places = [new("School"), new("Dyke") { Shape = new Shape([]) { Lines = [line] } }],
            Teams = [],
            Tasks = [task],
        };
        string Said(MissionEvent happening) => Phrases.Event(happening, mission, new Clock(mission, 0));

        Assert.Equal($"The work of Job is now {expected}.", Said(new WorkChanged("Job", work)));
        Assert.Equal($"Job is a new task at {place}, with {expected}.", Said(new TaskAdded(task)));
    }
}
