using Regroup.Tests.Maps;

namespace Regroup.Tests.Gis;

public sealed class GpxTests : MapScratch
{
    [Theory]
    [InlineData("GPX/1/1")]
    [InlineData("GPX/1/0")]
    public void Waypoints_routes_and_tracks_are_work(string version)
    {
        var mission = Read(Save("w.gpx", Polder.Gpx.Replace("GPX/1/1", version)));

        Assert.Equal("Walk", mission.Name);
        Assert.Equal([("Well", 1), ("Lane", 1.11), ("Round", 3.79)],
            mission.Tasks.Select(task => (task.Id, Math.Round(task.Work.Single().Value, 2))));
    }

    [Fact]
    public void A_closed_track_without_times_is_an_outline()
    {
        string drawn = Save("w.gpx", Polder.Gpx.Replace("<time>2030-01-01T08:00:00Z</time>", ""));

        Assert.Equal(1.1132 * 1.1057 / 2, WorkOf(Read(drawn, new() { Layer = "tracks" })), 3);
    }

    [Fact]
    public void A_bad_figure_is_shown_with_its_line()
    {
        var error = OnlyError(() => Read(Save("w.gpx", Polder.Gpx.Replace("0.002", "0,002"))));

        Assert.Equal(2, error.Line);
        Assert.StartsWith("The 'lon' of a point is '0,002'.", error.Message);
    }
}
