using System.Collections.ObjectModel;

namespace Regroup;

/// <summary>How long the way between two places takes. Every leg is rounded up to whole minutes.</summary>
public abstract record Travel
{
    private protected Travel() { }

    /// <summary>Other ways of travelling, by the names that teams give as their <see cref="Team.Mode"/>.</summary>
    public IReadOnlyDictionary<string, Travel> Modes { get; init; } = ReadOnlyDictionary<string, Travel>.Empty;
}

/// <param name="Minutes">
/// Row = from, in the order of the mission's places. Null means no direct way: the shortest chain of legs is used.
/// </param>
public sealed record TravelMatrix(IReadOnlyList<IReadOnlyList<double?>> Minutes) : Travel;

/// <summary>Great-circle distance times <paramref name="Detour"/>, at a constant speed.</summary>
public sealed record TravelSpeed(double SpeedKmh, double Detour = 1) : Travel;

/// <summary>The OpenStreetMap extract that a mission's travel times come from.</summary>
/// <param name="File">Its name, for people.</param>
/// <param name="Fingerprint">Of its content, by which its import is found again.</param>
/// <param name="Slowdown">Multiplies the time on every road.</param>
internal sealed record RoadSource(string File, string Fingerprint, double Slowdown = 1);
