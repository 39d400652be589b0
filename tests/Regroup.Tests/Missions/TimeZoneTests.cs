using NodaTime.TimeZones;

namespace Regroup.Tests.Missions;

public class TimeZoneTests
{
    private static readonly DateTimeOffset Winter = new(2031, 1, 15, 0, 0, 0, TimeSpan.Zero);

    [Theory]
    [InlineData("Nepal Standard Time", "Asia/Kathmandu", 345)]
    [InlineData("w. europe standard time", "Europe/Berlin", 60)]
    [InlineData("Pacific Standard Time (Mexico)", "America/Tijuana", -480)]
    [InlineData("UTC-11", "Etc/GMT+11", -660)]
    [InlineData("AMERICA/PORT-AU-PRINCE", "America/Port-au-Prince", -300)]
    [InlineData(" asia/calcutta ", "Asia/Calcutta", 330)]
    [InlineData("us/hawaii", "US/Hawaii", -600)]
    [InlineData("Europe/Kyiv", "Europe/Kyiv", 120)]
    [InlineData("posix/Asia/Manila", "Asia/Manila", 480)]
    [InlineData("utc", "UTC", 0)]
    public void A_zone_of_any_system_is_read_and_kept_by_its_IANA_name(string typed, string kept, int offset)
    {
        var mission = Samples.Valley with { TimeZone = typed };

        Assert.Empty(MissionValidator.Validate(mission));
        Assert.Equal(kept, mission.TimeZone);
        Assert.Equal(offset, TimeZones.Find(typed)!.GetUtcOffset(Winter).TotalMinutes);
    }

    [Theory]
    [InlineData("localtime")]
    [InlineData("")]
    [InlineData("Europe/")]
    [InlineData("Mars/Olympus")]
    public void A_name_that_means_no_one_zone_is_refused(string typed) => Assert.Contains(
        "no time zone", Assert.Single(MissionValidator.Validate(Samples.Valley with { TimeZone = typed })).Message);

    [Fact]
    public void Every_name_that_Noda_Time_knows_is_found_and_has_a_name_for_Windows()
    {
        var source = TzdbDateTimeZoneSource.Default;
        var windows = source.WindowsToTzdbIds;

        Assert.All(source.GetIds().Concat(windows.Keys), name =>
        {
            Assert.NotNull(TimeZones.Find(name.ToUpperInvariant()));
            Assert.Contains(TimeZones.SystemIds(name), windows.ContainsKey);
        });
        Assert.All(windows, zone => Assert.Equal(
            source.CanonicalIdMap[zone.Value], source.CanonicalIdMap[TimeZones.Portable(zone.Key)]));
    }

    [Fact]
    public void A_system_that_lacks_a_name_is_asked_for_its_others() => Assert.Equal(
        ["Asia/Rangoon", "Asia/Yangon", "Myanmar Standard Time"], TimeZones.SystemIds("Asia/Rangoon").Distinct());
}
