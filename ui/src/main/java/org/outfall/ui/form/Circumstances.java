package org.outfall.ui.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.run.Case;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.assessment.SavedLinks;
import org.outfall.ui.defaults.Library;
import org.outfall.ui.defaults.Version;
import org.outfall.ui.review.Reviews;

/** What the whole page says around a form. It is looked up only when asked for, which a live answer never does. */
public record Circumstances(Case prepared, @Nullable Saved base, Library library, Reviews reviews, SavedLinks links) {
    /** Something to know before editing, and perhaps a page that deals with it. */
    public record Notice(String text, String link, String linkText) {}

    /** The versions of the defaults to choose from, with the one that the case is on. */
    public List<Control.Item> versions() {
        String chosen = prepared.document().defaults();
        List<Control.Item> items = library.of(prepared.method()).published().stream()
                .filter(version -> version.isOpen() || version.name().equals(chosen))
                .map(version -> new Control.Item(
                        version.name(),
                        version.name() + ": " + version.title() + (version.isRetired() ? " (retired)" : ""),
                        version.name().equals(chosen)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (items.stream().noneMatch(Control.Item::selected)) {
            items.add(new Control.Item(chosen, chosen, true));
        }
        return items;
    }

    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (base != null) {
            ofReview(base).ifPresent(text -> notices.add(new Notice(text, "", "")));
            if (base.assessment().archived()) {
                notices.add(new Notice("This assessment is archived.", "", ""));
            }
            if (base.revision().complete()) {
                notices.addAll(ofVersions(base));
                if (base.calculation()
                        .map(Calculation::analyses)
                        .filter(found -> !found.notRun().isEmpty())
                        .isPresent()) {
                    notices.add(new Notice(
                            "An analysis that is saved with this assessment no longer fits its inputs.",
                            base.assessment().path() + "/analysis",
                            "Correct it, or leave it out"));
                }
            }
        }
        links.outdated(prepared.document(), prepared.method()).forEach(text -> notices.add(new Notice(text, "", "")));
        return notices;
    }

    private Optional<String> ofReview(Saved saved) {
        return switch (saved.revision().status()) {
            case SUBMITTED -> Optional.of("This is with the reviewers. Saving a change takes it back as a draft.");
            case ISSUED ->
                Optional.of("This was issued as report " + saved.assessment().reportNumber()
                        + ", which never changes. Saving a change starts a new draft.");
            case RETURNED ->
                reviews.of(saved.assessment().id()).stream()
                        .reduce((earlier, later) -> later)
                        .map(event -> event.by() + " returned this: " + event.comment());
            case DRAFT, SUPERSEDED -> Optional.empty();
        };
    }

    private List<Notice> ofVersions(Saved saved) {
        List<Notice> notices = new ArrayList<>();
        String path = saved.assessment().path() + "/recalculate";
        if (!saved.revision().pluginVersion().equals(prepared.method().version())) {
            notices.add(new Notice(
                    "These results are from version " + saved.revision().pluginVersion()
                            + " of the plug-in. Any change to the inputs is calculated with "
                            + prepared.method().version() + ".",
                    path,
                    "First see what that changes"));
        }
        Library.Shelf shelf = library.of(prepared.method());
        String starting = shelf.starting().name();
        String own = saved.revision().defaultsVersion();
        boolean retired = shelf.find(own).filter(Version::isRetired).isPresent();
        if (!starting.equals(own) && (retired || shelf.choices().contains(starting))) {
            notices.add(new Notice(
                    "This stays on the " + (retired ? "retired " : "") + "defaults " + own
                            + ". New assessments start from " + starting + ".",
                    path + "?defaults=" + URLEncoder.encode(starting, UTF_8),
                    "See what moving it would change"));
        }
        return notices;
    }
}
