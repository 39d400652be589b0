using System.Runtime.InteropServices;

namespace Regroup.Benchmarks;

/// <summary>Runs rows, and prints each as Markdown when it ends. Progress goes to standard error.</summary>
internal static class Report
{
    /// <param name="names">None means all.</param>
    public static Row[] Choose(Row[] all, string[] names) =>
        names.Except(all.Select(row => row.Name)).FirstOrDefault() is { } unknown
            ? throw new InputException("--rows",
                $"There is no row '{unknown}'. Choose from: {string.Join(", ", all.Select(row => row.Name))}.")
            : Array.FindAll(all, row => names is [] || names.Contains(row.Name));

    public static void Announce(Row[] rows)
    {
        double total = rows.Sum(row => row.Seconds());
        foreach (var row in rows)
            Console.Error.WriteLine($"{row.Name,-13} {row.Seconds(),5:0} s  {row.Title}");
        Console.Error.WriteLine($"About {total / 60:0.#} min, less what is kept from before or stops early.");
    }

    /// <returns>Whether every target is met.</returns>
    public static bool Run(Row[] rows, Runner runner)
    {
        if (runner.TimeFactor != 1)
            Console.WriteLine($"**A trial:** time limits are {runner.TimeFactor} times those that the rows name.\n");
        Console.WriteLine($"Build {RegroupProcess.Build}, {runner.Seeds} seed(s), {Runner.Threads} threads on "
            + $"{Environment.ProcessorCount} logical processors, {RuntimeInformation.OSDescription} "
            + $"{RuntimeInformation.ProcessArchitecture}, {RuntimeInformation.FrameworkDescription}.\n");
        List<(Row Row, Figure Figure)> figures = [];
        foreach (var (index, row) in rows.Index())
        {
            Console.Error.WriteLine($"Row {index + 1} of {rows.Length}, {row.Name}: "
                + $"up to {rows[index..].Sum(left => left.Seconds()) / 60:0.#} min to go");
            foreach (var figure in row.Measure())
            {
                figures.Add((row, figure));
                if (figure.Lines.Length > 1)
                    Console.WriteLine(string.Join('\n', Markdown.Details(row, figure)));
            }
        }
        Console.WriteLine(string.Join('\n', Markdown.Summary(figures)));
        string[] missed = [.. figures.Where(one => !one.Figure.IsMet).Select(one => one.Row.Name).Distinct()];
        Console.WriteLine(missed is [] ? "\nEvery target is met." : $"\n**Not met:** {string.Join(',', missed)}");
        return missed is [];
    }
}
