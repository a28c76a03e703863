package org.outfall.ui.server;

/** Quarkus expands {@code ${name}} in its settings, which a folder's name must not set off. */
final class ConfigText {
    private ConfigText() {}

    static String literal(String text) {
        return text.replace("${", "\\${");
    }
}
