using Microsoft.Data.Sqlite;

namespace Regroup.Benchmarks.Systems;

/// <summary>Writes the tables of coordinate systems that Regroup.Formats embeds.</summary>
internal static class SystemTables
{
    public static void Write(string database, string folder)
    {
        try
        {
            using var epsg = new Epsg(database);
            string version = epsg.Query("select value from metadata where key = 'EPSG.VERSION'")[0].Text("value");
            var datums = new DatumTable(epsg);
            var codes = new CodeTable(epsg, datums);
            void Table(string name, string columns, IEnumerable<string> rows) => File.WriteAllText(
                Path.Join(folder, name),
                $"# Selected from the EPSG Dataset {version}, which IOGP owns, and restated in metres and degrees.\n"
                + "# This is not the EPSG Dataset. Its terms of use, at https://epsg.org/terms-of-use.html, apply.\n"
                + "# Made by the benchmarks' command 'systems'.\n"
                + $"# {columns}\n{string.Join('\n', rows)}\n");
            Table("datums.tsv", "Code, names, radius and inverse flattening, and each area with its shift.",
                datums.Lines());
            Table("codes.tsv", "Method, terms, and each system as code:datum or code:datum:metres in its unit.",
                codes.Lines());
        }
        catch (SqliteException wrong)
        {
            throw new InputException("DATABASE", $"This is not PROJ's proj.db. {wrong.Message}");
        }
    }
}
