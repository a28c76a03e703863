package org.outfall.ui.form;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.core.analysis.MovedRows;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.input.Blanks;
import org.outfall.core.input.Entry;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.Merge;
import org.outfall.core.input.TitleBlock;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Attempt;
import org.outfall.core.run.Case;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.assessment.SavedLinks;
import org.outfall.ui.defaults.Library;
import org.outfall.ui.method.Methods;
import org.outfall.ui.results.ResultsView;
import org.outfall.ui.review.Reviews;
import org.outfall.ui.web.Posted;

/** Makes the form of a document, and reads a form that comes back. */
@Singleton
final class Forms {
    private final Methods methods;
    private final TablePages tables;

    private final SavedLinks links;

    private final Library library;
    private final Reviews reviews;

    Forms(Methods methods, TablePages tables, SavedLinks links, Library library, Reviews reviews) {
        this.library = library;
        this.reviews = reviews;
        this.links = links;
        this.methods = methods;
        this.tables = tables;
    }

    FormView open(InputDocument document, @Nullable Saved base) {
        return open(document, base, Command.OPEN);
    }

    FormView open(InputDocument document, @Nullable Saved base, String command) {
        Map<String, TablePage> pages = new HashMap<>();
        for (Parameter<?> parameter : methods.get(document.method()).parameters()) {
            if (parameter instanceof TableParameter table) {
                pages.put(table.id(), tables.first(table, document.rows(table.id())));
            }
        }
        return view(document, pages, base, Command.of(command), "");
    }

    /** The form again, on top of a revision that was saved meanwhile, with both sets of changes in it. */
    FormView merge(FormView ours, Saved base, Saved latest) {
        Case prepared = ours.attempt().prepared();
        Merge merge = Merge.of(base.document(), prepared.document(), latest.document());
        return open(merge.document(), latest).with(Alert.of(merge, latest, prepared.method()));
    }

    FormView read(InstalledMethod method, Posted posted, @Nullable Saved base) {
        String why = posted.text("why");
        Command command = Command.of(why.isEmpty() ? posted.text("command") : Command.WHY);
        Map<String, Entry> inputs = new LinkedHashMap<>();
        Map<String, String> reasons = new LinkedHashMap<>();
        Map<String, TablePage> pages = new HashMap<>();
        for (Parameter<?> parameter : method.parameters()) {
            String id = parameter.id();
            if (parameter instanceof TableParameter table) {
                TablePage page = tables.read(table, posted, command);
                pages.put(id, page);
                inputs.put(id, new Entry.Rows(page.rows()));
            } else {
                inputs.put(id, new Entry.Typed(posted.text("in." + id)));
            }
            reasons.put(id, posted.text("reason." + id));
        }
        TitleBlock block = new TitleBlock(
                posted.text("title"), posted.text("reference"), posted.text("preparer"), posted.text("agency"));
        InputDocument document = Blanks.removedFrom(
                new InputDocument(method.id(), block, posted.text("defaults"), inputs, reasons, List.of()));
        return view(base == null ? document : MovedRows.follow(base.document(), document), pages, base, command, why);
    }

    /** A case that is as it was saved shows the calculation that was saved, whatever the plug-in would say today. */
    private FormView view(
            InputDocument typed, Map<String, TablePage> pages, @Nullable Saved base, Command command, String why) {
        Case prepared = methods.prepare(Blanks.removedFrom(typed), base);
        Optional<Saved> same =
                Optional.ofNullable(base).filter(saved -> saved.document().hasSameCaseAs(prepared.document()));
        // Turning or adding to a large table does not wait for its totals.
        boolean waits = !FormView.isLive(pages) && !command.table().isEmpty();
        Attempt attempt = waits
                ? new Attempt(prepared, null, prepared.problems())
                : same.flatMap(Saved::calculation)
                        .map(calculation -> Attempt.of(prepared, calculation))
                        .orElseGet(() -> Attempt.of(prepared));
        String template = same.map(Saved::template).orElse(prepared.method().template());
        Calculation calculation = attempt.calculation();
        return new FormView(
                attempt,
                calculation == null ? null : new ResultsView(calculation, template),
                pages,
                new Candidates(links),
                new Circumstances(prepared, base, library, reviews, links),
                base,
                command,
                why,
                null);
    }
}
