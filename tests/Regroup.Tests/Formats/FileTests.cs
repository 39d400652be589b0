using System.IO.Pipes;
using System.Text;
using Regroup.Formats;

namespace Regroup.Tests.Formats;

public sealed class FileTests : Scratch
{
    [Fact]
    public void A_file_that_cannot_be_read_is_named_with_the_cause()
    {
        using (var huge = File.Create(PathTo("huge.json")))
            huge.SetLength((FileLimits.JsonMegabytes << 20) + 1L);
        (string Path, string Cause)[] cases =
        [
            (PathTo("absent.json"), "no such file"),
            ("", "not a file name"),
            (PathTo("huge.json"), "limit of 256 MB"),
            (Save("m.docx", [0x50, 0x4B, 3, 4, 0, 0xFF]), ".def (iMOPSE)"),
            (Save("zip.json", [0x50, 0x4B, 3, 4, 0, 0xFF]), "binary"),
            (Save("odd.json", [0xFF, 0xFE, (byte)'{', 0, (byte)'}']), "UTF-16 text, but is damaged"),
        ];

        Assert.Contains("a folder", OnlyError(() => PlanSetFile.Read(Folder.FullName)).Message);
        Assert.All(cases, each =>
        {
            var error = OnlyError(() => MissionFile.Read(each.Path));
            Assert.Equal(each.Path, error.File);
            Assert.Contains(each.Cause, error.Message);
        });
    }

    [Fact]
    public void A_legacy_code_page_is_not_guessed()
    {
        string path = Save("m.json", Encoding.Latin1.GetBytes("{\n\"name\": \"Süd\"}"));

        var error = OnlyError(() => MissionFile.Read(path));

        Assert.Equal(2, error.Line);
        Assert.Matches("0xFC .* save it as UTF-8", error.Message);
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        string path = Save("plans.json", "old");

        var error = OnlyError(() => OutputFile.Write(path, stream =>
        {
            stream.Write("half"u8);
            throw new IOException("The disk is full.");
        }));

        Assert.Equal($"{path}: The file cannot be written: The disk is full.", error.ToString());
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Single(Folder.GetFiles());
    }

    [Fact]
    public void A_number_that_json_cannot_hold_is_not_written()
    {
        var mission = Samples.Valley with { Travel = new TravelSpeed(double.NaN) };

        Assert.Throws<ArgumentOutOfRangeException>(() => MissionFile.Write(PathTo("m.json"), mission));
        Assert.Empty(Folder.GetFiles());
    }

    [Theory]
    [InlineData("absent/plans.json", "folder does not exist")]
    [InlineData(".", "This is a folder")]
    [InlineData("new/", "This is a folder")]
    public void The_early_check_fails_as_the_write_would(string name, string cause)
    {
        var early = OnlyError(() => OutputFile.CheckWritable(PathTo(name)));

        Assert.Contains(cause, early.Message);
        Assert.Equal(early, OnlyError(() => MissionFile.Write(PathTo(name), Samples.Valley)));
    }

    [Fact]
    public void The_early_check_changes_nothing()
    {
        OutputFile.CheckWritable(Save("old.json", "old"));
        OutputFile.CheckWritable(PathTo("new.json"));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Folder.GetFiles()).FullName));
    }

    [UnixFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_link_stays_a_link_and_its_file_stays_private()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.SetUnixFileMode(Save("real.json", "old"), Private);
        File.CreateSymbolicLink(PathTo("link.json"), "real.json");

        DisruptionFile.Write(PathTo("link.json"), FullSamples.Disruption);

        Assert.Equal("real.json", new FileInfo(PathTo("link.json")).LinkTarget);
        Assert.Equal(FullSamples.EventsJson, File.ReadAllText(PathTo("real.json")));
        Assert.Equal(Private, File.GetUnixFileMode(PathTo("real.json")));
    }

    [UnixFact]
    public void A_device_is_written_to_and_not_replaced()
    {
        using var pipe = new AnonymousPipeServerStream(PipeDirection.In);
        File.CreateSymbolicLink(PathTo("out.json"), $"/dev/fd/{pipe.GetClientHandleAsString()}");

        OutputFile.CheckWritable(PathTo("out.json"));
        DisruptionFile.Write(PathTo("out.json"), FullSamples.Disruption);

        pipe.ClientSafePipeHandle.Dispose();
        using var reader = new StreamReader(pipe);
        Assert.Equal(FullSamples.EventsJson, reader.ReadToEnd());
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Unix links and devices." : null;
    }
}
