namespace Regroup.Advice;

/// <summary>Accounts for each minute that a task waits, from one minute until another, with just one link.</summary>
internal sealed class WaitLinks(string task, int from, int until)
{
    /// <summary>In order of time. A break between two shifts or open windows that touch takes no time.</summary>
    private readonly List<ChainLink> links = [];

    public IEnumerable<ChainLink> Links => links.Where(link => link.From < link.To);

    public List<ChainLink> Breaks => links.FindAll(link => link.Kind.IsBreak());

    /// <summary>Each takes those of its minutes that are still open.</summary>
    public void Cover(IEnumerable<ChainLink> offers)
    {
        foreach (var offer in offers)
        {
            if (offer.From == offer.To && offer.From >= from)
                Insert(offer);
            foreach (var (begins, ends) in Gaps(offer.From, offer.To))
                Insert(offer with { From = begins, To = ends });
        }
    }

    /// <summary>Puts what is still open down to the break that follows it, or else to the plan.</summary>
    /// <param name="room">A time of this length would have been enough, so no break is to blame for it.</param>
    public void Fill(long room)
    {
        foreach (var (begins, ends) in Gaps(from, until))
        {
            Insert(ends - begins < room && links.Find(link => link.From >= ends && link.Kind.IsBreak()) is { } next
                ? new(Advice.Breaks.WaitFor(next.Kind), begins, ends, task, next.Team)
                : new(LinkKind.Held, begins, ends, task));
        }
    }

    private List<Period> Gaps(int begins, int ends)
    {
        (begins, ends) = (Math.Max(begins, from), Math.Min(ends, until));
        List<Period> gaps = [];
        foreach (var link in links.Where(link => link.To > begins && link.From < ends))
        {
            if (link.From > begins)
                gaps.Add(new(begins, link.From));
            begins = link.To;
        }
        if (begins < ends)
            gaps.Add(new(begins, ends));
        return gaps;
    }

    private void Insert(ChainLink link)
    {
        int before = links.FindLastIndex(other => (other.From, other.To).CompareTo((link.From, link.To)) <= 0);
        links.Insert(before + 1, link);
    }
}
