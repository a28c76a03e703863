package org.outfall.ui.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outfall.api.SavedResult;
import org.outfall.core.input.SavedLink;
import org.outfall.ui.assessment.SavedLinks;

/** The saved assessments that a form's lists offer, looked up at most once for the form. */
final class Candidates {
    private final SavedLinks links;
    private final Map<SavedResult, List<SavedLink>> found = new HashMap<>();

    Candidates(SavedLinks links) {
        this.links = links;
    }

    /** What is chosen stays on offer, at its own revision, beside any later one. */
    List<Control.Item> items(SavedResult wanted, String typed) {
        Optional<SavedLink> chosen = SavedLink.parse(typed);
        List<Control.Item> items = new ArrayList<>(List.of(new Control.Item("", "None", false)));
        if (!typed.isBlank()) {
            items.add(new Control.Item(typed, chosen.map(Candidates::label).orElse(typed), true));
        }
        found.computeIfAbsent(wanted, links::candidates).stream()
                .filter(link -> !chosen.map(SavedLink::name).equals(Optional.of(link.name())))
                .forEach(link -> items.add(new Control.Item(link.name(), label(link), false)));
        return items;
    }

    private static String label(SavedLink link) {
        return link.title() + ", revision " + link.revision();
    }
}
