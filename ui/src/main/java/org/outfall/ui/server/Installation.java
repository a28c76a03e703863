package org.outfall.ui.server;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.outfall.core.plugin.Catalog;
import org.outfall.ui.access.Mode;
import org.outfall.ui.store.Database;

/** Hands what is settled before Quarkus starts to the beans that need it. */
final class Installation {
    private record Settled(Catalog catalog, Database database, Mode mode) {}

    private static @Nullable Settled settled;

    static void hold(Catalog catalog, Database database, Mode mode) {
        settled = new Settled(catalog, database, mode);
    }

    @jakarta.enterprise.inject.Produces
    @Singleton
    Catalog catalog() {
        return requireNonNull(settled).catalog;
    }

    @jakarta.enterprise.inject.Produces
    @Singleton
    Database database() {
        return requireNonNull(settled).database;
    }

    @jakarta.enterprise.inject.Produces
    @Singleton
    Mode mode() {
        return requireNonNull(settled).mode;
    }
}
