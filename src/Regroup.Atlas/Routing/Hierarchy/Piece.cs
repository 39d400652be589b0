namespace Regroup.Atlas.Routing;

/// <summary>A part of the network without directions, numbered from 0.</summary>
/// <param name="Vertices">Their numbers in the whole.</param>
internal sealed record Piece(int[] Vertices, (int X, int Y)[] Places, Groups Neighbours)
{
    public int Count => Vertices.Length;

    public (int[] Part, int Parts) Components()
    {
        int[] part = new int[Count], stack = new int[Count];
        Array.Fill(part, -1);
        int parts = 0;
        for (int root = 0; root < Count; root++)
        {
            if (part[root] >= 0) continue;
            (part[root], stack[0]) = (parts, root);
            for (int height = 1; height > 0;)
            {
                foreach (int other in Neighbours[stack[--height]])
                {
                    if (part[other] < 0) (part[other], stack[height++]) = (parts, other);
                }
            }
            parts++;
        }
        return (part, parts);
    }

    /// <param name="part">By vertex, the piece that it goes to, or -1 for none.</param>
    public Piece[] Split(int[] part, int parts)
    {
        var members = Groups.ByKey(parts, part);
        var renumbered = new int[Count];
        var pieces = new Piece[parts];
        for (int each = 0; each < parts; each++)
        {
            var own = members[each];
            int room = 0, used = 0;
            for (int i = 0; i < own.Length; i++) (renumbered[own[i]], room) = (i, room + Neighbours[own[i]].Length);
            int[] vertices = new int[own.Length], first = new int[own.Length + 1], items = new int[room];
            var places = new (int X, int Y)[own.Length];
            for (int i = 0; i < own.Length; i++)
            {
                foreach (int other in Neighbours[own[i]])
                {
                    if (other >= 0 && part[other] == each) items[used++] = renumbered[other];
                }
                (vertices[i], places[i], first[i + 1]) = (Vertices[own[i]], Places[own[i]], used);
            }
            pieces[each] = new(vertices, places, new(first, items));
        }
        return pieces;
    }
}
