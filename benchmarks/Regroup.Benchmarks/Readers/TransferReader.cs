namespace Regroup.Benchmarks;

/// <summary>
/// PSPLIB's format, followed by a table of transfer times for each resource. Every activity has a place of its own, and
/// every unit is a team that sets out from the first.
/// </summary>
internal static class TransferReader
{
    public static Mission Read(Numbers file)
    {
        int count = Declared(file, "):"), kindCount = Declared(file, "renewable");
        string[] ids = [.. Enumerable.Range(1, count).Select(number => $"{number}")];
        string[] kinds = [.. Enumerable.Range(1, kindCount).Select(number => $"R{number}")];

        // A row begins with the activity's number, and in some tables its mode.
        T[] Table<T>(string heading, int skipped, Func<T> readRow)
        {
            file.SkipTo(heading);
            return Numbers.Many(count, () =>
            {
                file.Wholes(skipped);
                return readRow();
            });
        }

        int[][] successors = Table("PRECEDENCE", 2, () => file.Wholes(file.Whole()));
        var requests = Table("REQUESTS", 2, () => (Duration: file.Whole(), Units: file.Wholes(kindCount)));
        file.SkipTo("RESOURCEAVAILABILITIES");
        int[] capacities = file.Wholes(kindCount);
        int[][][] transfers = Numbers.Many(kindCount, () => Table("TRANSFERTIMES", 1, () => file.Wholes(count)));
        if (transfers.Any(table => table.Any(row => row[^1] > 0)))
            throw new FormatException("Transfers to the last activity must take no time.");

        var travel = TravelOf(kinds, transfers, Array.ConvertAll(requests, request => request.Units));
        return new Mission
        {
            Places = [.. ids.Select(id => new Place(id))],
            Travel = travel,
            Teams =
            [
                .. from kind in kinds.Zip(capacities, (name, units) => (Name: name, Units: units))
                   from unit in Enumerable.Range(1, kind.Units)
                   let mode = travel.Modes.Count > 0 ? kind.Name : null
                   select Resources.Unit($"{kind.Name}-{unit}", kind.Name) with { Base = ids[0], Mode = mode },
            ],
            Tasks =
            [
                .. ids.Select((id, job) =>
                    Resources.Activity(id, requests[job].Duration, id, kinds.Zip(requests[job].Units)) with
                    {
                        After = [.. ids.Where((_, earlier) => successors[earlier].Contains(job + 1))],
                    }),
            ],
        };
    }

    /// <summary>The number after the next colon, from the word that ends so.</summary>
    private static int Declared(Numbers file, string label)
    {
        string Through(string ending)
        {
            string word = file.Word();
            while (!word.EndsWith(ending, StringComparison.Ordinal))
                word = file.Word();
            return word;
        }

        if (!Through(label).EndsWith(':'))
            Through(":");
        return file.Whole();
    }

    /// <summary>One matrix if no two resources disagree on a leg that both may take, or else a mode for each.</summary>
    private static TravelMatrix TravelOf(string[] kinds, int[][][] transfers, int[][] units)
    {
        int[] Taken(int from, int to) =>
            [.. transfers.Where((_, kind) => units[from][kind] > 0 && units[to][kind] > 0).Select(t => t[from][to])];

        var common = Resources.Matrix(units.Length, (from, to) =>
            Taken(from, to).DefaultIfEmpty(transfers.Max(table => table[from][to])).Max());
        var jobs = Enumerable.Range(0, units.Length);
        if (jobs.SelectMany(_ => jobs, Taken).All(times => times.Distinct().Count() <= 1))
            return common;
        return common with
        {
            Modes = kinds.Zip(transfers).ToDictionary(
                mode => mode.First,
                Travel (mode) => Resources.Matrix(units.Length, (from, to) => mode.Second[from][to])),
        };
    }
}
