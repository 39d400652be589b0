namespace Regroup.Formats;

/// <summary>Puts what the validators say of JSON's fields into the words of tables.</summary>
internal static class TableWords
{
    private static readonly (string Json, string Table)[] Words =
    [
        ("Write null", "Write 'none'"),
        ("no 'lat' and 'lon'", "no latitude and longitude"),
        ("'lat' and 'lon'", "a latitude and a longitude"),
        ("task's notBefore", "task's Not before"),
        ("task's maxTeams", "task's Max teams"),
        ("task's maxDuration", "task's Max duration"),
        ("'task' and 'place'", "Task and Place"),
        ("'percent', 'done' and 'finish'", "Percent, Work done and Finish"),
        ("For every day, write 1440.", "For every day, write 'every 1d'."),
        ("a speed or a matrix among the travel's modes", "a speed under Modes, or legs under Travel"),
        ("The id is empty", "The name is empty"),
    ];

    public static string Of(string message) =>
        Words.Aggregate(message, (text, words) => text.Replace(words.Json, words.Table));
}
