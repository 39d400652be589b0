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
        var shelf = new RoadShelf(new(Path.Join(options.Data, "roads"), options.Roads, complain));
        using var searches = new Searches(repository, complain);
        using var layers = new Layers(Path.Join(options.Data, "layers"), TimeProvider.System);

        using var app = Build(options);
        var guard = new Guard(token, options.Tiles?.Origins);
        var links = new Links(repository, () => Addresses.ForOthers(app.Urls));
        var (disruptions, operation) = (new Disruptions(repository, searches, shelf), new Operation(repository));
        var (missions, roads) = (new Missions(repository, searches, shelf), new RoadTravel(shelf, options.Slowdown));
        app.Use(new Problems(complain).Catch);
        app.UseRouting();
        app.UseRateLimiter(new RequestRates(guard, links).Options);
        app.Use(guard.Check);
        ServerRoutes.Map(app, options);
        new MissionRoutes(missions, disruptions, roads).Map(app);
        new JobRoutes(searches, app.Lifetime.ApplicationStopping).Map(app);
        var maps = new BaseMaps(shelf, options.Map);
        new PlanRoutes(repository, shelf, maps).Map(app);
        new TileRoutes(maps, repository).Map(app);
        new ShapeRoutes(missions, shelf, maps).Map(app);
        new RoadRoutes(roads, missions).Map(app);
        using var surveys = new Surveys(layers, roads, maps);
        new SectorRoutes(layers, surveys, missions).Map(app);
        MapRoutes.Map(app);
        new LinkRoutes(links).Map(app);
        new OperationRoutes(operation).Map(app);
        new PhoneRoutes(links, new Phones(repository, operation, disruptions, shelf)).Map(app);

        searches.Start();
        app.Lifetime.ApplicationStopping.Register(searches.Dispose);
        Listen(app, options);
        // A search that is taken up again needs the cores, and warms the same code.
        if (searches.IsIdle)
            WarmUp.Begin();
        WarmUp.BeginRoads(missions, shelf);
        foreach (var address in Addresses.Of(app.Urls))
            say($"Open {address}{(token is null ? "" : $"?token={token}")}");
        if (options.Https?.ServerCertificate is { } certificate && certificate.NotAfter < DateTime.Now)
            complain("warning: The certificate has expired, so browsers will not trust it.");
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
            foreach (var (endpoint, isHttps) in options.Endpoints)
                kestrel.Listen(endpoint, listen => _ = isHttps ? listen.UseHttps(options.Https!) : listen);
        });
        builder.Services.AddRouting().AddOpenApi().AddRateLimiter()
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
            string where = string.Join(" or ", options.Endpoints.Select(endpoint => endpoint.Address));
            throw new InputException("--urls", failure.InnerException is AddressInUseException
                ? $"The port of {where} is in use. Stop the program that has it, or choose another port."
                : $"Regroup cannot listen on {where}: {failure.Message.TrimEnd('.')}. Choose an address of this "
                    + "computer, and a port above 1023.");
        }
    }
}
