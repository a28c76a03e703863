package org.outfall.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The examples of the built-in plug-ins. */
final class Examples {
    /** One for each method, since each has a report template of its own. */
    private static final Set<String> SAMPLE = Set.of(
            "district-survey.json",
            "offshore-demulsifier.json",
            "powdered-product.json",
            "open-surface.json",
            "corrosion-inhibitor.json",
            "corrosion-options.json",
            "screening.json");

    private Examples() {}

    static List<Path> all() throws IOException {
        try (Stream<Path> files = Files.find(
                Product.ROOT,
                9,
                (file, attributes) -> file.toString().matches(".*/plugin-[^/]+/src/main/.*/examples/.*json"))) {
            return files.sorted().toList();
        }
    }

    /** All, but only two of those that differ in nothing but a chemical's properties. */
    static List<Path> distinct() throws IOException {
        return all().stream()
                .filter(file -> !file.toString().matches(".*/fragrance/examples/(?!powdered|coumarin).*"))
                .toList();
    }

    /** Those that get the slowest checks. */
    static List<Path> sample() throws IOException {
        return all().stream()
                .filter(file ->
                        Product.THOROUGH || SAMPLE.contains(file.getFileName().toString()))
                .toList();
    }
}
