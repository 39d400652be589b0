using System.Text.Json.Nodes;

namespace Regroup.Formats;

/// <summary>How one kind of value stands in JSON. Reading, writing and the schemas all go by it.</summary>
/// <param name="types">Its JSON types, parted by spaces.</param>
internal abstract class Form(string types)
{
    public string Types => types;

    /// <summary>Its name among a schema's definitions. Without one, each use spells it out.</summary>
    public Definition? Definition { get; init; }

    /// <param name="value">Boxed, so that writing needs no generic code, which would be compiled at start-up.</param>
    public abstract void Write(JsonOutput json, object value);

    /// <summary>Whether leaving the value out says the same.</summary>
    /// <param name="usual">What an absent field gives.</param>
    public virtual bool IsUsual(object value, object? usual) => value.Equals(usual);

    /// <summary>What a schema says of it besides its types.</summary>
    public virtual JsonObject Describe(Schemas schemas) => [];
}

internal abstract class Form<T>(string types) : Form(types)
{
    /// <summary>Reports what is wrong, and then gives a stand-in.</summary>
    public abstract T Read(Node node, Timing timing);
}

/// <summary>A value that is stored in the form of another type, or that is checked once it is read.</summary>
internal sealed class ConvertedForm<TStored, T> : Form<T> where TStored : notnull
{
    private readonly Form<TStored> stored;
    private readonly Func<TStored, Node, T> read;
    private readonly Func<T, TStored> write;

    public ConvertedForm(Form<TStored> stored, Func<TStored, Node, T> read, Func<T, TStored> write) : base(stored.Types)
    {
        (this.stored, this.read, this.write) = (stored, read, write);
        Definition = stored.Definition;
    }

    public override T Read(Node node, Timing timing) => read(stored.Read(node, timing), node);

    public override void Write(JsonOutput json, object value) => stored.Write(json, write((T)value));

    public override bool IsUsual(object value, object? usual) => false;

    public override JsonObject Describe(Schemas schemas) => stored.Describe(schemas);
}

/// <summary>What times that are typed as text refer to.</summary>
/// <param name="Now">The minute after which times by the clock lie.</param>
internal sealed record Timing(MissionClock Clock, int Now = 0)
{
    public static Timing None { get; } = new(new MissionClock(null));

    /// <summary>Set while events are read for a mission that is under way.</summary>
    public EventContext? Events { get; init; }

    public Remarks Remarks { get; init; } = Remarks.Unheard;
}
