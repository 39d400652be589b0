using Regroup.Formats;

namespace Regroup.Server;

/// <summary>A <see cref="ShapeRequest"/>, read and checked.</summary>
internal sealed record Sketch(IReadOnlyList<Shape> Shapes, IReadOnlyList<Position> Line, int Parts, bool Buildings)
{
    private const int MostShapes = 100, MostCorners = 1_000;

    private static readonly Interval PartsOfACut = new(2, 500, "the number of parts");
    private static readonly Timing Timeless = new(new(new Mission { Teams = [], Tasks = [] }));

    /// <param name="own">The field that only this request has, and must have.</param>
    /// <param name="areas">The least and the most areas that it takes. Null if it takes lines too.</param>
    public static Sketch Read(byte[] body, (int Least, int Most)? areas = null, string? own = null) =>
        JsonSource.Read(null, body, root =>
        {
            var fields = root.Fields(own is null ? ["shapes", "buildings"] : ["shapes", "buildings", own]);
            var list = fields.Required("shapes").AtMost(MostShapes, "shapes");
            var shapes = list.List(ShapeIn);
            if (areas is var (least, most)
                && (shapes.Length < least || shapes.Length > most || shapes.Any(shape => shape.Lines.Count > 0)))
                list.Report($"Give {(most == 1 ? "one area" : "two areas or more")}, and no lines.");
            return new Sketch(shapes, own == "line" ? LineIn(fields.Required(own)) : [],
                own == "parts" ? PartsIn(fields.Required(own)) : 1, fields["buildings"]?.Boolean() ?? false);
        });

    private static Shape ShapeIn(Node node)
    {
        var shape = new ShapeForm().Read(node, Timeless) ?? new([]);
        if (PlaceValidator.Objection(shape) is { } objection)
            node.Report(objection);
        return shape;
    }

    private static Position[] LineIn(Node node)
    {
        var line = ShapeForm.ReadLine(node.AtMost(MostCorners, "corners"));
        if (PlaceValidator.Objection(new Shape([]) { Lines = [line] }) is { } objection)
            node.Report(objection);
        return line;
    }

    private static int PartsIn(Node node) => (int?)Requests.Within(PartsOfACut, node, node.Integer()) ?? 0;
}
