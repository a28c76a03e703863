package org.outfall.core.run;

import static java.util.Objects.requireNonNullElse;

/** The platform itself, as reports name it. */
public final class Host {
    private Host() {}

    public static String version() {
        return requireNonNullElse(Host.class.getPackage().getImplementationVersion(), "unversioned");
    }
}
