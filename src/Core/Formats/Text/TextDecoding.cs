using System.Text;

namespace NestedIntervals.Formats.Text;

/// <summary>
/// Tells the encoding from the first bytes: a byte-order mark, else UTF-16 by its zeros, else UTF-8 or Windows-1252.
/// </summary>
internal static class TextDecoding
{
    public static Encoding Of(PeekedStream bytes, string? path)
    {
        if (Container(bytes) is { } advice)
            throw new GeneOrderException(ErrorCode.UnknownFormat, "This is " + advice, path);
        if (bytes.StartsWith("\u00FF\u00FE\0\0") || bytes.StartsWith("\0\0\u00FE\u00FF"))
            return new UTF32Encoding(
                bigEndian: bytes.Head[0] == 0,
                byteOrderMark: false,
                throwOnInvalidCharacters: true
            );
        bool isBigEndian = bytes.StartsWith("\u00FE\u00FF") || HasZerosAt(bytes.Head, parity: 0);
        return isBigEndian || bytes.StartsWith("\u00FF\u00FE") || HasZerosAt(bytes.Head, parity: 1)
            ? new UnicodeEncoding(isBigEndian, byteOrderMark: false, throwOnInvalidBytes: true)
            : Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new WindowsFallback());
    }

    /// <summary>Whether an encoding from <see cref="Of"/> has met bytes that are not UTF-8.</summary>
    public static bool HasFallenBack(Encoding encoding) => encoding.DecoderFallback is WindowsFallback { IsUsed: true };

    private static string? Container(PeekedStream bytes) =>
        bytes.StartsWith("PK\u0003\u0004")
            ? "a zip archive or an Excel workbook, and one text file is needed here. Unpack it, or save it as CSV."
        : bytes.StartsWith("\u00D0\u00CF\u0011\u00E0") ? "an Office document. Save it as CSV or text."
        : bytes.StartsWith("BZh9") ? "compressed with bzip2. Unpack it, or use gzip."
        : bytes.StartsWith("\u00FD7zX") ? "compressed with xz. Unpack it, or use gzip."
        : bytes.StartsWith("(\u00B5/\u00FD") ? "compressed with zstd. Unpack it, or use gzip."
        : bytes.StartsWith("\u001F\u008B") ? "compressed with gzip twice over. Unpack it once."
        : bytes.StartsWith("7z\u00BC\u00AF") || bytes.StartsWith("Rar!\u001A")
            ? "a 7z or RAR archive. Unpack it, or use zip."
        : bytes.StartsWith("%PDF") ? "a PDF document. Copy the gene orders into a text file."
        : null;

    private static bool HasZerosAt(byte[] head, int parity)
    {
        int zeros = 0;
        for (int at = parity; at < head.Length; at += 2)
            zeros += head[at] == 0 ? 1 : 0;
        return 4 * zeros > head.Length;
    }

    /// <summary>
    /// Reads the bytes that are not UTF-8 as Windows-1252, which .NET Core lacks unless the whole process registers it.
    /// </summary>
    private sealed class WindowsFallback : DecoderFallback
    {
        public bool IsUsed { get; private set; }

        public override int MaxCharCount => 1;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer(this);

        private sealed class Buffer(WindowsFallback owner) : DecoderFallbackBuffer
        {
            private const string From80To9F = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

            private byte[] bytes = [];
            private int next;

            public override int Remaining => bytes.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (bytes, next, owner.IsUsed) = (bytesUnknown, 0, true);
                return true;
            }

            public override char GetNextChar() =>
                Remaining == 0
                    ? '\0'
                    : bytes[next++] switch
                    {
                        >= 0x80 and <= 0x9F and var code => From80To9F[code - 0x80],
                        var code => (char)code,
                    };

            public override bool MovePrevious() => next > 0 && next-- > 0;
        }
    }
}
