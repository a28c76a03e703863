package org.outfall.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Case;

/** A version of the plug-in's defaults, or a file that was exported from a server. */
final class DefaultsOption {
    @picocli.CommandLine.Option(
            names = "--defaults",
            paramLabel = "VERSION|FILE",
            description = "A version of the method's defaults, or an exported file of them.")
    private @Nullable String given;

    /** The defaults that the option gives, or else those of the plug-in with this name. */
    Optional<Defaults> find(InstalledMethod method, String named) {
        if (given == null) {
            return method.defaults(named);
        }
        return given.toLowerCase(Locale.ROOT).endsWith(".json")
                        || (method.defaults(given).isEmpty() && new File(given).isFile())
                ? Optional.of(method.defaultsIn(Source.bytes("--defaults", given)))
                : method.defaults(given);
    }

    Defaults require(InstalledMethod method) {
        return find(method, "")
                .orElseThrow(() -> InputRefusedException.at(
                        "defaults",
                        "defaults",
                        Wording.unknown(
                                "defaults version",
                                String.valueOf(given),
                                method.method().defaultsVersions())));
    }

    Case prepare(InstalledMethod method, InputDocument document) {
        return find(method, document.defaults())
                .map(defaults -> new Case(method, document, defaults))
                .orElseGet(
                        () -> new Case(method, document.withDefaults(requireNonNullElse(given, document.defaults()))));
    }
}
