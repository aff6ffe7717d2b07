using System.Text;

namespace OffshoreOM.Tests.Site;

/// <summary>Writes a .xls file: one sheet of BIFF8 records, in a compound file of 512-byte sectors.</summary>
internal static class OldWorkbook
{
    private const int Sector = 512, Free = -1, EndOfChain = -2, FatSector = -3;

    /// <summary>A shorter stream would belong in the compound file's store of small streams.</summary>
    private const int StreamSectors = 8;

    public static byte[] Of(string sheet, params object[][] rows)
    {
        static byte[] Start(short kind) => Record(0x809, (short)0x600, kind, new byte[12]);
        static byte[] Style(short format) => Record(0xE0, (short)0, format, new byte[16]);
        byte[] Globals(int sheetAt) => Bytes(
            Start(5), Style(0), Style(22), Record(0x85, sheetAt, (short)0, (byte)sheet.Length, (byte)1, sheet), Record(0x0A));
        byte[] stream = Bytes(
            Globals(Globals(0).Length),
            Start(0x10),
            Record(0x200, 0, rows.Length, (short)0, (short)rows.Max(row => row.Length), (short)0),
            rows.SelectMany((cells, row) => cells.SelectMany((cell, column) => Cell(cell, (short)row, (short)column))).ToArray(),
            Record(0x0A));

        byte[] header = Bytes(
            Convert.FromHexString("D0CF11E0A1B11AE1"), new byte[16], (short)0x3E, (short)3, (short)-2, (short)9, (short)6, new byte[10],
            1, 1, 0, 4096, EndOfChain, 0, EndOfChain, 0, 0);
        byte[] chains = Bytes([FatSector, EndOfChain, .. Enumerable.Range(3, StreamSectors - 1), EndOfChain]);
        byte[] directory = Bytes(Entry("Root Entry", 5, child: 1, EndOfChain, 0), Entry("Workbook", 2, Free, 2, StreamSectors * Sector));
        return Bytes(Fill(header, Sector, 0xFF), Fill(chains, Sector, 0xFF), Fill(directory, Sector), Fill(stream, StreamSectors * Sector));
    }

    private static byte[] Cell(object value, short row, short column) => value switch
    {
        string text => Record(0x204, row, column, (short)0, (short)text.Length, (byte)1, text),
        DateTime time => Record(0x203, row, column, (short)1, time.ToOADate()),
        _ => Record(0x203, row, column, (short)0, Convert.ToDouble(value, null)),
    };

    private static byte[] Entry(string name, byte kind, int child, int firstSector, int length) =>
        Bytes(
            Fill(Bytes(name), 64), (short)((2 * name.Length) + 2), kind, (byte)1, Free, Free, child, new byte[36], firstSector, length, 0);

    private static byte[] Record(short kind, params object[] fields) => Bytes(kind, (short)Bytes(fields).Length, Bytes(fields));

    private static byte[] Fill(byte[] bytes, int length, byte filler = 0) =>
        [.. bytes, .. Enumerable.Repeat(filler, length - bytes.Length)];

    private static byte[] Bytes(params object[] fields) =>
    [
        .. fields.SelectMany(field => field switch
        {
            byte one => [one],
            short number => BitConverter.GetBytes(number),
            int number => BitConverter.GetBytes(number),
            double number => BitConverter.GetBytes(number),
            string text => Encoding.Unicode.GetBytes(text),
            _ => (byte[])field,
        }),
    ];
}
