using NetTopologySuite.Geometries;

namespace Regroup.Atlas.Cutting;

/// <summary>Faces that go together. Their outline is most of the work of a cut, so it is drawn only once.</summary>
internal sealed class Tract(Face[] faces)
{
    public Face[] Faces => faces;

    public Polygon[] Outline => field ??= Face.Dissolve(faces);
}
