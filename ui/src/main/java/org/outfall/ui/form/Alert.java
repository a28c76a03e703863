package org.outfall.ui.form;

import java.util.Comparator;
import java.util.List;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.core.input.Merge;
import org.outfall.core.input.Place;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.ui.assessment.Saved;

/** Why a save did not happen, and what the user should look at before saving again. */
public record Alert(String message, List<String> details) {
    private static final int MOST_DETAILS = 50;

    static Alert of(Merge merge, Saved latest, InstalledMethod method) {
        return new Alert(
                "Not saved yet: revision " + latest.revision().number()
                        + " was saved while you were editing. The form now"
                        + " holds its changes and yours. Check them, and save again.",
                merge.theirs().stream()
                        .sorted(Comparator.comparing(change -> !change.contested()))
                        .limit(MOST_DETAILS)
                        .map(change -> place(change.field(), method) + ": the other save has "
                                + (change.text().isEmpty() ? "a blank" : Wording.quoted(change.text()))
                                + (change.contested() ? ". You changed this too, and the form has yours." : "."))
                        .toList());
    }

    private static String place(String field, InstalledMethod method) {
        List<String> parts = List.of(field.split("\\.", -1));
        if (parts.size() == 2) {
            return "Reason for " + place(parts.get(1), method);
        }
        Parameter<?> parameter = method.parameter(parts.get(0)).orElse(null);
        if (parameter instanceof TableParameter table && parts.size() == 3) {
            String column = table.columns().stream()
                    .filter(each -> each.id().equals(parts.get(2)))
                    .map(Parameter::label)
                    .findFirst()
                    .orElse(parts.get(2));
            return new Place(table, Integer.parseInt(parts.get(1))).words(column);
        }
        return parameter == null ? Character.toUpperCase(field.charAt(0)) + field.substring(1) : parameter.label();
    }
}
