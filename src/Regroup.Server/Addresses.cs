using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace Regroup.Server;

/// <summary>Where a browser finds the server. It cannot open an address that stands for all of a computer's.</summary>
internal static class Addresses
{
    /// <param name="urls">Those that the server listens on.</param>
    public static IEnumerable<Uri> Of(IEnumerable<string> urls) =>
        urls.SelectMany(url => Reachable(new Uri(url))).Distinct();

    /// <summary>Those that another device can open. Networks come and go, so they are looked up each time.</summary>
    public static IReadOnlyList<string> ForOthers(IEnumerable<string> urls) =>
        [.. Of(urls).Where(url => !url.IsLoopback).Select(url => url.GetLeftPart(UriPartial.Authority))];

    private static IEnumerable<Uri> Reachable(Uri url)
    {
        var address = IPAddress.Parse(url.DnsSafeHost);
        if (!address.Equals(IPAddress.Any) && !address.Equals(IPAddress.IPv6Any))
            return [url];
        // Phones are on the wireless network, or behind a router. Adapters of virtual machines have neither.
        var others = from adapter in NetworkInterface.GetAllNetworkInterfaces()
                     where adapter.OperationalStatus == OperationalStatus.Up
                     let settings = adapter.GetIPProperties()
                     orderby adapter.NetworkInterfaceType != NetworkInterfaceType.Wireless80211,
                         settings.GatewayAddresses.Count == 0
                     from unicast in settings.UnicastAddresses
                     where unicast.Address.AddressFamily == AddressFamily.InterNetwork
                     select unicast.Address;
        return others.Prepend(IPAddress.Loopback).Select(own => new Uri($"{url.Scheme}://{own}:{url.Port}/"));
    }
}
