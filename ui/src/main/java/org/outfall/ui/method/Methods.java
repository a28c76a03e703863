package org.outfall.ui.method;

import jakarta.inject.Singleton;
import java.util.List;
import org.outfall.core.input.InputDocument;
import org.outfall.core.plugin.Catalog;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Case;
import org.outfall.ui.assessment.SavedLinks;
import org.outfall.ui.web.Failure;

/** The way from a request to a method, and from a document to a case. */
@Singleton
public final class Methods {
    private final Catalog catalog;

    private final SavedLinks links;

    Methods(Catalog catalog, SavedLinks links) {
        this.links = links;
        this.catalog = catalog;
    }

    public List<InstalledMethod> all() {
        return catalog.methods();
    }

    public boolean has(String id) {
        return catalog.find(id).isPresent();
    }

    public InstalledMethod get(String id) {
        return catalog.find(id).orElseThrow(() -> Failure.notFound(catalog.whyNot(id)));
    }

    public Case prepare(InputDocument document) {
        InstalledMethod method = catalog.methodOf(document);
        return new Case(method, links.resolve(document, method));
    }
}
