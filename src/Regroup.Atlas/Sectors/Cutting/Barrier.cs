namespace Regroup.Atlas;

/// <summary>A line that teams would rather not cross within a sector.</summary>
internal sealed record Barrier(IReadOnlyList<Position> Line, BarrierKind Kind);

/// <summary>From the easiest to cross to the hardest.</summary>
internal enum BarrierKind { MainRoad, Railway, Motorway, River }
