package org.outfall.core.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.outfall.core.load.Sheets.bytes;
import static org.outfall.core.load.Sheets.column;
import static org.outfall.core.load.Sheets.load;
import static org.outfall.core.load.Sheets.sheet;
import static org.outfall.core.load.Sheets.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outfall.core.grid.Spreadsheet;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Limits;

class TableReaderTest {
    private static Object[] row(Object... cells) {
        return cells;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            code,area//mud,12.5                                          ¦ area       ¦ 12.5
            WASTE CODE ; AREA //  MUD ; 12,5                             ¦ area       ¦ 12.5
            sep=|//code|area//mud|12.5                                   ¦ area       ¦ 12.5
            code,area//mud,"1,000"                                       ¦ area       ¦ 1000
            code;area//mud;1,000//mud;2,5                                ¦ area       ¦ 1 2.5
            code;area//mud;1.000//mud;1.234,5                            ¦ area       ¦ 1000 1234.5
            code;area//mud;1,000//mud;2.5                                ¦ area       ¦ 1000 2.5
            code;area//mud;1 234,5//mud;1,2E-05                          ¦ area       ¦ 1234.5 0.000012
            code,area//mud,1'234.5                                       ¦ area       ¦ 1234.5
            code,Area (ft²)//mud,100//mud,2 ha                           ¦ area       ¦ 9.290304 20000
            code,area_sq_ft//mud,100                                     ¦ area       ¦ 9.290304
            code,"Area, ha"//mud,1.2 x 10^-3                             ¦ area       ¦ 12
            code,Area in ha//mud,2                                       ¦ area       ¦ 20000
            code,area//,(ha)//mud,2                                      ¦ area       ¦ 20000
            code,area,unit//mud,2,ha//mud,3,                             ¦ area       ¦ 20000 3
            code,area unit,solids,area//mud,ha,0.5,2                     ¦ area       ¦ 20000
            code,Solids %//mud,0.5//mud,5%                               ¦ solids     ¦ 0.005 0.05
            code,Solids (0 to 1)//mud,0.5                                ¦ solids     ¦ 0.5
            code,Lead TCLP (µg/L)//mud,ND<50//mud,12 J//mud,20 U//mud,ND ¦ tclp_lead  ¦ <0.05 0.012 J <0.02 ND
            code,TCLP lead [μg/l]//mud,<5//mud,>1000//mud,----//mud,1    ¦ tclp_lead  ¦ <0.005 >1  0.001
            code,tclp lead,flag,rl//mud,ND,,0.5//mud,2,U,//mud,3,R,      ¦ tclp_lead  ¦ `<0.5 <2 `
            code,<,tclp lead,total lead,units//mud,<,1,2,g/kg            ¦ total_lead ¦ 2000
            code,date//mud,46027//mud,5 Jan 2026//mud,2026/1/5 10:30     ¦ date       ¦ 2026-01-05 2026-01-05 2026-01-05
            code,date//mud,03/04/2026//mud,25/04/26                      ¦ date       ¦ 2026-04-03 2026-04-25
            code,date//mud,03/04/2026//mud,4/25/2026                     ¦ date       ¦ 2026-03-04 2026-04-25
            code,area (ha)//mud,１２．５//mud,１Ｅ２//mud,2×10⁻¹               ¦ area       ¦ 125000 1000000 2000
            code;area (ha)//mud;１２，５//mud;3,5                            ¦ area       ¦ 125000 35000
            code,sample//mud,North\u00a0pit                              ¦ sample     ¦ North pit
            code,sample//mud,'=1+1//mud,"a ""b"", c"                     ¦ sample     ¦ =1+1 a "b", c
            Survey,,//,,//,code,,area//,mud,,1////,mud,,2                ¦ area       ¦ 1 2
            """)
    void readsAColumnAsItsAuthorMeantIt(String file, String id, String expected) {
        assertThat(String.join(" ", column(load(file), id))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            code;area//mud;1,000                            ¦ row 2, area ¦ --decimal "point" or --decimal "comma"
            code;area//mud;1.000                            ¦ row 2, area ¦ --decimal
            code;area//mud;1.5//mud;2,5                     ¦ row 3, area ¦ is not written as "1.5" in row 2
            code,date//mud,03/04/2026                       ¦ row 2, date ¦ --dates "dmy" or --dates "mdy"
            code,area,solids//mud,1,000,//mud,2,0.5         ¦ row 2       ¦ more cells than there are headings
            code,area//mud,"12//mud,3                       ¦ row 2       ¦ quotation mark
            code,Area (bbl)//mud,1                          ¦ column B    ¦ is a volume
            code,Area (1000 m2)//mud,1                      ¦ column B    ¦ Mend the heading
            code,Area (m2),Area (ft2)//mud,1,10             ¦ column C    ¦ could both be
            code,solids,Wetted area//mud,0.5,12             ¦ column C    ¦ --column "Wetted area=area"
            code,solids,Arrea//mud,0.5,12                   ¦ column C    ¦ Arrea=area
            code,solids,Lead//mud,0.5,12                    ¦ column C    ¦ Lead=tclp_lead
            code,result//mud,12                             ¦ column B    ¦ results of
            code,analyte,result//mud,Lead,12                ¦ row 2       ¦ Lead=total_lead
            sample,area//A,12                               ¦ file        ¦ Waste code
            code,area                                       ¦ file        ¦ no row to use
            ` `                                             ¦ file        ¦ no cells
            <html><table>                                   ¦ file        ¦ not a sheet of cells
            """)
    void refusesWhatCouldBeMisreadWithItsPlaceAndItsCause(String file, String place, String cause) {
        assertThatThrownBy(() -> load(file))
                .isInstanceOf(InputRefusedException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void anAnswerSettlesEachQuestion() {
        byte[] file = bytes("code;Wet (ha);date//mud;1,000;03/04/2026");
        Loaded loaded = load(file, new Reading("", "", "comma", "mdy", "", Map.of("wet (ha)", "area")));
        assertThat(column(loaded, "area")).containsExactly("10000");
        assertThat(column(loaded, "date")).containsExactly("2026-03-04");
        assertThat(column(
                        load(
                                bytes("mud\t5//sludge\t6"),
                                new Reading("", "0", "", "", "", Map.of("A", "code", "B", "area"))),
                        "area"))
                .containsExactly("5", "6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32", "windows-1252"})
    void findsTheEncoding(String encoding) {
        Loaded loaded =
                load("sample\tcode\tArea (m²)\rPeñón\tmud\t2\r".getBytes(Charset.forName(encoding)), Reading.UNAIDED);
        assertThat(column(loaded, "sample")).containsExactly("Peñón");
        assertThat(loaded.reader().notes()).hasSize(encoding.startsWith("windows") ? 1 : 0);
    }

    @Test
    void listsEachLineThatIsNotARowWithItsReason() {
        Loaded loaded = load(
                "Survey,,//sample,code,area//Total,mud,1//sample,code,area//Kern total,,1//B,mud,2//,,//TOTAL,,3//Source: field notes,,");
        assertThat(column(loaded, "sample")).containsExactly("B");
        assertThat(loaded.leftOut()).extracting(LeftOut::row).containsExactly(1, 3, 4, 5, 8, 9);
    }

    @Test
    void aRowOfTotalsIsLeftOutThoughItFillsEveryColumnButAnOperatorCalledTotalIsNot() {
        Loaded loaded = load(
                "operator,sample,code,area//Total,A,mud,5//Total,Total E&P 2,mud,7//Total,Subtotal,mud,12//Grand total,,mud,12");
        assertThat(column(loaded, "area")).containsExactly("5", "7");
    }

    @Test
    void theAnalytesOfOneSampleBecomeOneRow() {
        Loaded loaded = load(
                "sample,code,sample type,analyte,result,units//A,mud,,Lead (TCLP),5,ug/L//B,mud,,Lead,7,mg/kg//A,mud,,Zinc,1,mg/L//"
                        + "A,mud,,\"Lead, total\",6,mg/kg//A,mud,Matrix spike,Lead (TCLP),9,mg/L//A,mud,,Lead (TCLP),8,ug/L");
        assertThat(column(loaded, "tclp_lead")).containsExactly("0.005", "", "0.008");
        assertThat(column(loaded, "total_lead")).containsExactly("6", "7", "");
        assertThat(loaded.leftOut())
                .extracting(LeftOut::reason)
                .containsExactly("the method does not use its analyte", "it is a sample for quality control");
    }

    @Test
    void aWorkbookIsReadAsItIsShownFromWhicheverSheetHasTheTable() throws IOException {
        Loaded loaded = load(
                workbook(book -> {
                    sheet(book, "Cover", row("Date", "today"));
                    var data = sheet(
                            book,
                            "Data",
                            row("code", "Solids (%)", "area", "date", "tclp lead"),
                            row("mud", 0.05, 1.234, 46027, 0.5),
                            row("mud", 5, "2,5", "46028"));
                    data.style(1, 1).format("0%").set();
                    data.style(1, 2).format("0.000 \"ha\"").set();
                    data.style(1, 3).format("m/d/yy").set();
                    data.style(1, 4).format("\"<\"0.0").set();
                }),
                Reading.UNAIDED);
        assertThat(column(loaded, "solids")).containsExactly("0.05", "0.05");
        assertThat(column(loaded, "area")).containsExactly("12340", "2.5");
        assertThat(column(loaded, "date")).containsExactly("2026-01-05", "2026-01-06");
        assertThat(column(loaded, "tclp_lead")).containsExactly("<0.5", "");
    }

    @Test
    void twoSheetsThatCouldBeTheTableAreAskedAboutAndAFormulaNeedsItsValue() throws IOException {
        byte[] file = workbook(book -> {
            sheet(book, "2025", row("code", "area"), row("mud", 1));
            sheet(book, "2026", row("code", "area"), row("mud")).formula(1, 1, "1+1");
        });
        assertThatThrownBy(() -> load(file, Reading.UNAIDED))
                .hasMessageContaining("--sheet \"2025\" or --sheet \"2026\"");
        assertThatThrownBy(() -> load(file, new Reading("2026", "", "", "", "", Map.of())))
                .hasMessageContainingAll("sheet \"2026\", row 2, area", "never calculated");
        assertThatThrownBy(() -> load(Arrays.copyOf(file, file.length / 2), Reading.UNAIDED))
                .hasMessageContaining("damaged");
    }

    @Test
    void anOldOrLockedWorkbookAndOnePastALimitAreRefusedByName() throws IOException {
        String compound = "\u00d0\u00cf\u0011\u00e0\u00a1\u00b1\u001a\u00e1";
        assertThatThrownBy(() -> load(compound.getBytes(StandardCharsets.ISO_8859_1), Reading.UNAIDED))
                .hasMessageContaining("old .xls");
        assertThatThrownBy(() -> load(
                        (compound + "EncryptedPackage".replaceAll("\\w", "$0\0")).getBytes(StandardCharsets.ISO_8859_1),
                        Reading.UNAIDED))
                .hasMessageContaining("password");
        assertThatThrownBy(() -> load("code,area" + "//mud,1".repeat(Limits.ROWS + 1)))
                .hasMessageContaining("limit of 500,000");

        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i <= 500; i++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> load(bomb.toByteArray(), Reading.UNAIDED)).hasMessageContaining("500 MB");
    }

    @Test
    void aBlankTemplateIsUnderstoodOnceItIsFilledIn() throws IOException {
        String template = new String(BlankSheets.csv(Sheets.SAMPLES), UTF_8);
        assertThat(load(template + "A,mud,1,2,3,0.4,2026-01-05").rows().get(0).cells())
                .hasSize(7)
                .containsEntry("solids", "0.4");
        assertThat(new TableReader(
                                Spreadsheet.of("t", BlankSheets.xlsx(List.of(Sheets.SAMPLES)), ""),
                                Sheets.SAMPLES,
                                Reading.UNAIDED,
                                true)
                        .columns())
                .extracting(each -> each.meaning().id())
                .containsExactly("sample", "code", "area", "tclp_lead", "total_lead", "solids", "date");
    }
}
