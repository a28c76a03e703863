package org.outfall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;
import org.outfall.core.report.Paper;
import org.outfall.core.report.Report;

/** Writes a report in the format that its file's name asks for. */
final class ReportFile {
    private ReportFile() {}

    static boolean hasKnownEnding(Path file) {
        return endsWith(file, ".pdf") || endsWith(file, ".html");
    }

    /** A file that is already there is replaced only by a whole report. */
    static void write(Report report, Paper paper, Path file) throws IOException {
        byte[] content =
                endsWith(file, ".pdf") ? report.pdf(paper) : report.html(paper).getBytes(UTF_8);
        Path part = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            Files.write(part, content);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private static boolean endsWith(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
