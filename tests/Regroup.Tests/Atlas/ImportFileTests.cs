using Regroup.Atlas;
using Regroup.Tests.Formats;

namespace Regroup.Tests.Atlas;

public sealed class ImportFileTests : Scratch
{
    [Fact]
    public void The_example_is_the_town_that_the_tests_build()
    {
        string built = TinyExtract.Town(Path.Join(AppContext.BaseDirectory, "town.osm.pbf"));

        var graph = Extract.Open(built).ReadRoads();

        // Six streets of seven blocks, sixteen roads of two, three bridges and a lane.
        Assert.Equal((49, 78), (graph.Junctions, graph.Edges));
        Assert.True(
            File.ReadAllBytes(built).SequenceEqual(File.ReadAllBytes(Samples.InRepository("examples/town.osm.pbf"))),
            $"The town has changed. Copy {built} to examples/.");
    }
}
