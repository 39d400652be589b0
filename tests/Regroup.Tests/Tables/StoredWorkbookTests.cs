using System.IO.Compression;
using System.Security;
using Regroup.Formats;

namespace Regroup.Tests.Tables;

/// <summary>Workbooks as other programs store them, written here as XML.</summary>
public sealed class StoredWorkbookTests : TableScratch
{
    private const string Stale = "<calcPr fullCalcOnLoad='1'/>", From1904 = "<workbookPr date1904='true'/>";

    [Theory]
    [InlineData("[mm]", 0.03125, "+00:45")]
    [InlineData("[M]:ss", 0.03125, "+00:45")]
    [InlineData("[ss].00", 0.03125, "+00:45")]
    [InlineData("[Red][hh]\"h\"mm;@", 1.25, "+30:00")]
    [InlineData("mm:ss.0", 0.03125, "+00:45")]
    [InlineData("d\\ \"days\"\\ h:mm", 2.25, "+54:00")]
    [InlineData("[$-F400]h:mm:ss\\ AM/PM", 0.75, "18:00")]
    [InlineData("h\"時\"mm\"分\"", 0.75, "18:00")]
    [InlineData("hh.mm", 0.75, "18:00")]
    [InlineData("hhmm", 0.25, "06:00")]
    [InlineData("[h]:mm;-[h]:mm;\"-\"", -0.125, "-03:00")]
    [InlineData("[h]:mm;;\"-\"", 0, "+00:00")]
    [InlineData("[<1]h:mm;0", 0.5, "12:00")]
    [InlineData("[<1]h:mm;0", 45, "45")]
    [InlineData("00\\:00", 915, "09:15")]
    [InlineData("d-mmm", 47_484, "2030-01-01")]
    [InlineData("d-mmm", 30, "1900-01-30")]
    [InlineData("[$-411]ggge\"年\"m\"月\"d\"日\"", 47_484, "2030-01-01")]
    [InlineData("ddd hh:mm", 47_484, "2030-01-01 00:00")]
    [InlineData("0 \"days, h:mm yy\"", 12, "12")]
    [InlineData("0\\m_s*d", 12, "12")]
    [InlineData("[Magenta]General", 12, "12")]
    [InlineData("General\" min\"", 12, "12")]
    [InlineData("#,##0.00 [$USD-409]", 12, "12")]
    [InlineData("0.0 km", 12, "12")]
    [InlineData("0.00E+00", 12, "12")]
    [InlineData("0000", 815, "0815")]
    public void A_format_tells_times_from_numbers(string code, double number, string shown) =>
        Assert.Equal(shown, new NumberFormat(code).Show(number).Text);

    [Theory]
    [InlineData("0.0 %", true)]
    [InlineData("0%;[Red]-0%;\"-\"", true)]
    [InlineData("#%_)", true)]
    [InlineData("%0", true)]
    [InlineData("0\"%\"", false)]
    [InlineData("0\\%", false)]
    public void Only_a_bare_percent_sign_scales(string code, bool scales) =>
        Assert.Equal(scales, new NumberFormat(code).Show(0.4).Format == Cell.PercentFormat);

    [Fact]
    public void Every_built_in_format_of_time_is_known_and_no_other_is_one()
    {
        int[] times = [.. Ids(14, 22), .. Ids(27, 36), .. Ids(45, 47), .. Ids(50, 58), .. Ids(71, 81)];

        Assert.All(Ids(0, 163), id => Assert.Equal(
            times.Contains(id) ? 45 : 0.03125, Durations.Parse(NumberFormat.BuiltIn(id).Show(0.03125).Text)));

        static IEnumerable<int> Ids(int first, int last) => Enumerable.Range(first, last - first + 1);
    }

    [Theory]
    [InlineData("h:mm", 0.03125, "00:45")]
    [InlineData("[h]:mm", 400, "+9600:00")]
    [InlineData("yyyy-mm-dd h:mm", 0.25, "06:00")]
    [InlineData("yyyy-mm-dd h:mm", 46_022.25, "2030-01-01 06:00")]
    [InlineData("h:mm", 46_022.25, "2030-01-01 06:00")]
    [InlineData("0", 46_022, "46022")]
    public void Only_dates_shift_in_a_workbook_of_1904(string code, double number, string shown) => Assert.Equal(
        [shown], Shown(Book(FormattableString.Invariant($"<c s='1'><v>{number}</v></c>"), From1904, code)));

    [Theory]
    [InlineData("2030-05-06T07:08:00.000Z", "General", "2030-05-06 07:08")]
    [InlineData("2030-05-06", "General", "2030-05-06")]
    [InlineData("07:29:59.99999999999", "h:mm", "07:30")]
    [InlineData("1899-12-30T07:30:00", "h:mm", "07:30")]
    [InlineData("1899-12-31T07:30:00", "h:mm", "07:30")]
    [InlineData("1900-01-01T07:30:00", "[h]:mm", "+31:30")]
    [InlineData("PT26H5M", "General", "+26:05")]
    [InlineData("2030-05-06T07:08:00+09:00", "General", "2030-05-06T07:08:00+09:00")]
    public void Times_in_ISO_8601_are_read(string stored, string code, string shown) =>
        Assert.Equal([shown], Shown(Book($"<c s='1' t='d'><v>{stored}</v></c>", code: code)));

    [Theory]
    [InlineData("<c><f>5*9</f><v/></c><c><f>A1+1</f></c>", "", "45|46")]
    [InlineData("<c><f>5*9</f><v>0</v></c><c><f>A1+1</f><v>7</v></c>", Stale, "45|46")]
    [InlineData("<c><f>5*9</f><v>0</v></c>", "", "45")]
    [InlineData("<c><f>5*9</f><v>44</v></c><c><f>A1+1</f></c><c t='str'><f>A1</f><v/></c>", "", "44|45|")]
    [InlineData("<c><v>2</v></c><c><f t='shared' si='0' ref='B1:C1'>A1*$A1</f></c><c><f t='shared' si='0'/></c>",
        "", "2|4|8")]
    [InlineData("<c><f t='array' ref='A1:B1'>{1,2}*3</f><v>0</v></c><c><v>0</v></c>", Stale, "3|6")]
    [InlineData("<c><f>Pace*2</f></c><c><v>8</v></c>",
        "<definedNames><definedName name='Pace'>Tasks!$B$1</definedName></definedNames>", "16|8")]
    [InlineData("<c><f>Ping</f></c>", "<definedNames><definedName name='Ping'>Ping+1</definedName></definedNames>",
        "!=Ping")]
    [InlineData("<c><f>ODD.ONE(1)</f><v>9</v></c><c><f>A1+1</f><v>0</v></c>", Stale, "9|10")]
    [InlineData("<c><f>ODD.ONE(1)</f><v>0</v></c><c><f>IFERROR(A1,5)</f></c><c><f>2+2</f></c>", Stale,
        "!=ODD.ONE(1)|!=IFERROR(A1,5)|4")]
    [InlineData("<c><f>IFERROR(ODD.ONE(1),5)</f></c><c><f>1+</f></c><c><f>2+2</f></c>", "",
        "!=IFERROR(ODD.ONE(1),5)|!=1+|4")]
    [InlineData("<c><f>IFERROR(1/0,5)</f></c><c><f>1/0</f><v>3</v></c><c><f>\"a\"&amp;1</f></c>", Stale,
        "5|!#DIV/0!|a1")]
    [InlineData("<c><f>A1+1</f></c><c><f>2+2</f></c>", "", "!=A1+1|4")]
    [InlineData("<c><f>2+2</f></c><c><f>SUM(C1:D1)</f></c><c><f>D1*A1</f></c><c><f>ROW()+2</f></c>", "", "4|15|12|3")]
    [InlineData("<c s='1'><f>DATE(2030,1,1)</f></c><c s='1'><v>46022</v></c><c s='1'><f>B1+1</f></c>", From1904,
        "2030-01-01|2030-01-01|2030-01-02")]
    [InlineData("<c t='e'><f>B1#</f><v>#SPILL!</v></c><c t='e'><v>#YET-TO-COME!</v></c><c><f>A1+1</f></c>", "",
        "!#SPILL!|!#YET-TO-COME!|!#VALUE!")]
    public void A_formula_gives_its_true_value_or_an_error(string cells, string settings, string shown) =>
        Assert.Equal(shown.Split('|'), Shown(Book(cells, settings)));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Texts_are_read_without_their_styles_and_readings(bool isStrict) => Assert.Equal(
        ["避難所 2", "a b\rc_x0041_", "TRUE", "", "far"],
        Shown(Book("""
            <c t='s'><v>0</v></c>
            <c t='inlineStr'><is><r><t>a</t></r><r><t xml:space='preserve'> </t></r>
              <r><rPr><b/></rPr><t>b_x000D_c_x005F_x0041_</t></r></is></c>
            <c t='b'><v>1</v></c><c r='E1' t='str'><v>far</v></c>
            """, isStrict: isStrict)));

    [Fact]
    public void Formulas_without_values_reach_other_sheets_but_never_take_the_wrong_one()
    {
        var sheets = Grid.Read(SaveWorkbook("m.xlsx", workbook =>
        {
            var rules = AddSheet(workbook, "Our rules", ["Kind", "Minutes"], ["wet", 25], ["dry", 10]);
            rules.RangeUsed()!.CreateTable("Kinds");
            rules.Cell("D1").FormulaA1 = "SUM(Kinds[Minutes])";
            var tasks = AddSheet(workbook, "Tasks", [], ["A", 1], ["B", 2]);
            tasks.Cell("A1").FormulaA1 = "VLOOKUP(\"dry\",'Our rules'!A:B,2,FALSE)";
            tasks.Cell("B1").FormulaA1 = "_xlfn.CONCAT(1,2)+ROUND(PI(),0)";
            tasks.Cell("C1").FormulaA1 = "SUM(Kinds[Minutes])";
        }));

        Assert.Equal("35", sheets[0][0, 3].Text);
        Assert.Equal(["10", "15", "=SUM(Kinds[Minutes])"], sheets[1].Rows[0].Select(cell => cell.Text));
    }

    [Fact]
    public void What_is_hidden_is_read_and_named()
    {
        var mission = Read(SaveWorkbook("m.xlsx", workbook =>
        {
            AddSheet(workbook, "Teams", ["Team"], ["Red"]).Hide();
            var tasks = AddSheet(workbook, "Tasks", ["Task", "Prep"], ["A", 5], ["B", 6]);
            tasks.Rows(3, 9).Hide();
            tasks.Columns(2, 4).Hide();
            AddSheet(workbook, "# Lists", ["a"]).Hide();
        }));

        Assert.Equal([5, 6], mission.Tasks.Select(task => task.Prep));
        Assert.Collection(Told, told => Assert.Contains("sheet Teams: This sheet is hidden", told),
            told => Assert.Contains("counts too: row 3, column B.", told));
    }

    [Theory]
    [InlineData("h:mm", "holds 20 days")]
    [InlineData("0\" hrs\"", "'hrs' is only in the cell's format")]
    [InlineData("0\" days\"", "'days' is only in the cell's format")]
    public void A_format_that_misleads_is_named(string code, string told)
    {
        Grid.Read(Book("<c s='1'><v>20</v></c>", code: code), new Remarks(Told.Add));

        Assert.Contains(told, Assert.Single(Told));
    }

    [Fact]
    public void An_error_value_in_a_CSV_file_is_no_name() => Assert.Contains("The formula has no value: #N/A",
        OnlyError(() => ReadWith("tasks", "Task,Place\nA,#N/A")).Message);

    [Fact]
    public void Too_many_cells_are_refused()
    {
        string rows = string.Concat(Enumerable.Range(1, 123).Select(row => $"<c r='XFD{row}'><v>1</v></c>"));

        Assert.Contains("limit of 2,000,000", OnlyError(() => Read(Book(rows))).Message);
    }

    private static IEnumerable<string> Shown(string path) =>
        Grid.Read(path)[0].Rows[0].Select(cell => cell.Kind == CellKind.Error ? $"!{cell.Text}" : cell.Text);

    /// <summary>A sheet of one row. Style 1 has the given format.</summary>
    private string Book(string cells, string settings = "", string code = "yyyy-mm-dd", bool isStrict = false)
    {
        string main = isStrict
            ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
            : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        string links = isStrict
            ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
            : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        using var archive = ZipFile.Open(PathTo("book.xlsx"), ZipArchiveMode.Create);
        Add("_rels/.rels", $"<Relationships>{Link("officeDocument", "/xl/book.xml")}</Relationships>");
        Add("xl/_rels/book.xml.rels", $"<Relationships>{Link("worksheet", "../xl/one.xml")}"
            + $"{Link("styles", "looks.xml")}{Link("sharedStrings", "Texts.xml")}</Relationships>");
        Add("xl/book.xml", $"<workbook xmlns='{main}' xmlns:r='{links}'>{settings}"
            + "<sheets><sheet name='Tasks' sheetId='1' r:id='worksheet'/></sheets></workbook>");
        Add("xl/one.xml", $"<worksheet xmlns='{main}'><sheetData><row>{cells}</row></sheetData></worksheet>");
        Add("xl/texts.xml", $"<sst xmlns='{main}'><si><r><t>避難所</t></r><r><t> 2</t></r>"
            + "<rPh sb='0' eb='3'><t>ヒナンジョ</t></rPh></si></sst>");
        Add("xl/looks.xml", $"<styleSheet xmlns='{main}'><numFmts><numFmt numFmtId='170' "
            + $"formatCode='{SecurityElement.Escape(code)}'/></numFmts><cellStyleXfs><xf numFmtId='9'/></cellStyleXfs>"
            + "<cellXfs><xf/><xf numFmtId='170'/></cellXfs></styleSheet>");
        return PathTo("book.xlsx");

        string Link(string kind, string target) =>
            $"<Relationship Id='{kind}' Type='{links}/{kind}' Target='{target}'/>";

        void Add(string part, string xml)
        {
            using var writer = new StreamWriter(archive.CreateEntry(part).Open());
            writer.Write(xml);
        }
    }
}
