package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Times the server over HTTP. It holds no time to a limit; docs/performance.md has the figures. */
class ServerBenchmark {
    private static final int USERS = 50;
    private static final int SAVED = 100_000;

    @Test
    void start() throws Exception {
        Path data = Product.scratch();
        double[] times = new double[6];
        for (int i = 0; i < times.length; i++) {
            long start = System.nanoTime();
            try (Server server = new Server(data)) {
                Http.get(server, "/");
                times[i] = (System.nanoTime() - start) / 1e6;
            }
        }
        Timing.print("First start, to the home page", times[0], "ms");
        Timing.of(Arrays.copyOfRange(times, 1, times.length)).print("Later starts, to the home page");
    }

    @Test
    void aCalculationAndAPdfOfTheFirstExampleOfEachMethod() throws Exception {
        try (Server server = new Server(Product.scratch())) {
            Set<String> seen = new HashSet<>();
            for (Path example : Examples.distinct()) {
                String document = Files.readString(example);
                String method =
                        new ObjectMapper().readTree(document).path("method").asText();
                if (seen.add(method)) {
                    Timing.of(300, 300, () -> Http.post(server, "/api/v1/calculations", document))
                            .print("Calculation, " + method);
                    String pdf = "/api/v1/assessments/" + server.save(document) + "/report.pdf";
                    Timing.of(10, 20, () -> Http.get(server, pdf)).print("PDF, " + method);
                }
            }
            Timing.print("Server's peak memory after every method", (double) server.peakMemory(), "MB");
        }
    }

    @Test
    void tenThousandDraws() throws Exception {
        String document = Documents.fragrance(10_000, """
        "analyses": {"uncertainty": {"distributions": [
          {"input": "production_volume", "kind": "triangular", "low": 5000, "mode": 10000, "high": 30000},
          {"input": "vapor_pressure", "kind": "lognormal", "median": 0.1, "gsd": 2},
          {"input": "molecular_weight", "kind": "normal", "mean": 100, "sd": 10, "low": 70, "high": 130},
          {"input": "fraction_in_oil", "kind": "uniform", "low": 0.05, "high": 0.4}],
          "result": "exposure.packaging.inhaled_worst"}},""");
        try (Server server = new Server(Product.scratch())) {
            Timing.of(3, 10, () -> Http.post(server, "/api/v1/calculations", document))
                    .print("10,000 draws of the fragrance scenario, on the server");
        }
        Path file = Product.file("draws.json", document.getBytes(UTF_8));
        Timing.of(0, 5, () -> assertThat(Product.run("run", file).status()).isZero())
                .print("10,000 draws of the fragrance scenario, cold command");
    }

    @Test
    void fiftyUsersEachChangeAValueOnceASecond() throws Exception {
        try (Server server = new Server(Product.scratch())) {
            Form form = Form.at(server, "/methods/oecd-fragrance/new?example=powdered-product");
            changes(form, 30).print("Live recalculation, 50 users, first 30 s");
            changes(form, 60).print("Live recalculation, 50 users, next 60 s");
            Timing.print("Server's peak memory with 50 users", (double) server.peakMemory(), "MB");
        }
    }

    /** Each change is made at a random moment of its second, and timed from then, even if it could not be sent then. */
    private static Timing changes(Form form, int seconds) throws Exception {
        Random random = new Random(seconds);
        List<HttpRequest> requests = random.ints((long) USERS * seconds, 1000, 100_000)
                .mapToObj(volume -> form.live("in.production_volume", String.valueOf(volume)))
                .toList();
        java.util.concurrent.ScheduledExecutorService users = Executors.newScheduledThreadPool(USERS);
        List<Future<Double>> times = new ArrayList<>();
        long start = System.nanoTime() + 500_000_000;
        for (HttpRequest request : requests) {
            int second = times.size() / USERS;
            long due = start + (long) ((second + random.nextDouble()) * 1e9);
            times.add(users.schedule(
                    () -> {
                        byte[] answer = Http.send(request);
                        double time = (System.nanoTime() - due) / 1e6;
                        assertThat(new String(answer, StandardCharsets.ISO_8859_1))
                                .contains("kg/site-day");
                        return time;
                    },
                    due - System.nanoTime(),
                    TimeUnit.NANOSECONDS));
        }
        users.shutdown();
        double[] all = new double[times.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = times.get(i).get();
        }
        return Timing.of(all);
    }

    /** One assessment is saved, and then copied in the database under other ids, titles and times. */
    @ParameterizedTest
    @EnumSource
    void listAndSearch(Storage.Kind kind) throws Exception {
        Storage storage = Storage.of(kind);
        try (Server server = storage.serve()) {
            server.save(Documents.fragrance(10_000, ""));
        }
        storage.execute("""
        insert into assessment (id, method, method_title, title, reference, headline, rank_group, words, latest, complete, archived, updated_at)
        select 'c' || n, method, method_title, 'Site ' || mod(n, 5000) || ' blend ' || n, '26-' || n, headline, rank_group,
               'c' || n || ' site ' || mod(n, 5000) || ' blend ' || n || ' 26-' || n || ' ' || method || ' ' || lower(method_title),
               latest, complete, archived, updated_at - n * interval '1' minute
        from assessment, generate_series(1, %d) as copies(n);
        insert into revision (id, assessment, number, saved_at, title, headline, rank_group, plugin_version, defaults_version, document, template, defaults, calculation)
        select a.id || '/1', a.id, 1, a.updated_at, a.title, r.headline, r.rank_group, plugin_version, defaults_version, document, template, defaults, calculation
        from revision r join assessment a on a.id <> r.assessment;
        analyze
        """.formatted(SAVED - 1));
        try (Server server = storage.serve()) {
            assertThat(server.get("/api/v1/assessments").jsonPath().getInt("total"))
                    .isEqualTo(SAVED);
            Random random = new Random(1);
            Map<String, Supplier<String>> queries = new LinkedHashMap<>();
            queries.put("list", () -> "page=" + random.nextInt(1, 20));
            queries.put("search for a reference", () -> "q=26-" + random.nextInt(SAVED));
            queries.put("search for two words", () -> "q=blend+" + random.nextInt(5000));
            queries.put("search that finds nothing", () -> "q=absent" + random.nextInt());
            for (Map.Entry<String, Supplier<String>> query : queries.entrySet()) {
                Timing.of(
                                20,
                                60,
                                () -> {
                                    // A database may keep its answers until a table changes.
                                    server.save(Documents.sump("Meanwhile", 1 + random.nextInt(SAVED)));
                                },
                                () -> Http.get(server, "/?" + query.getValue().get()))
                        .print("100,000 assessments, " + kind + ": " + query.getKey());
            }
            Timing.print("Server's peak memory with 100,000 assessments, " + kind, (double) server.peakMemory(), "MB");
        }
    }
}
