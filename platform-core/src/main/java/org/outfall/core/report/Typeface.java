package org.outfall.core.report;

import static java.util.Objects.requireNonNull;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The faces that a PDF embeds. They are bundled, so a report looks the same on every machine. */
@SuppressWarnings("ImmutableEnumChecker") // the font is read under a lock and never changed
enum Typeface {
    REGULAR("DejaVuSansCondensed"),
    BOLD("DejaVuSansCondensed-Bold"),
    ITALIC("DejaVuSansCondensed-Oblique");

    static final String FAMILY = "Report";

    private final byte[] file;
    private final TrueTypeFont font;
    private final CmapLookup glyphs;

    Typeface(String name) {
        String resource = "/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf";
        try (InputStream in = requireNonNull(Typeface.class.getResourceAsStream(resource), resource)) {
            file = in.readAllBytes();
            font = new TTFParser().parse(new RandomAccessReadBuffer(file));
            glyphs = font.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The face for one PDF. Ligatures are off: finding them is slow, and they are left out when a line is measured. */
    PDFont loadInto(PDDocument pdf) {
        try {
            TrueTypeFont own = new TTFParser().parse(new RandomAccessReadBuffer(file));
            own.setEnableGsub(false);
            return PDType0Font.load(pdf, own, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean has(int codePoint) {
        return glyphs.getGlyphId(codePoint) != 0;
    }

    /** The outline of a text whose baseline starts at the origin, with y running down as in SVG. */
    record Outline(Path2D shape, double width) {}

    synchronized Outline outline(String text, double size) {
        try {
            double scale = size / font.getUnitsPerEm();
            Path2D shape = new Path2D.Double();
            double x = 0;
            for (int codePoint : text.codePoints().toArray()) {
                int id = glyphs.getGlyphId(codePoint);
                GlyphData glyph = font.getGlyph().getGlyph(id);
                if (glyph != null) {
                    shape.append(
                            glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)), false);
                }
                x += font.getAdvanceWidth(id) * scale;
            }
            return new Outline(shape, x);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
