using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Regroup.Formats;

/// <summary>
/// Times are numbers of days, which only their format tells from other numbers (ECMA-376, 18.8.30 and 18.8.31).
/// </summary>
internal sealed partial class NumberFormat
{
    /// <summary>By how many days the numbers of dates are smaller in a workbook that counts from 1904.</summary>
    public const int DaysTo1904 = 1_462;

    private const int LastDay = 2_958_465, LongestCode = 255;

    private readonly Section[] sections;

    public NumberFormat(string code)
    {
        List<Section> read = [new()];
        code = code[..Math.Min(code.Length, LongestCode)];
        for (int i = 0; i < code.Length; i++)
        {
            if (code[i] == ';')
                read.Add(new());
            else if (code[i] == '"')
                read[^1].AddLiteral(Until('"', ref i));
            else if (code[i] == '[')
                read[^1].AddBracket(Until(']', ref i).ToLowerInvariant());
            else if (code[i] == '\\' && ++i < code.Length)
                read[^1].AddLiteral(code[i..(i + 1)]);
            else if (i == code.Length || code[i] is '_' or '*')
                i++;
            else
                read[^1].Add(char.ToLowerInvariant(code[i]));
        }
        sections = [.. read.Take(3)];
        Array.ForEach(sections, section => section.Close());

        string Until(char end, ref int i)
        {
            int start = i + 1;
            i = code.IndexOf(end, start) is >= 0 and var found ? found : code.Length;
            return code[start..i];
        }
    }

    public static NumberFormat General { get; } = new("");

    /// <summary>Each stands for those of all locales, of which only the kind matters here.</summary>
    public static NumberFormat BuiltIn(int id) => id switch
    {
        9 or 10 or 67 or 68 => new("0%"),
        (>= 14 and <= 17) or (>= 27 and <= 31) or 36 or 50 or 51 or 54 or 57 or 58 or (>= 71 and <= 74) or 81 =>
            new("yyyy-mm-dd"),
        (>= 18 and <= 21) or 32 or 33 or 75 or 76 => new("h:mm"),
        22 or 77 => new("yyyy-mm-dd h:mm"),
        45 or 47 or 78 or 80 => new("mm:ss"),
        46 or 79 => new("[h]:mm"),
        // These are dates in some East Asian locales and times in others, so the number must tell.
        34 or 35 or 52 or 53 or 55 or 56 => new("d"),
        _ => General,
    };

    public bool IsTime => sections[0].IsTime;

    /// <summary>Whether the number is a day of the calendar, and not a time of day or a span.</summary>
    public bool IsDate(double number) => For(number) is { IsTime: true, IsElapsed: false } section
        && number >= (!section.HasCalendar ? 366 : section.HasClock ? 2 : 1);

    /// <summary>Why the cell may not mean what it shows, if so.</summary>
    public string? Doubt(double number) => For(number) switch
    {
        { IsOnlyClock: true } when number is >= 2 and < 366 => FormattableString.Invariant(
            $"The cell shows a time of day, but holds {number:0.##} days. For minutes, format it as a number."),
        { LongUnit: { } unit } => $"The '{unit}' is only in the cell's format, and is not read. "
            + "Type it with the number, or give minutes.",
        _ => null,
    };

    /// <param name="number">Of a date, counted from 1900.</param>
    public Cell Show(double number)
    {
        var section = For(number);
        if (section.IsPercent)
            return (Cell)number with { Format = Cell.PercentFormat };
        if (section.IsTime && Math.Abs(number) < LastDay)
            return new Cell(TimeText(number, section), CellKind.Time);
        if (!double.IsInteger(number) || number < 0)
            return number;
        if (section.IsDigitClock && number <= 2400 && number % 100 < 60)
            return new Cell(number.ToString(@"00\:00", CultureInfo.InvariantCulture), CellKind.Time);
        return section.Zeros is { } zeros
            ? new Cell(number.ToString(zeros, CultureInfo.InvariantCulture), CellKind.Number, number)
            : number;
    }

    private string TimeText(double number, Section section)
    {
        var span = TimeSpan.FromSeconds(Math.Round(Math.Abs(number) * 86_400));
        string rest = span.ToString(span.Seconds == 0 ? @"\:mm" : @"\:mm\:ss", CultureInfo.InvariantCulture);
        if (!IsDate(number))
        {
            string sign = number < 0 ? "-" : section.IsElapsed || span.Days > 0 ? "+" : "";
            return FormattableString.Invariant($"{sign}{(long)span.TotalHours:00}{rest}");
        }
        // Spreadsheets count a 29 February 1900.
        string day = DateTime.FromOADate(span.Days + (span.Days < 60 ? 1 : 0))
            .ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        return span.TotalDays > span.Days || section.HasClock ? $"{day} {span.Hours:00}{rest}" : day;
    }

    /// <summary>A section that shows no number, such as a dash for 0, leaves its meaning to the first.</summary>
    private Section For(double number)
    {
        if (sections is [var only])
            return only;
        var chosen = sections[0].Condition is null
            ? sections.ElementAtOrDefault(number > 0 ? 0 : number < 0 ? 1 : 2)
            : Array.Find(sections, section => section.Condition?.Invoke(number) ?? true);
        return chosen is { ShowsNumber: true } ? chosen : sections[0];
    }

    /// <summary>Fractions of a second, and words and signs whose letters are no parts of a time.</summary>
    [GeneratedRegex(@"(?<=s)[.,]0+|general|standard|g/\w+|boolean|am/pm|a/p|e[+-]")]
    private static partial Regex Noise();

    private sealed class Section
    {
        private readonly StringBuilder codes = new(), literals = new(), shown = new();

        public Func<double, bool>? Condition { get; private set; }

        public bool ShowsNumber { get; private set; }

        public bool IsPercent { get; private set; }

        public bool IsTime { get; private set; }

        public bool IsElapsed { get; private set; }

        public bool HasClock { get; private set; }

        /// <summary>A month or a year. A day alone also counts the days of a span.</summary>
        public bool HasCalendar { get; private set; }

        public bool IsOnlyClock { get; private set; }

        /// <summary>Shows 800 as 08:00.</summary>
        public bool IsDigitClock { get; private set; }

        /// <summary>Such as <c>000</c>, which shows 7 as 007.</summary>
        public string? Zeros { get; private set; }

        /// <summary>A word for hours or days after a plain number.</summary>
        public string? LongUnit { get; private set; }

        public void Add(char code)
        {
            codes.Append(code);
            shown.Append(code);
        }

        public void AddLiteral(string text)
        {
            literals.Append(text);
            shown.Append(text);
        }

        /// <summary>Others hold a colour, a currency or a locale.</summary>
        public void AddBracket(string text)
        {
            if (text is ['h' or 'm' or 's', ..] && text.All(letter => letter == text[0]))
            {
                IsElapsed = true;
                Add(text[0]);
            }
            else if (text.TrimStart('<', '=', '>') is var limit && text[..^limit.Length] is not "" and var signs
                && double.TryParse(limit, CultureInfo.InvariantCulture, out double bound))
            {
                Condition = number => signs.Contains(number < bound ? '<' : number > bound ? '>' : '=');
            }
        }

        public void Close()
        {
            string all = codes.ToString(), code = all.Any(char.IsLetter) ? Noise().Replace(all, "") : all;
            bool hasDigits = Has("0#?");
            ShowsNumber = hasDigits || all.Any(char.IsLetter);
            IsPercent = Has("%");
            IsTime = IsElapsed || (!hasDigits && Has("ymdhseg"));
            HasClock = IsTime && Has("hs");
            HasCalendar = Has("yeg") || code.Contains("mmm", StringComparison.Ordinal)
                || (Has("m") && (!HasClock || code.Split('h')[0].Contains('m') && Has("h")));
            IsElapsed |= HasClock && !HasCalendar && !Has("h");
            IsOnlyClock = HasClock && !HasCalendar && !IsElapsed && !Has("d");
            IsDigitClock = shown.ToString().Replace('#', '0') is "00:00" or "0:00";
            Zeros = code is ['0', '0', ..] && code.TrimEnd(' ').All(digit => digit == '0') ? code.TrimEnd(' ') : null;
            string unit = literals.ToString().Trim();
            LongUnit = !IsTime && Zeros is null
                && unit.ToLowerInvariant() is "h" or "hr" or "hrs" or "hour" or "hours" or "d" or "day" or "days"
                ? unit : null;

            bool Has(string letters) => code.AsSpan().ContainsAny(letters);
        }
    }
}
