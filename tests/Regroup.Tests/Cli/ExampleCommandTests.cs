namespace Regroup.Tests.Cli;

public sealed class ExampleCommandTests : IDisposable
{
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void The_examples_are_those_of_the_repository()
    {
        here.Regroup("example -o new/copies").Expect(0);

        Assert.All(Directory.GetFiles(Samples.InRepository("examples")),
            path => Assert.Equal(File.ReadAllText(path), here.Read($"new/copies/{Path.GetFileName(path)}")));
    }

    [Fact]
    public void A_file_that_is_there_is_kept_and_a_missing_one_is_written()
    {
        here.Write("examples/earthquake.json", "edited");
        File.Delete(here.PathOf("examples/flood.geojson"));

        var report = here.Regroup("example --json").Expect(0).Json;

        Assert.Equal("edited", here.Read("examples/earthquake.json"));
        Assert.Equal(Path.Join("examples", "flood.geojson"), (string?)Assert.Single(report["written"]!.AsArray()));
        Assert.Contains("not a folder", here.Regroup("example -o valley.json").Expect(2).Error);
    }
}
