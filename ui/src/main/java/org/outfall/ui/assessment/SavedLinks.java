package org.outfall.ui.assessment;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outfall.api.NumberParameter;
import org.outfall.api.Parameter;
import org.outfall.api.SavedResult;
import org.outfall.api.TableParameter;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.input.Entry;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Place;
import org.outfall.core.input.Problem;
import org.outfall.core.input.SavedLink;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.ui.web.Failure;

/** Lets one assessment take a number from another, pinned to its revision. */
@Singleton
public final class SavedLinks {
    private static final int MOST_OFFERED = 100;

    private final Assessments assessments;
    private final Search search;

    SavedLinks(Assessments assessments, Search search) {
        this.assessments = assessments;
        this.search = search;
    }

    /** Those of the most recent assessments that have the result. */
    public List<SavedLink> candidates(SavedResult wanted) {
        return search.find(Search.Terms.ofMethod(wanted.method(), 1, MOST_OFFERED)).items().stream()
                .flatMap(assessment -> link(assessments.latest(assessment.id()), wanted).stream())
                .toList();
    }

    /** Replaces each assessment that the document names by its number as it was saved. One that cannot be is a fault. */
    public InputDocument resolve(InputDocument document, InstalledMethod method) {
        List<Problem> faults = new ArrayList<>();
        InputDocument resolved = document;
        for (Parameter<?> parameter : method.parameters()) {
            String id = parameter.id();
            if (isLinked(parameter) && !document.typed(id).isBlank()) {
                resolved = resolved.withInput(
                        id, new Entry.Typed(resolve(document.typed(id), parameter, Place.TOP, faults)));
            } else if (parameter instanceof TableParameter table
                    && table.columns().stream().anyMatch(SavedLinks::isLinked)
                    && !document.rows(id).isEmpty()) {
                resolved = resolved.withInput(id, resolve(document.rows(id), table, faults));
            }
        }
        for (Problem fault : faults) {
            resolved = resolved.withFault(fault);
        }
        return resolved;
    }

    /** A sentence for each assessment that the document takes a number from, and that has been saved again since. */
    public List<String> outdated(InputDocument document, InstalledMethod method) {
        return method.parameters().stream()
                .flatMap(parameter -> parameter instanceof TableParameter table
                        ? table.columns().stream()
                                .filter(SavedLinks::isLinked)
                                .flatMap(column -> document.rows(table.id()).stream()
                                        .map(row -> row.getOrDefault(column.id(), "")))
                        : Stream.of(isLinked(parameter) ? document.typed(parameter.id()) : ""))
                .flatMap(typed -> SavedLink.parse(typed).stream())
                .distinct()
                .flatMap(link -> assessments.history(link.assessment()).stream()
                        .limit(1)
                        .filter(latest -> latest.number() > link.revision())
                        .map(latest -> "This takes revision " + link.revision() + " of “" + link.title()
                                + "”, which now has revision " + latest.number() + ". Choose that one to use it."))
                .toList();
    }

    private static boolean isLinked(Parameter<?> parameter) {
        return parameter instanceof NumberParameter number
                && number.savedResult().isPresent();
    }

    private Entry.Rows resolve(List<Map<String, String>> rows, TableParameter table, List<Problem> faults) {
        List<Map<String, String>> resolved = new ArrayList<>();
        for (Map<String, String> typed : rows) {
            Map<String, String> row = new LinkedHashMap<>(typed);
            Place place = new Place(table, resolved.size() + 1);
            table.columns().stream()
                    .filter(SavedLinks::isLinked)
                    .forEach(column -> row.computeIfPresent(
                            column.id(), (id, text) -> text.isBlank() ? text : resolve(text, column, place, faults)));
            resolved.add(row);
        }
        return new Entry.Rows(resolved);
    }

    private String resolve(String typed, Parameter<?> parameter, Place place, List<Problem> faults) {
        SavedResult wanted = ((NumberParameter) parameter).savedResult().orElseThrow();
        try {
            Saved saved = assessments.named(
                    SavedLink.parse(typed).map(SavedLink::name).orElse(typed.strip()));
            Optional<SavedLink> link = link(saved, wanted);
            if (link.isPresent()) {
                return link.get().text();
            }
            faults.add(place.problem(
                    parameter,
                    Wording.quoted(saved.revision().title()) + " is not an assessment of " + wanted.method()
                            + " with the result "
                            + Wording.list(Stream.concat(Stream.of(wanted.result()), wanted.alongside().stream())
                                    .toList())
                            + ". Choose another."));
        } catch (Failure.Refused | InputRefusedException e) {
            faults.add(place.problem(parameter, String.valueOf(e.getMessage())));
        }
        return typed;
    }

    private static Optional<SavedLink> link(Saved saved, SavedResult wanted) {
        return saved.calculation()
                .filter(calculation -> calculation.provenance().method().equals(wanted.method()))
                .map(Steps::new)
                .filter(steps -> wanted.alongside().stream()
                        .allMatch(id -> steps.find(id).isPresent()))
                .flatMap(steps -> steps.find(wanted.result()).map(Step::number))
                .map(number -> new SavedLink(
                        number.toString(),
                        saved.assessment().id(),
                        saved.revision().number(),
                        saved.revision().title()));
    }
}
