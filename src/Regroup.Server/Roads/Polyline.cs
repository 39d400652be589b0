using System.Text;

namespace Regroup.Server;

/// <summary>The encoded polyline of Google and OSRM, which takes a fifth of the room of its numbers in JSON.</summary>
internal static class Polyline
{
    private const int Bits = 5, More = 1 << Bits, FirstLetter = 63;

    public static string Encode(IReadOnlyList<Position> line)
    {
        var text = new StringBuilder();
        void Append(int step)
        {
            int rest = step < 0 ? ~(step << 1) : step << 1;
            for (; rest >= More; rest >>= Bits)
                text.Append((char)(FirstLetter + More + rest % More));
            text.Append((char)(FirstLetter + rest));
        }

        var (lat, lon) = (0, 0);
        foreach (var point in line)
        {
            var (nextLat, nextLon) = ((int)Math.Round(point.Lat * 1e5), (int)Math.Round(point.Lon * 1e5));
            Append(nextLat - lat);
            Append(nextLon - lon);
            (lat, lon) = (nextLat, nextLon);
        }
        return text.ToString();
    }
}
