namespace Regroup.Tests.Maps;

public class MapPropertyTests : MapScratch
{
    [Fact]
    public void A_rate_in_hectares_is_converted_to_the_map_s_unit()
    {
        Save("teams.csv", "Team,Skill,Rate (ha/h)\nRed,survey,30");

        Assert.Equal(0.005, ReadMap(Plot("")).Teams[0].Skills["survey"].Rate, 9);
    }

    [Fact]
    public void A_rate_by_length_does_not_suit_areas()
    {
        Save("teams.csv", "Team,Skill,Rate (km/h)\nRed,survey,3");

        ReadMap(Plot(""));

        AssertHeard("The rate is in km and the work in km2");
    }

    [Fact]
    public void What_looks_like_a_task_s_field_is_named_as_not_read()
    {
        var mission = ReadMap(Plot("\"name\": \"Fen\", \"Priority\": 3, \"deadline\": \"10:00\", \"work\": 70"));

        Assert.Equal(1, WorkOf(mission), 3);
        AssertHeard("not read: 'Priority', 'deadline'.");
        AssertHeard("'work' of 'Fen' is not read");
    }

    [Fact]
    public void A_wrong_coordinate_is_told_by_its_feature() => Assert.Contains("In 'Weir', the coordinate \"9,5\"",
        Assert.Throws<InputException>(() => ReadMap(Drawn("Point", "[\"9,5\", 47]", "\"name\": \"Weir\"")))
            .Errors[0].Message);
}
