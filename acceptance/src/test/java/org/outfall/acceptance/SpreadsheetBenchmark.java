package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Large tables and batches, in a heap of 512 MB. Each time is that of the whole command, from a cold start. */
class SpreadsheetBenchmark {
    private static Path file(String headings, int rows, BiFunction<Integer, Random, String> row) throws IOException {
        Random random = new Random(1);
        return Product.file(
                "large.csv",
                IntStream.range(0, rows)
                        .mapToObj(n -> row.apply(n, random))
                        .collect(joining("\n", headings + "\n", "\n"))
                        .getBytes(UTF_8));
    }

    private static Path sumps(int rows) throws IOException {
        return file(
                "Sump,Facility,County,Type,Area (m²),API gravity",
                rows,
                (n, random) -> String.format(
                        Locale.ROOT,
                        "S%d,F%d,%s,%s,%.1f,%.1f",
                        n,
                        n % 500,
                        List.of("Kern", "Fresno", "Ventura").get(n % 3),
                        random.nextBoolean() ? "secondary" : "tertiary",
                        random.nextDouble(10, 900),
                        random.nextDouble(10, 45)));
    }

    private static ProcessBuilder small(Object... arguments) {
        ProcessBuilder command = Product.command(arguments);
        command.environment().put("OUTFALL_JAVA_OPTS", "-Xmx512m");
        return command;
    }

    private static void time(String work, Object... arguments) throws Exception {
        Timing.of(0, 3, () -> assertThat(Product.run(small(arguments)).status()).isZero())
                .print(work);
    }

    @ParameterizedTest
    @ValueSource(ints = {10_000, 100_000})
    void onTheCommandLine(int rows) throws Exception {
        time("Load and total " + rows + " sumps", "run", "carb-sumps", "--table", "sumps=" + sumps(rows));
        Path wells = file(
                "id,production_volume,kow,location",
                rows,
                (n, random) -> String.format(
                        Locale.ROOT,
                        "W%d,%.0f,%.2f,%s",
                        n,
                        random.nextDouble(1e3, 1e6),
                        random.nextDouble(0.1, 900),
                        random.nextBoolean() ? "onshore" : "offshore"));
        time(
                "Batch of " + rows + " oil well cases, every result",
                "batch",
                "oecd-oilwell",
                wells,
                "--output",
                wells.resolveSibling("out.csv"));
    }

    @Test
    void onThePage() throws Exception {
        Path data = Product.scratch();
        Path file = sumps(100_000);
        try (Server server = new Server(data, small("serve", "--port", 0, "--data", data));
                Chromium user = new Chromium(server, true)) {
            user.page.setDefaultTimeout(120_000);
            user.page.navigate("/methods/carb-sumps/new");
            user.page.getByText("Load from a spreadsheet").first().click();
            BiConsumer<String, Runnable> step = (work, action) -> {
                long start = System.nanoTime();
                action.run();
                Timing.of(new double[] {(System.nanoTime() - start) / 1e6}).print("Page with 100000 sumps: " + work);
            };
            step.accept("preview", () -> {
                user.field("File for Sumps").setInputFiles(file);
                user.page.waitForSelector("#read");
            });
            step.accept("take the rows, with totals", () -> {
                user.press("Use 100,000 rows");
                user.page.waitForSelector("#summary .large");
            });
            step.accept("next 50 rows", () -> {
                user.press("Next");
                user.page.waitForSelector("[name='in.sumps.51.area']");
            });
            step.accept("save and reopen", () -> {
                user.press("Save");
                user.page.waitForSelector("text=Saved as revision 1");
            });
            step.accept("change a cell, save and reopen", () -> {
                user.page.fill("[name='in.sumps.1.area']", "77");
                user.press("Save");
                user.page.waitForSelector("text=Saved as revision 2");
            });
        }
    }
}
