namespace Regroup.Search;

internal static class Knobs
{
    public static double Get(string name, double value) =>
        Environment.GetEnvironmentVariable("K_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : value;

    public static readonly double Alpha = Get("ALPHA", 0.7), PRole = Get("PROLE", 5);
    public static readonly double T0 = Get("T0", 0.04), T1 = Get("T1", 0.012), S0 = Get("S0", 0.5), S1 = Get("S1", 0.05);
    public static readonly int Tries = (int)Get("TRIES", 2), Reach = (int)Get("REACH", 8), Stage = (int)Get("STAGE", 4), Sort = (int)Get("SORT", 1);
    public static readonly double Shift = Get("SHIFT", 0.1), Margin = Get("MARGIN", 0.5), Noise = Get("NOISE", 1), Trade = Get("TRADE", 0.3), Borrow = Get("BORROW", 0.1);
    public static readonly int PAdd = (int)Get("PADD", 10), PDrop = (int)Get("PDROP", 10), PTwo = (int)Get("PTWO", 10), PSplit = (int)Get("PSPLIT", 10), PMove = (int)Get("PMOVE", 10), PChain = (int)Get("PCHAIN", 10), PRep = (int)Get("PREP", 40);
    public static readonly double A = Get("A", 3.5), B = Get("B", 60), C = Get("C", 0.5), D = Get("D", 0);
    public static readonly double E0 = Get("E0", 0.02), E1 = Get("E1", 0.002), Quench = Get("Q", 0.5), QuenchAt = Get("QAT", 0.8);
    public static readonly double FastShare = Get("FS", 0.15), WideShare = Get("WS", 0.35), Wide = Get("W", 16), WideHeat = Get("WH", 1), Rounds = Get("R", 5), H0 = Get("H0", 0.4), H1 = Get("H1", 0.0), N0 = Get("N0", 32), N1 = Get("N1", 100);
    public static readonly double PShifts = Get("PSH", 3), PResets = Get("PRS", 3), PF1 = Get("PF1", 1), PF2 = Get("PF2", 1), PF3 = Get("PF3", 1), PT = Get("PT", 0.05), PStale = Get("PST", 1e9), PKeep = Get("PK", 0.5);
    public static readonly double FW = Get("FW", 0.05), Donors = Get("DON", 8), First = Get("FIRST", 1500), Growth = Get("GROW", 8), Longest = Get("LONG", 20000), Round = Get("RND", 1), FastHeat = Get("FH", 1), MinWide = Get("MINW", 100), MinLap = Get("MINL", 12);
    public static readonly long[] Tried = new long[16], Exact = new long[16], Taken = new long[16];
}
