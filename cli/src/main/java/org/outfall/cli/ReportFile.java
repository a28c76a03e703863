package org.outfall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.report.Paper;
import org.outfall.core.report.Report;
import org.outfall.core.run.Case;
import org.outfall.core.workbook.Workbook;

/** Writes a report in the format that its file's name asks for. */
final class ReportFile {
    private ReportFile() {}

    static boolean hasKnownEnding(Path file) {
        return Set.of("pdf", "html", "xlsx").contains(endingOf(file));
    }

    static void write(Case prepared, Calculation calculation, Paper paper, Path file) throws IOException {
        Report report = Report.of(prepared, calculation);
        byte[] content = switch (endingOf(file)) {
            case "pdf" -> report.pdf(paper);
            case "xlsx" -> Workbook.of(report, Optional.of(prepared));
            default -> report.html(paper).getBytes(UTF_8);
        };
        OutputFile.write(file, new ByteArrayInputStream(content)::transferTo);
    }

    private static String endingOf(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s)^.*\\.|^.*$", "");
    }
}
