using Google.OrTools.Sat;

namespace Regroup.Benchmarks;

/// <summary>Makes no variable without a hint. Only a complete hint is sure to become the first solution.</summary>
internal sealed class HintedModel : CpModel
{
    public IntVar Int(long least, long most, long hint)
    {
        var variable = NewIntVar(least, most, "");
        AddHint(variable, hint);
        return variable;
    }

    public BoolVar Bool(bool hint)
    {
        var variable = NewBoolVar("");
        AddHint((IntVar)variable, hint ? 1 : 0);
        return variable;
    }
}
