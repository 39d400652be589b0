using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Regroup.Server;

/// <summary>Puts the server together, and runs it until Ctrl-C.</summary>
internal static class CommandPost
{
    /// <summary>A search holds one pool thread per core, and requests must not wait for the pool to grow.</summary>
    private const int SpareThreads = 64;

    /// <exception cref="InputException">The folder or an address cannot be used.</exception>
    public static void Run(ServerOptions options, Action<string> say, Action<string> complain)
    {
        ThreadPool.SetMinThreads(Environment.ProcessorCount + SpareThreads, 1);
        using var folder = new DataFolder(options.Data);
        string? token = options.Token ?? (options.IsLoopback ? null : folder.Token());
        var repository = new Repository(folder.Database);
        using var searches = new Searches(repository, complain);

        using var app = Build(options);
        app.Use(new Problems(complain).Catch);
        app.UseRouting();
        app.Use(new Guard(token, options.TileOrigin).Check);
        ServerRoutes.Map(app, options);
        new MissionRoutes(new Missions(repository, searches), new Disruptions(repository, searches)).Map(app);
        new JobRoutes(searches, app.Lifetime.ApplicationStopping).Map(app);
        new PlanRoutes(repository).Map(app);

        searches.Start();
        app.Lifetime.ApplicationStopping.Register(searches.Dispose);
        Listen(app, options);
        // A search that is taken up again needs the cores, and warms the same code.
        if (searches.IsIdle)
            WarmUp.Begin();
        foreach (string address in app.Urls.SelectMany(url => Reachable(new Uri(url))))
            say($"Open {address}{(token is null ? "" : $"?token={token}")}");
        say($"Missions are kept in {options.Data}. To stop, press Ctrl-C.");
        app.WaitForShutdown();
    }

    private static WebApplication Build(ServerOptions options)
    {
        // The empty builder takes no settings from files or variables, which could open addresses unguarded.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = ServerOptions.MostBytes;
            options.Endpoints.ForEach(kestrel.Listen);
        });
        builder.Services.AddRouting().AddOpenApi()
            .ConfigureHttpJsonOptions(json => Wire.Configure(json.SerializerOptions))
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(3));
        return builder.Build();
    }

    private static void Listen(WebApplication app, ServerOptions options)
    {
        try
        {
            app.Start();
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            string where = string.Join(" or ", options.Endpoints);
            throw new InputException("--urls", failure.InnerException is AddressInUseException
                ? $"The port of {where} is in use. Stop the program that has it, or choose another port."
                : $"Regroup cannot listen on {where}: {failure.Message.TrimEnd('.')}. Choose an address of this "
                    + "computer, and a port above 1023.");
        }
    }

    /// <summary>An address that stands for all of this computer's is none that a browser could open.</summary>
    private static IEnumerable<string> Reachable(Uri url)
    {
        var address = IPAddress.Parse(url.DnsSafeHost);
        if (!address.Equals(IPAddress.Any) && !address.Equals(IPAddress.IPv6Any))
            return [url.ToString()];
        var others = from adapter in NetworkInterface.GetAllNetworkInterfaces()
                     where adapter.OperationalStatus == OperationalStatus.Up
                     from unicast in adapter.GetIPProperties().UnicastAddresses
                     where unicast.Address.AddressFamily == AddressFamily.InterNetwork
                     select unicast.Address;
        return others.Prepend(IPAddress.Loopback).Distinct().Select(own => $"http://{own}:{url.Port}/");
    }
}
