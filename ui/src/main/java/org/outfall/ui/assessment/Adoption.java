package org.outfall.ui.assessment;

import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.input.InputDocument;
import org.outfall.core.plugin.Catalog;
import org.outfall.ui.access.Visitor;
import org.outfall.ui.store.Contents;
import org.outfall.ui.web.Texts;

/** Stores revisions that were made elsewhere, with their own times and names. */
@Singleton
public final class Adoption {
    private final Contents contents;
    private final Catalog catalog;
    private final Visitor visitor;

    /** One revision, already read and found sound. */
    public record Arrival(
            Revision revision,
            InputDocument document,
            String template,
            Defaults defaults,
            @Nullable Calculation calculation) {}

    Adoption(Contents contents, Catalog catalog, Visitor visitor) {
        this.contents = contents;
        this.catalog = catalog;
        this.visitor = visitor;
    }

    /** Within a write, makes the assessment and gives its id: the one that it had, unless that is taken. */
    public String adopt(Assessment original, Iterable<Arrival> arrivals) {
        AssessmentRow assessment = AssessmentRow.fresh(original.method(), original.methodTitle());
        if (original.id().matches("[0-9a-z]{12}") && AssessmentRow.count("id", original.id()) == 0) {
            assessment.id = original.id();
        }
        assessment.archived = original.archived();
        // Lists must not show it as a report that was issued here.
        assessment.reportNumber =
                Texts.stored(original.reportNumber().replaceFirst("(?<=.)( \\(imported\\))?$", " (imported)"), 100);
        for (Arrival arrival : arrivals) {
            RevisionRow row = RevisionRow.of(
                    contents,
                    arrival.revision.pluginVersion(),
                    arrival.template,
                    arrival.defaults,
                    arrival.calculation);
            row.savedAt = arrival.revision.savedAt();
            row.savedBy = Texts.listed(arrival.revision.savedBy());
            row.status = arrival.revision.status();
            row.authors = visitor.person().id();
            row.foreignTemplate = catalog.methods().stream()
                            .noneMatch(method -> method.template().equals(arrival.template))
                    && RevisionRow.count("template = ?1 and foreignTemplate = false", row.template) == 0;
            row.appendTo(assessment, arrival.document, contents);
        }
        return assessment.id;
    }
}
