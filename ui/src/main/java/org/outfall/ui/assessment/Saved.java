package org.outfall.ui.assessment;

import static java.util.Objects.requireNonNullElse;

import java.lang.ref.SoftReference;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.StoredCalculation;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.report.Filing;
import org.outfall.core.report.Report;
import org.outfall.ui.access.Person;
import org.outfall.ui.store.Contents;
import org.outfall.ui.web.Failure;

/** One revision of an assessment. Nothing of it needs the plug-in that made it. */
public final class Saved {
    private final Assessment assessment;
    private final RevisionRow row;
    private final Contents contents;
    /** Saving a change to a very large table needs the room that this takes. */
    private SoftReference<@Nullable InputDocument> document = new SoftReference<>(null);

    private @Nullable Calculation calculation;

    /** The calculation is empty for an unfinished draft. */
    public record Parts(String document, String template, String defaults, String calculation) {}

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
        InputDocument known = document.get();
        if (known == null) {
            known = InputJsonReader.read(contents.get(row.document));
            document = new SoftReference<>(known);
        }
        return known;
    }

    /** Empty for an unfinished draft. */
    public Optional<Calculation> calculation() {
        if (calculation == null && row.calculation != null) {
            calculation = StoredCalculation.read(contents.open(row.calculation));
        }
        return Optional.ofNullable(calculation);
    }

    public String template() {
        return row.foreignTemplate
                ? "<p>This revision was made with a plug-in that is not installed here, so its tables of results are left out. The working has every figure.</p>"
                : contents.text(row.template);
    }

    /** The defaults as they were when it was saved. */
    public Defaults defaults() {
        return contents.defaults(row.defaults);
    }

    public boolean isWorkOf(Person person) {
        return List.of(row.authors.split(" ", -1)).contains(person.id());
    }

    /** Where it is saved, in words. */
    public String record() {
        return "Assessment " + assessment.id() + ", revision " + row.number;
    }

    /** The hashes of its parts. */
    public Parts parts() {
        return new Parts(row.document, row.template, row.defaults, requireNonNullElse(row.calculation, ""));
    }

    /** The route of this revision's report, in the format with this ending. */
    public String reportPath(String ending) {
        return "/api/v1" + assessment.path() + "/report." + ending + "?revision=" + row.number;
    }

    /** The report without the agency's letterhead or number. */
    public Report report() {
        return report(new Filing(
                row.savedAt.atZone(ZoneId.systemDefault()),
                record(),
                row.status.label(),
                "",
                "",
                "",
                "",
                "",
                List.of()));
    }

    public Report report(Filing filing) {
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
                filing);
    }

    RevisionRow row() {
        return row;
    }
}
