package org.outfall.ui.server;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.outfall.core.plugin.Catalog;

/** Hands the plug-ins, which are loaded before Quarkus starts, to the beans that need them. */
final class Installation {
    private static @Nullable Catalog catalog;

    static void load(@Nullable Path plugins) throws IOException {
        catalog = Catalog.installed(plugins);
        catalog.skipped().forEach(skipped -> System.err.println(skipped.describe()));
    }

    @jakarta.enterprise.inject.Produces
    @Singleton
    Catalog catalog() {
        return requireNonNull(catalog);
    }
}
