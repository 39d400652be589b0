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

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_way_is_cut_where_it_leaves_the_box_or_lacks_a_node(bool untidy)
    {
        var map = new TinyExtract { Untidy = untidy };
        long At(double lon, double lat = -8) => map.Node(lon, lat);
        map.WayOf("highway=track", At(1), At(2), At(3, -20), At(4), At(5), At(5), 999, At(6), 998, At(7), At(8));

        var graph = Open(map.ToBytes()).ReadRoads(new Box(0, -10, 10, 0));

        Assert.Equal([1, 2, 4, 5, 7, 8], graph.Lon.Select(lon => lon / RoadGraph.PerDegree));
        Assert.Equal((6, 3), (graph.Junctions, graph.Edges));
    }

    [Fact]
    public void A_box_may_lie_across_the_antimeridian()
    {
        var map = new TinyExtract();
        map.Way("highway=track", (179, 0), (179.99, 0), (-179.99, 0), (-179, 0));

        var box = Box.Around([new(-179.995, 0), new(179.995, 0)], marginKm: 11.12);

        Assert.Equal((179.895, -179.895), (Math.Round(box.West, 3), Math.Round(box.East, 3)));
        Assert.True(box.Contains(new Box(179.9, 0, -179.9, 0.05)) && box.Contains(new Box(-180, 0, -179.9, 0)));
        Assert.False(box.Contains(new Box(-179.9, 0, 179.9, 0)) || box.Contains(new Position(0, 0)));
        Assert.True(Box.Around([new(20, 89.99)], 5).Contains(box with { South = 89.99, North = 90 }));
        Assert.Equal(2224, Assert.Single(Open(map.ToBytes()).ReadRoads(box).Metres), 1.0);
    }

    [Fact]
    public void The_header_gives_the_bounds_and_the_content_the_fingerprint()
    {
        var town = Extract.Open(TinyExtract.Town(PathTo("town.osm.pbf")));
        byte[] bytes = File.ReadAllBytes(town.Path);

        Assert.Equal(new Box(4.985, 42.985, 5.04, 43.025), town.Bounds);
        Assert.Null(Open(new TinyExtract().ToBytes()).Bounds);
        Assert.Equal(town.Fingerprint, Open(bytes).Fingerprint);
        bytes[^1]++;
        Assert.NotEqual(town.Fingerprint, Open(bytes).Fingerprint);
    }

    [Fact]
    public void Progress_rises_to_one_and_an_import_can_be_cancelled()
    {
        var town = Extract.Open(TinyExtract.Town(PathTo("town.osm.pbf")));
        List<double> shares = [];
        using var stop = new CancellationTokenSource();

        town.ReadRoads(null, shares.Add);

        Assert.Equal(shares.Order(), shares);
        Assert.True(shares is [< 0.5, .., 1]);
        Assert.ThrowsAny<OperationCanceledException>(() => town.ReadRoads(null, _ => stop.Cancel(), stop.Token));
    }

    [Theory]
    [InlineData("a.osm", "<?xml version='1.0'?><osm version='0.6'>", "osmium cat")]
    [InlineData("a.osm.bz2", "BZh91AY&SY", "osmium cat")]
    [InlineData("a.osm.pbf", "<!DOCTYPE html><html>Not found", "This is a web page (HTML). Roads are read from")]
    [InlineData("a.json", "{}", "This is no extract")]
    [InlineData("a.osm.pbf", "", "The file is empty")]
    public void Another_kind_of_file_is_named(string name, string content, string message)
    {
        var error = OnlyError(() => Extract.Open(Save(name, content)));

        Assert.Contains(message, error.Message);
        Assert.Equal(PathTo(name), error.File);
    }

    [Fact]
    public void A_missing_file_and_a_folder_are_refused()
    {
        Assert.Contains("no such file", OnlyError(() => Extract.Open(PathTo("none.osm.pbf"))).Message);
        Assert.Contains("a folder", OnlyError(() => Extract.Open(Folder.FullName)).Message);
    }

    [Fact]
    public void An_extract_that_cannot_be_read_says_why()
    {
        byte[] sound = new TinyExtract().ToBytes();
        string Refusal(byte[] bytes) => OnlyError(() => Open(bytes).ReadRoads()).Message;
        byte[] With(byte[] blob, long? length = null) => [.. sound, .. TinyExtract.Frame("OSMData", blob, length)];

        Assert.Contains("cut short", Refusal(sound[..^3]));
        Assert.Contains("damaged", Refusal([.. sound[..^1], (byte)~sound[^1]]));
        Assert.Contains("damaged", Refusal([.. sound, .. new byte[100]]));
        Assert.Contains("history file", Refusal(new TinyExtract { Features = ["HistoricalInformation"] }.ToBytes()));
        Assert.Contains("'Holograms'", Refusal(new TinyExtract { Features = ["Holograms"] }.ToBytes()));
        Assert.Contains("Zstandard", Refusal(With(TinyExtract.Field(7, [1, 2, 3]))));
        Assert.Contains("limit of 32 MB", Refusal(With([], 33 << 20)));
        Assert.Contains("limit of 32 MB", Refusal(With(TinyExtract.Field(2, 1L << 40))));

        byte[] padding = TinyExtract.Frame("OSMData", TinyExtract.Pack(TinyExtract.Field(9, new byte[20 << 20])));
        Assert.Contains("30 times its size", Refusal([.. sound, .. padding, .. padding]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Only_a_graph_or_a_clear_error_comes_of_a_mutant(bool untidy)
    {
        const int Mutants = 1500;
        var map = new TinyExtract { Packed = false, Untidy = untidy, Bounds = new(0, 0, 1, 1) };
        map.Relation("type=restriction|restriction=only_left_turn",
            new(OsmKinds.Ways, map.Way("highway=primary|maxspeed=30 mph", (0, 0), (0, 0.1), (0, 0.2)), "from"),
            new(OsmKinds.Nodes, map.Node(0, 0.2, "barrier=bollard"), "via"),
            new(OsmKinds.Ways, map.Way("route=ferry|duration=PT5M|hgv=yes", (0, 0.2), (0.1, 0.2)), "to"));
        map.Relation("type=restriction|restriction=no_u_turn", new(OsmKinds.Ways, 1, "from"),
            new(OsmKinds.Ways, map.Area("highway=track|maxheight=9'2\"", 0, 0.1, 0.1, 0.2), "via"),
            new(OsmKinds.Ways, 2, "to"));
        byte[] whole = map.ToBytes();
        int refused = 0;
        for (int seed = 0; seed < Mutants; seed++)
        {
            var random = new Random(seed);
            byte[] mutant = [.. whole];
            do
                mutant[random.Next(mutant.Length)] = (byte)random.Next(random.Next(2) == 0 ? 8 : 256);
            while (random.Next(3) == 0);

            var failure = Record.Exception(() => Assert.All(Open(mutant).ReadRoads().Passabilities,
                times => Assert.DoesNotContain(times.Forward, time => time is 0 or < Passability.Closed)));

            Assert.True(failure is null or InputException, $"Seed {seed}: {failure}");
            refused += failure is null ? 0 : 1;
        }
        Assert.InRange(refused, 1, Mutants - 1);
    }

    private Extract Open(byte[] bytes) => Extract.Open(Save("map.osm.pbf", bytes));
}
