namespace Regroup.Atlas;

/// <param name="Buildings">Indices into the buildings that were cut, in rising order.</param>
/// <param name="Centre">Where one of its buildings stands, near the middle of them.</param>
internal sealed record Sector(IReadOnlyList<int> Buildings, Shape Outline, Position Centre);
