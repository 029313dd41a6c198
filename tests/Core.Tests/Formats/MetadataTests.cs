using NestedIntervals.Formats.Metadata;

namespace NestedIntervals.Tests.Formats;

public class MetadataTests
{
    private const string Table = "name|host|size / A|pig, wild|1,5 / B||2,5";

    [Theory]
    [InlineData("name,host,size\nA,\"pig, wild\",\"1,5\"\nB,,\"2,5\"\n", Table)]
    [InlineData("sep=;\nname;host;size\r\nA;pig, wild;1,5\r\n;;\r\nB;;2,5", Table)]
    [InlineData("# made on Monday, by hand\n#name\thost\tsize\nA\tpig, wild\t1,5\n# a remark\nB\t\t2,5\t\t\n", Table)]
    [InlineData("Table S1;;\n\nname;host;size\nA;pig, wild;1,5\nB;;2,5\n* approximate\n", Table)]
    [InlineData("name\thost\tsize\nA\tpig\t1\nB\tcow\n", "name|host|size / A|pig|1 / B|cow|")]
    [InlineData("name  host\nA     pig\nB     cow\n", "name|host / A|pig / B|cow")]
    [InlineData("\"host\"\t\"size\"\n\"A\"\t\"pig\"\t1\n\"B\"\t\"cow\"\t2\n", "|host|size / A|pig|1 / B|cow|2")]
    [InlineData("\"\",\"host\"\n\"A\",\"pig\"\n", "|host / A|pig")]
    [InlineData("name\thost\nA\tpig\t\nB\tcow\t\n", "name|host / A|pig / B|cow")]
    [InlineData("Sample,,Place,\nname,host,town,land\nA,pig,Lima,Peru\n", "name|host|town|land / A|pig|Lima|Peru")]
    public void Reads_tables_as_people_save_them(string text, string expected)
    {
        var table = MetadataReader.ReadText(text);
        var lines = table.Rows.Prepend([.. table.Columns]).Select(row => string.Join("|", row));
        Assert.Equal(expected, string.Join(" / ", lines));
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("name\nA\nB\n", "at least one more")]
    [InlineData("name,host\n", "no rows")]
    [InlineData("name,host\nA,pig\nB,pig, wild\n", "Line 3: The header has 2 columns, and this row has 3")]
    [InlineData("name,host\nA,pig, wild\nB,pig, tame\n", "Line 2: The header has 2 columns, and this row has 3")]
    [InlineData("name,host,size\nA,pig,1\nB,co", "Line 3: The header has 3 columns, and this row has 2")]
    public void Refuses_what_it_would_misread(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<GeneOrderException>(() => MetadataReader.ReadText(text)).Message);

    [Fact]
    public void A_table_from_cells_must_be_even() =>
        Assert.Contains(
            "row 2 has 1 cell",
            Assert
                .Throws<GeneOrderException>(() =>
                    new GenomeMetadata(
                        ["name", "host"],
                        [
                            ["A", null],
                            ["B"],
                        ]
                    )
                )
                .Message
        );
}
