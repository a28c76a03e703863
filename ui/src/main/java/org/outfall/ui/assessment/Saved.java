package org.outfall.ui.assessment;

import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.StoredCalculation;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.report.Report;
import org.outfall.ui.store.Contents;
import org.outfall.ui.web.Failure;

/** One revision of an assessment. Nothing of it needs the plug-in that made it. */
public final class Saved {
    private final Assessment assessment;
    private final RevisionRow row;
    private final Contents contents;
    private @Nullable InputDocument document;
    private @Nullable Calculation calculation;

    Saved(Assessment assessment, RevisionRow row, Contents contents) {
        this.assessment = assessment;
        this.row = row;
        this.contents = contents;
    }

    public Assessment assessment() {
        return assessment;
    }

    public Revision revision() {
        return row.view();
    }

    /** Names this revision for good: {@code 3k9f@2}. */
    public String name() {
        return assessment.id() + "@" + row.number;
    }

    public boolean isLatest() {
        return row.number == assessment.latest();
    }

    public InputDocument document() {
        if (document == null) {
            document = InputJsonReader.read(contents.get(row.document));
        }
        return document;
    }

    /** Empty for an unfinished draft. */
    public Optional<Calculation> calculation() {
        if (calculation == null && row.calculation != null) {
            calculation = StoredCalculation.read(contents.get(row.calculation));
        }
        return Optional.ofNullable(calculation);
    }

    public String template() {
        return contents.text(row.template);
    }

    /** The route of this revision's report, in the format with this ending. */
    public String reportPath(String ending) {
        return "/api/v1" + assessment.path() + "/report." + ending + "?revision=" + row.number;
    }

    public Report report() {
        return new Report(
                calculation()
                        .orElseThrow(() -> new Failure(
                                        409,
                                        "Revision " + row.number
                                                + " is an unfinished draft, so it has no report. Complete its inputs and save it.")
                                .thrown()),
                document(),
                template(),
                contents.text(row.defaults),
                row.savedAt.atZone(ZoneId.systemDefault()),
                "Assessment " + assessment.id() + ", revision " + row.number);
    }

    RevisionRow row() {
        return row;
    }
}
