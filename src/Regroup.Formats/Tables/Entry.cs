namespace Regroup.Formats;

/// <summary>A row of a <see cref="HeadedTable"/> below its header.</summary>
internal readonly record struct TableRow(HeadedTable Table, int Index)
{
    /// <summary>As a spreadsheet counts.</summary>
    public int Number => Index + 1;

    /// <summary>Stands for the row as a whole.</summary>
    public Entry Whole => new(this, null);

    /// <summary>Empty if the table lacks the column.</summary>
    public Entry this[Column column] => new(this, Table.PositionOf(column));

    public Entry this[int position] => new(this, position);
}

/// <summary>A cell in its table. Each way to read it gives null if it is empty, or wrong and then reported.</summary>
internal readonly record struct Entry(TableRow Row, int? Position)
{
    public Cell Cell => Position is { } column ? Row.Table.Grid[Row.Index, column] : default;

    public bool IsEmpty => Cell.IsEmpty || Label.IsDash(Cell.Text);

    /// <summary>Where no name can stand, these words also mean that there is no value.</summary>
    public bool IsNone => IsEmpty || (Cell.Kind == CellKind.Text
        && Letters.Fold(Spaces.Tidy(Cell.Text)) is "NONE" or "NULL" or "N/A" or "NO LIMIT" or "NO WAY");

    /// <summary>The header of its column, with any unit.</summary>
    public string Heading => Position is { } column ? Letters.Narrow(Row.Table.Heading(column)) : "";

    private string Marks => Cell.Kind == CellKind.Number ? "." : Row.Table.DecimalMarks;

    public InputError Error(string message) => Row.Table.At(Row.Index, Position, message);

    public void Refuse(string message) => Row.Table.Findings.Refuse(Error(message));

    public Label? Name() => Names(text => (Label?)Label.Parse(text));

    public string? Name(NameIndex known) => Names(text => known.Resolve(Label.Parse(text)));

    public T? Names<T>(Func<string, T> parse) => Cell.Kind != CellKind.Time ? Read(parse) : Read<T>(text =>
        throw new FormatException($"The spreadsheet has made a date or time of this name: {text}. "
            + "Format the cell as text, and type the name again."));

    public double? Number() => Cell.Kind == CellKind.Number ? Cell.Number : Parse(Numbers.Parse);

    /// <summary>A rate or a cost, which the cell or its header may give per hour.</summary>
    /// <param name="isCost">Whether it may have a currency. A rate with one would be a wage, and not work.</param>
    public double? PerMinute(bool isCost = false)
    {
        bool isHourly = Row.Table.IsHourly(Position);
        return Cell.Kind == CellKind.Number
            ? Cell.Number / (isHourly ? 60 : 1)
            : isCost ? Priced((text, marks) => PerHour.Parse(text, marks, isHourly))
            : Parse((text, marks) => Money.Currency(text) is null ? PerHour.Parse(text, marks, isHourly)
                : throw new FormatException($"'{FileError.Excerpt(text)}' is money, and a rate is the work that a team "
                    + "does in a minute. Put what it is paid under Cost."));
    }

    /// <summary>An amount, which may have a currency.</summary>
    public double? Price() => Cell.Kind == CellKind.Number ? Cell.Number : Priced(Numbers.Parse);

    /// <summary>A workbook holds 60% as 0.6, so without the sign, a fraction could mean either.</summary>
    public double? Percent() => Cell is { Kind: CellKind.Number, Format: Cell.PercentFormat }
        ? Math.Round(Cell.Number * 100, 10)
        : Parse((text, marks) => Numbers.Percent(text, marks) ?? Numbers.Parse(text, marks) switch
        {
            > 0 and <= 1 => throw new FormatException($"'{text}' could be a share of 1 or of 100. Write it with %."),
            var percent => percent,
        });

    public bool? YesOrNo() => Value(text => Letters.Fold(Spaces.Tidy(text)) switch
    {
        "YES" or "Y" or "TRUE" or "X" or "1" => true,
        "NO" or "N" or "FALSE" or "0" => false,
        _ => throw new FormatException($"'{FileError.Excerpt(text)}' is neither yes nor no."),
    });

    public int? Count() => Number() is { } number ? Value(_ => Durations.Whole(number, "a whole number")) : null;

    public double? Minutes() => Cell.Kind == CellKind.Number ? Cell.Number : Parse(Length);

    public int? WholeMinutes() => Parse(WholeLength);

    /// <summary>A moment, read as the tables' other times show that it is meant.</summary>
    /// <param name="parse">Given the text and the table's decimal marks.</param>
    /// <param name="wholeDay">The time that a date alone stands for, if it may stand alone.</param>
    public int? Time(MissionClock clock, Func<string, string, int> parse, string? wholeDay = null)
    {
        var entry = this;
        return Parse((text, marks) =>
            parse(entry.Row.Table.ClockOf(entry.Position!.Value).Spell(entry, text, clock, wholeDay), marks));
    }

    /// <summary>Says once for a column how it is read.</summary>
    public void Explain(string message)
    {
        if (Row.Table.Findings.Remarks.IsNew($"{Row.Table.Grid.Name} {Position} {message}"))
            Row.Table.Findings.Note(Row.Table.At(Row.Table.Header, Position, message));
    }

    /// <summary>Warns, but only of the first cell in a column that is open to the same doubt.</summary>
    public void Doubt(string message)
    {
        string kind = string.Concat(message.Where(char.IsLetter));
        if (Row.Table.Findings.Remarks.IsNew($"{Row.Table.Grid.Name} {Position} {kind}"))
            Row.Table.Findings.Warn(Error(message));
    }

    /// <param name="parse">Given the text and the table's decimal marks.</param>
    public T? Parse<T>(Func<string, string, T> parse) where T : struct
    {
        string marks = Marks;
        return Value(text => parse(text, marks));
    }

    /// <param name="parse">Throws a <see cref="FormatException"/> with the message for the user.</param>
    public T? Read<T>(Func<string, T> parse)
    {
        try
        {
            if (Cell.Kind == CellKind.Error)
                throw new FormatException($"The formula has no value: {FileError.Excerpt(Cell.Text)}. Correct it.");
            return IsEmpty ? default : parse(Cell.Text);
        }
        catch (FormatException wrong)
        {
            Refuse(wrong.Message);
            return default;
        }
    }

    private int WholeLength(string text, string marks) => Durations.Whole(Length(text, marks));

    private double Length(string text, string marks)
    {
        if (text.Trim() is ['0', >= '1' and <= '9', >= '0' and <= '5', >= '0' and <= '9'] digits)
            Doubt($"'{digits}' is read as {digits[1..]} minutes. For hours, write {digits[1]}:{digits[2..]}.");
        return Durations.Parse(text, marks);
    }

    private double? Priced(Func<string, string, double> parse)
    {
        if (Money.Currency(Cell.Text) is { } sign && !Row.Table.Findings.IsSoleCurrency(sign))
            Doubt($"Other costs are not in {sign}, and amounts are added as they stand. Convert them.");
        return Parse((text, marks) => parse(Money.Amount(text), marks));
    }

    private T? Value<T>(Func<string, T> parse) where T : struct => IsNone ? null : Read(text => (T?)parse(text));
}
