using System.Text.Json.Nodes;
using Regroup.Cli.Terminal;
using Regroup.Research;

namespace Regroup.Cli.Views;

/// <summary>Fronts and their indicators against the merged front, raw and normalised.</summary>
internal sealed class ComparisonView
{
    private readonly Yardstick yardstick;
    private readonly string[] objectives;
    private readonly (FrontFile File, Dictionary<Measure, double> Values)[] fronts;

    public ComparisonView(FrontFile[] files)
    {
        yardstick = new(files.Select(file => file.Points));
        fronts = Array.ConvertAll(files, file => (file, yardstick.Rate(file.Points)));
        objectives = Array.Find(files, file => file.Objectives is not null)?.Objectives
            ?? [.. yardstick.Best.Select((_, axis) => $"objective {axis + 1}")];
    }

    public void Write(Page page)
    {
        page.Paragraph($"The merged front has {Wording.Count(yardstick.Merged.Length, "point")}.");
        Files()
            .Figures("Points", fronts.Select(front => $"{front.File.Points.Length}"))
            .Figures("On the merged front", fronts.Select(front => $"{yardstick.CountOnMerged(front.File.Points)}"))
            .Write(page);

        string reference = string.Join(", ", objectives.Zip(yardstick.Worst, (name, worst) => $"{name} {worst:G7}"));
        Write(page, Units.Raw, $"Raw, as in the paper, with HV up to {reference}:");
        Write(page, Units.Normalised, "Normalised, with HV as a share of the merged front's:");
        page.Line();
        page.Paragraph("* marks the best. Smaller is better for IGD, IGD+ and Schott's spacing. "
            + "Larger is better for the hypervolume HV and, as the paper reads it, for its spacing SP.");
    }

    public JsonObject Json() => new()
    {
        ["objectives"] = JsonReport.List(objectives, name => name),
        ["merged"] = yardstick.Merged.Length,
        ["best"] = JsonReport.List(yardstick.Best, value => value),
        ["worst"] = JsonReport.List(yardstick.Worst, value => value),
        ["fronts"] = JsonReport.List(fronts, front => new JsonObject
        {
            ["file"] = front.File.Path,
            ["points"] = front.File.Points.Length,
            ["onMerged"] = yardstick.CountOnMerged(front.File.Points),
            ["raw"] = Json(front.Values, Units.Raw),
            ["normalised"] = Json(front.Values, Units.Normalised),
        }),
    };

    private static JsonObject Json(Dictionary<Measure, double> values, Units units) => new(
        Measure.In(units).Select(measure => KeyValuePair.Create(measure.Indicator.Key, (JsonNode?)values[measure])));

    private Table Files() => new Table().Text("Front", fronts.Select(front => front.File.Path));

    private void Write(Page page, Units units, string heading)
    {
        var table = Files();
        foreach (var measure in Measure.In(units))
        {
            double[] values = Array.ConvertAll(fronts, front => front.Values[measure]);
            double best = measure.Indicator.Best(values);
            table.Figures($"{measure.Indicator.Title} ",
                values.Select(value => TextTable.Short(value) + (value == best ? '*' : ' ')));
        }
        page.Line();
        page.Paragraph(heading);
        table.Write(page);
    }
}
