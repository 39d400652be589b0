namespace Regroup.Search;

internal static class Knob
{
    public static double Of(string name, double usual) =>
        Environment.GetEnvironmentVariable(name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : usual;

    public static readonly double Fear = Of("Fear", 0.9), Hope = Of("Hope", 1.2), Fear1 = Of("Fear1", 0.9), Hope1 = Of("Hope1", 1.1),
        Fear2 = Of("Fear2", 0.8), Hope2 = Of("Hope2", 1.2), MixPower = Of("MixPower", 0.7), GainCap = Of("GainCap", 3),
        UrgeUp = Of("UrgeUp", 1.1), UrgeDown = Of("UrgeDown", 0.95), Quench = Of("Quench", 0.5),
        WaitCold = Of("WaitCold", 0.015), WaitHot = Of("WaitHot", 0.2), TimeCold = Of("TimeCold", 0.06), TimeHot = Of("TimeHot", 0.8),
        EffortCold = Of("EffortCold", 0.006), EffortHot = Of("EffortHot", 0.08), WaitShare = Of("WaitShare", 0.3), Busy = Of("Busy", 0.3), BusyWait = Of("BusyWait", 0.3),
        SoftCold = Of("SoftCold", 0.15), SoftHot = Of("SoftHot", 1.2), Fade = Of("Fade", 0.2), Cool = Of("Cool", 3), Warm = Of("Warm", 300), StrictUp = Of("StrictUp", 1.15), StrictDown = Of("StrictDown", 0.95), TieHot = Of("TieHot", 0.05), Hope3 = Of("Hope3", 1), Noise = Of("Noise", 1), HasteUp = Of("HasteUp", 1.15), HasteDown = Of("HasteDown", 0.95), Strict = Of("Strict", 0.1), A = Of("A", 0), B = Of("B", 0.1), C = Of("C", 0.4), D = Of("D", 0.1);

    public static readonly int Near = (int)Of("Near", 24), Stage = (int)Of("Stage", 15), Several = (int)Of("Several", 6), Freeze = (int)Of("Freeze", 10), Off = (int)Of("Off", 12582912), Width = (int)Of("Width", 4), Engine = (int)Of("Engine", 0);
    public static readonly bool Trace = Of("Trace", 0) > 0;
}
