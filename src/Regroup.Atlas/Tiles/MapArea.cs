using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>The part of an extract that is drawn for a mission.</summary>
internal static class MapArea
{
    private const double LeastKm = 20, MostKm = 100, Step = 0.1;

    /// <summary>It is rounded outwards, so that a new place seldom needs a new map. Null without positions.</summary>
    public static Box? Of(Mission mission)
    {
        if (Imports.PositionsOf(mission) is not [_, ..] places)
            return null;
        var box = Box.Around(places, Math.Clamp(SpreadKm(places) / 2, LeastKm, MostKm));
        static double Down(double degrees) => Math.Round(Math.Floor(degrees / Step) * Step, 1);
        return new(Down(box.West), Down(box.South), -Down(-box.East), -Down(-box.North));
    }

    /// <summary>With a margin that is this share of their spread.</summary>
    public static Box Around(Position[] places, double share) =>
        Box.Around(places, share * Math.Max(2, SpreadKm(places)));

    private static double SpreadKm(Position[] places)
    {
        var box = Box.Around(places, 0);
        double width = (box.East - box.West + 360) % 360 * double.CosPi(box.North / 180);
        return Globe.KmPerDegree * Math.Max(width, box.North - box.South);
    }
}
