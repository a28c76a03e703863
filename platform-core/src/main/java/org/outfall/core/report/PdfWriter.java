package org.outfall.core.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.openhtmltopdf.extend.FSCacheEx;
import com.openhtmltopdf.extend.FSCacheValue;
import com.openhtmltopdf.extend.impl.FSDefaultCacheStore;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.outfall.core.input.Wording;
import org.outfall.core.run.Host;

/** Turns the HTML report into a tagged, archivable PDF. */
final class PdfWriter {
    private static final FSCacheEx<String, FSCacheValue> FONT_METRICS = new FSDefaultCacheStore();
    private static final byte[] SRGB =
            ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();

    static {
        XRLog.setLoggingEnabled(false);
        System.setProperty(org.apache.pdfbox.filter.Filter.SYSPROP_DEFLATELEVEL, "1");
    }

    private PdfWriter() {}

    static byte[] write(String html, List<Attachment> attachments) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PDDocument pdf = new PDDocument();
                PdfBoxRenderer renderer = builder(prepared(html), pdf).buildPdfRenderer()) {
            renderer.createPDFWithoutClosing();
            attach(pdf, attachments);
            pdf.save(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Document prepared(String html) {
        Document page = Jsoup.parse(html);
        MissingGlyphs.mark(page);
        SvgLettering.outline(page);
        // Metadata is XML, which cannot hold control characters.
        page.title(Wording.oneLine(page.title()));
        page.select("meta[content]").forEach(meta -> meta.attr("content", Wording.oneLine(meta.attr("content"))));
        Element bookmarks = page.head().appendElement("bookmarks");
        for (Element heading : page.select("h2[id]")) {
            bookmarks.appendElement("bookmark").attr("name", heading.text()).attr("href", "#" + heading.id());
        }
        return page;
    }

    private static PdfRendererBuilder builder(Document page, PDDocument pdf) {
        return new PdfRendererBuilder()
                .usePDDocument(pdf)
                .withW3cDocument(new W3CDom().fromJsoup(page), "")
                .withProducer("Outfall " + Host.version())
                .usePdfAConformance(PdfRendererBuilder.PdfAConformance.PDFA_3_A)
                .usePdfUaAccessibility(true)
                .useColorProfile(SRGB)
                .useCacheStore(PdfRendererBuilder.CacheStore.PDF_FONT_METRICS, FONT_METRICS)
                .useFont(
                        new PDFontSupplier(Typeface.REGULAR.loadInto(pdf)),
                        Typeface.FAMILY,
                        400,
                        FontStyle.NORMAL,
                        true)
                .useFont(new PDFontSupplier(Typeface.BOLD.loadInto(pdf)), Typeface.FAMILY, 700, FontStyle.NORMAL, true)
                .useFont(
                        new PDFontSupplier(Typeface.ITALIC.loadInto(pdf)), Typeface.FAMILY, 400, FontStyle.ITALIC, true)
                .useUnicodeLineBreaker(new SpaceBreaker())
                .useSVGDrawer(new SvgDrawer())
                .useExternalResourceAccessControl(
                        (uri, type) -> uri.startsWith("data:"),
                        ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
    }

    private static void attach(PDDocument pdf, List<Attachment> attachments) throws IOException {
        Map<String, PDComplexFileSpecification> byName = new TreeMap<>();
        COSArray associated = new COSArray();
        for (Attachment attachment : attachments) {
            byte[] content = attachment.text().getBytes(UTF_8);
            PDEmbeddedFile file = new PDEmbeddedFile(pdf, new ByteArrayInputStream(content), COSName.FLATE_DECODE);
            file.setSubtype(attachment.mediaType());
            file.setSize(content.length);
            file.setModDate(pdf.getDocumentInformation().getCreationDate());
            PDComplexFileSpecification entry = new PDComplexFileSpecification();
            entry.setFile(attachment.name());
            entry.setFileUnicode(attachment.name());
            entry.setFileDescription(attachment.description());
            entry.setEmbeddedFile(file);
            entry.setEmbeddedFileUnicode(file);
            entry.getCOSObject().setName("AFRelationship", "Data");
            byName.put(attachment.name(), entry);
            associated.add(entry);
        }
        PDDocumentCatalog catalog = pdf.getDocumentCatalog();
        PDEmbeddedFilesNameTreeNode files = new PDEmbeddedFilesNameTreeNode();
        files.setNames(byName);
        PDDocumentNameDictionary names = new PDDocumentNameDictionary(catalog);
        names.setEmbeddedFiles(files);
        catalog.setNames(names);
        catalog.getCOSObject().setItem("AF", associated);
    }
}
