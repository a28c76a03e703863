package org.outfall.ui.method;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outfall.core.compare.Impact;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.input.InputDocument;
import org.outfall.core.plugin.Catalog;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.plugin.Plugin;
import org.outfall.core.run.Attempt;
import org.outfall.core.run.Case;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.assessment.SavedLinks;
import org.outfall.ui.defaults.Library;
import org.outfall.ui.defaults.Version;
import org.outfall.ui.web.Failure;

/** The way from a request to a method, and from a document to a case. */
@Singleton
public final class Methods {
    private final Catalog catalog;

    private final SavedLinks links;

    private final Library library;

    Methods(Catalog catalog, SavedLinks links, Library library) {
        this.library = library;
        this.links = links;
        this.catalog = catalog;
    }

    public List<InstalledMethod> all() {
        return catalog.methods();
    }

    /** Those that were skipped come first. */
    public List<Plugin> plugins() {
        return catalog.plugins().stream()
                .sorted(Comparator.comparing(plugin -> !plugin.isSkipped()))
                .toList();
    }

    public boolean has(String id) {
        return catalog.find(id).isPresent();
    }

    public InstalledMethod get(String id) {
        return catalog.find(id).orElseThrow(() -> Failure.notFound(catalog.whyNot(id)));
    }

    public Case prepare(InputDocument document) {
        return prepare(document, null);
    }

    /** An edit of a revision stays on that revision's defaults, unless it names others. */
    public Case prepare(InputDocument document, @Nullable Saved base) {
        InstalledMethod method = catalog.methodOf(document);
        InputDocument resolved = links.resolve(document, method);
        String name = document.defaults();
        if (base != null
                && base.assessment().method().equals(method.id())
                && (name.isEmpty() || name.equals(base.revision().defaultsVersion()))) {
            return new Case(method, resolved, defaultsOf(base, method));
        }
        Library.Shelf shelf = library.of(method);
        Optional<Version> named = shelf.find(name).filter(version -> !version.isDraft());
        return new Case(
                method,
                name.isEmpty() || named.isPresent()
                        ? resolved
                        : Case.withUnknownDefaults(
                                resolved,
                                shelf.published().stream().map(Version::name).toList()),
                library.values(method, named.orElseGet(shelf::starting)));
    }

    /** The case of a complete revision, if its plug-in is installed and still gives exactly its calculation. */
    public Optional<Case> repeating(Saved saved) {
        return catalog.find(saved.assessment().method())
                .map(method -> new Case(method, saved.document(), defaultsOf(saved, method)))
                .filter(prepared -> Optional.ofNullable(Attempt.of(prepared).calculation())
                        .filter(today -> Impact.isNone(saved.calculation().orElseThrow(), today))
                        .isPresent());
    }

    /** The copy that was saved with it, and beneath that whatever values a later plug-in has added. */
    private static Defaults defaultsOf(Saved saved, InstalledMethod method) {
        Defaults kept = saved.defaults();
        return saved.revision().pluginVersion().equals(method.version()) ? kept : method.completed(kept);
    }
}
