using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Where a team is to find a place.</summary>
internal static class Whereabouts
{
    extension(Place place)
    {
        /// <summary>A place that has only a shape is met at its first corner, which is sure to belong to it.</summary>
        public Position? Point => Globe.PositionOf(place) ?? place.Shape?.Polygons[0][0][0];

        /// <summary>Latitude and longitude to about a metre, such as "47.26850, 11.39330".</summary>
        public string? Degrees => place.Point is { } at ? Invariant($"{at.Lat:0.00000}, {at.Lon:0.00000}") : null;

        public string? GridReference => place.Point is { } at ? Mgrs.Of(at)?.ToString() : null;
    }
}
