package org.outfall.core.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jspecify.annotations.Nullable;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.defaults.DefaultsReader;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Json;
import org.outfall.core.input.Limits;
import org.outfall.core.input.Wording;

/**
 * What a report says of itself.
 *
 * @param results its calculation, as JSON
 * @param defaults those that it carries; null for a calculation in JSON, which only names them
 * @param text the words of its first pages; null for JSON
 */
public record Claim(
        InputDocument document,
        JsonNode results,
        @Nullable Defaults defaults,
        @Nullable String text) {
    private static final int PAGES_READ = 3;

    /**
     * Reads a PDF report, or a calculation as the API and {@code outfall run} give it.
     *
     * @throws InputRefusedException if it is neither
     */
    public static Claim in(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 1024), StandardCharsets.ISO_8859_1);
        if (start.contains("%PDF-")) {
            return inPdf(file);
        }
        // JSON may start with a byte-order mark, and in UTF-16 has zeros between its characters.
        if (!start.matches("(?s)[\\s\\x00\\x80-\\xff]*\\{.*")) {
            throw refusal(
                    "This is not an Outfall report. Give its PDF, or what \"outfall run --format json\" printed.");
        }
        return inJson(Json.tree(file));
    }

    private static Claim inJson(JsonNode results) {
        if (!results.has("document") || !results.has("results")) {
            throw refusal(
                    "This JSON lacks \"document\" or \"results\". Give a PDF report, or what \"outfall run --format json\" printed.");
        }
        InputDocument document = documentIn(results);
        return new Claim(
                document.withDefaults(results.path("defaults").asText(document.defaults())), results, null, null);
    }

    static InputDocument documentIn(JsonNode results) {
        return InputJsonReader.read(results.path("document").toString().getBytes(UTF_8));
    }

    private static Claim inPdf(byte[] file) {
        try (PDDocument pdf = Loader.loadPDF(file)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setEndPage(PAGES_READ);
            return new Claim(
                    InputJsonReader.read(attachment(pdf, "inputs.json")),
                    Json.tree(attachment(pdf, "results.json")),
                    DefaultsReader.whole(attachment(pdf, "defaults.json")),
                    stripper.getText(pdf));
        } catch (IOException e) {
            throw refusal("This PDF is damaged or has a password: "
                    + Wording.shortened(String.valueOf(e.getMessage()), 200) + ".");
        }
    }

    private static byte[] attachment(PDDocument pdf, String name) throws IOException {
        PDEmbeddedFile file = Optional.ofNullable(pdf.getDocumentCatalog().getNames())
                        .map(PDDocumentNameDictionary::getEmbeddedFiles)
                        .isEmpty()
                ? null
                : find(pdf.getDocumentCatalog().getNames().getEmbeddedFiles(), name);
        if (file == null) {
            throw refusal(
                    "This PDF has no attachment " + name
                            + ", so it cannot be recomputed. Give the report as Outfall made it: printing to PDF drops the attachments.");
        }
        // PDFBox would unpack the whole stream before any limit could stop it.
        InputStream raw = file.getCOSObject().createRawInputStream();
        try (InputStream in = file.getFilters().isEmpty() ? raw : new InflaterInputStream(raw)) {
            return Limits.unzipped(in).readAllBytes();
        }
    }

    private static @Nullable PDEmbeddedFile find(PDEmbeddedFilesNameTreeNode files, String name) throws IOException {
        return Optional.ofNullable(files.getNames())
                .map(all -> all.get(name))
                .map(PDComplexFileSpecification::getEmbeddedFile)
                .orElse(null);
    }

    private static InputRefusedException refusal(String message) {
        return new InputRefusedException(InputRefusedException.Kind.INVALID, message);
    }
}
