using System.Globalization;
using Microsoft.Data.Sqlite;

namespace Regroup.Benchmarks.Systems;

/// <summary>The EPSG Dataset, as PROJ's database holds it.</summary>
internal sealed class Epsg : IDisposable
{
    public const int Greenwich = 8901;

    private const int Sexagesimal = 9110;

    private readonly SqliteConnection connection;
    private readonly Dictionary<int, Row> units;
    private readonly Dictionary<(string Table, int Code), Row> areas = [];

    public Epsg(string path)
    {
        connection = new(
            new SqliteConnectionStringBuilder { DataSource = path, Mode = SqliteOpenMode.ReadOnly }.ToString());
        connection.Open();
        units = ByCode("unit_of_measure");
        Datums = ByCode("geodetic_datum", "not deprecated");
        Geographic = ByCode("geodetic_crs", "type like 'geographic%'");
        var extents = ByCode("extent");
        foreach (var usage in Query("select * from usage where object_auth_name = 'EPSG'"))
            areas[(usage.Text("object_table_name"), usage.Code("object_code"))] = extents[usage.Code("extent_code")];
    }

    public Dictionary<int, Row> Datums { get; }

    /// <summary>The systems of degrees.</summary>
    public Dictionary<int, Row> Geographic { get; }

    /// <summary>As the tables have it: rounded, and without needless zeros.</summary>
    public static string Figure(double number, int decimals) =>
        number.ToString($"F{decimals}", CultureInfo.InvariantCulture).TrimEnd('0').TrimEnd('.') is not "-0" and var text
            ? text
            : "0";

    public List<Row> Query(string sql)
    {
        using var command = new SqliteCommand(sql, connection);
        using var reader = command.ExecuteReader();
        List<Row> rows = [];
        while (reader.Read())
            rows.Add(new(Enumerable.Range(0, reader.FieldCount).ToDictionary(reader.GetName, reader.GetValue)));
        return rows;
    }

    public List<Row> Rows(string table, string where = "1") =>
        Query($"select * from {table} where auth_name = 'EPSG' and {where}");

    public Dictionary<int, Row> ByCode(string table, string where = "1") =>
        Rows(table, where).ToDictionary(row => row.Code());

    /// <returns>0 if the system is not one of degrees.</returns>
    public int DatumOf(int system) => Geographic.GetValueOrDefault(system)?.Code("datum_code") ?? 0;

    public Row AreaOf(string table, int code) => areas[(table, code)];

    /// <summary>West, south, east and north.</summary>
    public double[] BoxOf(string table, int code) =>
        Array.ConvertAll(["west_lon", "south_lat", "east_lon", "north_lat"], AreaOf(table, code).Number);

    /// <summary>In metres, in degrees or as a plain ratio.</summary>
    public double Measure(double value, int unit)
    {
        if (value == 0)
            return 0;
        if (unit != Sexagesimal)
        {
            double inBaseUnits = value * units[unit].Number("conv_factor");
            return units[unit].Text("type") == "angle" ? inBaseUnits * (180 / Math.PI) : inBaseUnits;
        }
        // 12.3045 is 12° 30' 45".
        decimal degrees = (decimal)Math.Abs(value), minutes = degrees % 1 * 100, seconds = minutes % 1 * 100;
        return Math.CopySign((int)degrees + (int)minutes / 60.0 + (double)seconds / 3600, value);
    }

    public void Dispose() => connection.Dispose();
}
