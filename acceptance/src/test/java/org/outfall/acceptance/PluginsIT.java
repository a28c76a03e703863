package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsIT {
    private static Server serve(Path data, Path plugins) {
        ProcessBuilder command = Product.command("serve", "--port", 0, "--data", data, "--plugins", plugins);
        command.environment().merge("OUTFALL_JAVA_OPTS", " -Doutfall.timeLimit=4", String::concat);
        return new Server(data, command);
    }

    private static String document(String method, int x) {
        return "{\"method\": \"%s\", \"inputs\": {\"x\": %d}}".formatted(method, x);
    }

    @Test
    void eachKindOfBrokenJarIsSkippedAndNamedAndTheRestStart() throws Exception {
        Path folder = Product.scratch();
        Files.writeString(folder.resolve("corrupt.jar"), "PK, and no more");
        new Jars("unlisted")
                .with("META-INF/services/org.outfall.api.Method", "")
                .into(folder, "unlisted.jar");
        new Jars("api")
                .with("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nOutfall-Api: 99.0.0\n")
                .into(folder, "api.jar");
        Jars linked = new Jars("linked");
        linked.entries.compute(
                "probe/Probe.class",
                (name, bytes) -> new String(bytes, StandardCharsets.ISO_8859_1)
                        .replace("required", "imagined")
                        .getBytes(StandardCharsets.ISO_8859_1));
        linked.into(folder, "linked.jar");
        Jars java = new Jars("java");
        java.entries.get("probe/Probe.class")[7] = 44 + 80;
        java.into(folder, "java.jar");
        new Jars("charm").into(folder, "repeat.jar");
        new Jars("throws", "/* loading */", "throw new IllegalStateException(\"no licence key\");")
                .into(folder, "throws.jar");
        new Jars("hangs", "/* loading */", "while (System.nanoTime() != 1) {}").into(folder, "hangs.jar");
        new Jars(
                        "nosy",
                        "/* loading */",
                        "try { Class.forName(\"com.fasterxml.jackson.databind.JsonNode\"); } catch (Exception e) { throw new IllegalStateException(\"it sees no Jackson\"); }")
                .into(folder, "nosy.jar");
        Path sound = new Jars("bundled").withItsOwnApi().into(folder, "bundled.jar");
        new Jars(
                        "faulty",
                        "/* calculating */",
                        "if (sheet.value(X).is(1)) throw new Error(\"out of ink\"); while (sheet.value(X).is(2)) { while (System.nanoTime() != 1) {} }")
                .into(folder, "faulty.jar");

        try (Server server = serve(Product.scratch(), folder);
                Chromium user = new Chromium(server, true)) {
            assertThat(Files.readString(server.log))
                    .contains(
                            "Skipped corrupt.jar: it cannot be read as a jar",
                            "Skipped unlisted.jar: it lists no method",
                            "Skipped api.jar: it needs version 99.0.0 of the API",
                            "Skipped linked.jar: it needs a newer API",
                            "Skipped java.jar: it needs Java 80",
                            "Skipped repeat.jar: the method charm is already installed, by plugin-charm.jar",
                            "Skipped throws.jar: no licence key",
                            "Skipped hangs.jar: it ran for longer than 4 seconds",
                            "Skipped nosy.jar: it sees no Jackson");
            user.page.navigate("/plugins");
            user.shows("main", "no licence key");
            user.shows("main", Pdf.sha256(Files.readAllBytes(sound)));
            user.isAccessible();

            assertThat(server.post("/calculations", document("faulty", 1), 500).getString("detail"))
                    .contains("plug-in of faulty", "out of ink");
            assertThat(server.post("/calculations", document("faulty", 2), 500).getString("detail"))
                    .contains("plug-in of faulty", "longer than 4 seconds");
            assertThat(Form.at(server, "/methods/faulty/new")
                            .type("in.x", "1")
                            .press("save")
                            .text("main"))
                    .contains("Saved as revision 1", "out of ink");
            for (String method : List.of("faulty", "bundled")) {
                assertThat(server.post("/calculations", document(method, 4), 200)
                                .getInt("results.y.value"))
                        .isEqualTo(8);
            }
        }
    }

    @Test
    void aSavedAssessmentOutlivesItsPluginAndIsRecalculatedOnlyWhenAsked() throws Exception {
        Path data = Product.scratch();
        Path folder = Product.scratch();
        Path jar = new Jars("probe").into(folder, "probe.jar");
        String id;
        byte[] issued;
        try (Server server = serve(data, folder)) {
            id = server.save(document("probe", 5));
            server.post("/assessments/" + id + "/issue", "", 200);
            issued = server.pdf(id, 1);
        }
        Files.delete(jar);
        try (Server server = serve(data, folder)) {
            assertThat(Jsoup.parse(server.request()
                                    .redirects()
                                    .follow(true)
                                    .get("/assessments/" + id)
                                    .asString())
                            .text())
                    .contains("is not installed", "Y is 10.0");
            assertThat(server.pdf(id, 1)).isEqualTo(issued);
            assertThat(Calc.cells(Calc.read(server.get("/api/v1/assessments/" + id + "/report.xlsx")
                                    .asByteArray()))
                            .get("y")
                            .getFormula())
                    .startsWith("2*");
        }
        new Jars("probe", "2 * x", "3 * x")
                .with("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nImplementation-Version: 2.0\n")
                .into(folder, "probe.jar");
        try (Server server = serve(data, folder);
                Chromium user = new Chromium(server, true)) {
            String copy =
                    server.post("/assessments/" + id + "/duplicate", "", 201).getString("id");
            assertThat(server.post("/assessments/" + copy + "/issue", "", 422).getString("detail"))
                    .contains("Recalculate");
            user.page.navigate("/assessments/" + id);
            user.shows("#summary", "10.0");
            user.follow("First see what that changes");
            user.shows("main", "from 10.0 to 15.0 m (+50%)");
            assertThat(server.assessment(id).getInt("revision")).isEqualTo(1);
            user.press("Save B as a new revision");
            user.shows("#summary", "15.0");
            assertThat(server.pdf(id, 1)).isEqualTo(issued);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 * x              | 4 * x                                          | y is 12.0, and 6 is expected
            2 * x              | 2 * x * x / 3                                  | differ by length
            2 * x              | 2 * x * x / x                                  | no finite answer
            BOOK.at("Eq. 1")   | new Citation("Hearsay")                        | starts with none of the method
            "y", "Y"           | "z", "Y"                                       | has no step y
            /* calculating */  | if (sheet.value(X).isAbove(50)) throw new Error(); | The plug-in of probe
            """)
    void checkFindsEachKindOfFault(String sound, String spoilt, String fault) throws IOException {
        Product.Ended ended =
                Product.run("check", new Jars("probe", sound, spoilt).into(Product.scratch(), "probe.jar"));
        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.out()).contains("FAIL", fault);
    }
}
