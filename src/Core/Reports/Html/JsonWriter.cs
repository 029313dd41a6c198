using System.Globalization;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.Html;

/// <summary>
/// Streams JSON that is safe inside a script element: ASCII, without a character that markup would heed.
/// </summary>
internal sealed class JsonWriter(TextWriter output, WorkContext context)
{
    private bool needsComma;
    private long values;

    public JsonWriter Key(string name)
    {
        Text(name);
        output.Write(':');
        needsComma = false;
        return this;
    }

    public void Number(long number) => Literal(Wording.Digits(number));

    public void Real(double number) => Literal(number.ToString(CultureInfo.InvariantCulture));

    public void Flag(bool flag) => Literal(flag ? "true" : "false");

    public void Text(string text)
    {
        Literal("\"");
        foreach (char c in text)
        {
            if (Markup.IsPlain(c) && c != '\\')
                output.Write(c);
            else
                output.Write("\\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture));
        }

        output.Write('"');
    }

    public void Numbers(IEnumerable<int> numbers) => List(numbers, number => Number(number));

    public void Texts(IEnumerable<string> texts) => List(texts, Text);

    public void Record(Action writeMembers) => Enclose("{", writeMembers, "}");

    public void List<T>(IEnumerable<T> items, Action<T> write) =>
        Enclose(
            "[",
            () =>
            {
                foreach (var item in items)
                    write(item);
            },
            "]"
        );

    private void Enclose(string open, Action writeContents, string close)
    {
        Literal(open);
        needsComma = false;
        writeContents();
        output.Write(close);
        needsComma = true;
    }

    private void Literal(string text)
    {
        context.PollAt(values++);
        if (needsComma)
            output.Write(',');
        output.Write(text);
        needsComma = true;
    }
}
