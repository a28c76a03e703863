package org.outfall.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.outfall.core.plugin.Catalog;
import picocli.CommandLine.Option;

/** The option that every command shares. */
final class PluginsOption {
    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of further plug-in jars.")
    private @Nullable Path folder;

    Catalog catalog() throws IOException {
        return Catalog.installed(folder, true);
    }
}
