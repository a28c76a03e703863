package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Builds small plug-ins, each sound unless a test spoils it. */
final class Jars {
    private static final Path API = Product.HOME.resolve("cli/lib/platform-api-" + Product.VERSION + ".jar");
    private static final String SOURCE = """
            package probe;
            import java.util.List;
            import org.outfall.api.*;
            public class Probe implements Method {
                static final Reference BOOK = new Reference("Book", "A book.");
                static final NumberParameter X = NumberParameter.of("x", "X", "x", Unit.of("m")).required();
                static final Equation Y = Quantity.of("y", "Y", "y", Unit.of("m")).is("2 * x", BOOK.at("Eq. 1"));
                public Probe() { /* loading */ }
                public String id() { return "ID"; }
                public String title() { return "Probe"; }
                public String question() { return "What is twice x?"; }
                public List<String> scope() { return List.of(); }
                public List<Reference> references() { return List.of(BOOK); }
                public List<ParameterGroup> parameters() { return List.of(ParameterGroup.inputs("In", X)); }
                public List<Equation> equations() { return List.of(Y); }
                public List<String> defaultsVersions() { return List.of("1"); }
                public List<String> examples() { return List.of("one"); }
                public void calculate(Worksheet sheet) {
                    /* calculating */
                    Value y = sheet.compute(Y, sheet.value(X));
                    sheet.headline("Y", y);
                    sheet.conclude("It is {}.", y);
                }
            }""";

    final Map<String, byte[]> entries = new TreeMap<>();

    /** @param changes pieces of the source and what takes their place, in turn */
    Jars(String id, String... changes) throws IOException {
        String source = SOURCE.replace("ID", id);
        for (int i = 0; i < changes.length; i += 2) {
            source = source.replace(changes[i], changes[i + 1]);
        }
        Path file = Product.file("Probe.java", source.getBytes(UTF_8));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "--release", "17", "-cp", API.toString(), file.toString()))
                .isZero();
        entries.put("probe/Probe.class", Files.readAllBytes(file.resolveSibling("Probe.class")));
        with("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nImplementation-Version: 1.0\n");
        with("META-INF/services/org.outfall.api.Method", "probe.Probe");
        with("probe/defaults/1.json", "{\"title\": \"None\"}");
        with(
                "probe/examples/one.json",
                "{\"method\": \"" + id + "\", \"inputs\": {\"x\": 3}, \"expected\": {\"y\": {\"value\": 6}}}");
        with("probe/report.html", "<p>Y is {r.figure('y')}</p>");
    }

    Jars with(String name, String text) {
        entries.put(name, text.getBytes(UTF_8));
        return this;
    }

    Jars withItsOwnApi() throws IOException {
        try (ZipFile api = new ZipFile(API.toFile())) {
            for (ZipEntry entry : Collections.list(api.entries())) {
                if (entry.getName().endsWith(".class")) {
                    entries.put(entry.getName(), api.getInputStream(entry).readAllBytes());
                }
            }
        }
        return this;
    }

    Path into(Path folder, String name) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return folder.resolve(name);
    }
}
