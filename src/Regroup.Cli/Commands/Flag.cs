using System.CommandLine;

namespace Regroup.Cli.Commands;

/// <summary>Declares options and arguments. All values stay text, for <see cref="FlagReader"/> to judge.</summary>
internal static class Flag
{
    public static Argument<string> Mission { get; } =
        File("MISSION", "A .json mission, an .xlsx workbook, a folder of CSV tables, a map (.geojson, .kml, .kmz, "
            + ".gpx, .gpkg, .shp or its .zip), or an iMOPSE .def, MSPSP .dzn or PSPLIB .sm file.");

    public static Argument<string> Plans { get; } = File("PLANS", "A plan set, as solve and replan write it.");

    public static Option<string> Of(string name, string value, string description, bool required = false) =>
        new(name) { HelpName = value, Description = description, Required = required };

    public static Option<string> Output(string description, bool required = false) =>
        new("--output", "-o") { HelpName = "FILE", Description = description, Required = required };

    private static Argument<string> File(string name, string description) => new(name) { Description = description };
}
