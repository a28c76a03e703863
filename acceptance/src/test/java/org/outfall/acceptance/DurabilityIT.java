package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.restassured.response.Response;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DurabilityIT {
    private static final int WRITERS = 4;

    /** H2 dies with the server, perhaps in the middle of a write. PostgreSQL only loses a client. */
    private static int kills(Storage.Kind kind) {
        return kind == Storage.Kind.H2 || Product.THOROUGH ? 20 : 3;
    }

    private static void holds(Server server, Map<String, Integer> acknowledged) {
        acknowledged.forEach((id, area) -> assertThat(server.assessment(id).getDouble("results.rog_daily.value"))
                .isCloseTo(0.013 * area, withinPercentage(1e-4)));
        assertThat(server.get("/audit?check=true").asString()).contains("The chain is unbroken");
    }

    @ParameterizedTest
    @EnumSource
    void killsDuringConcurrentSavesLoseNoAcknowledgedSave(Storage.Kind kind) throws Exception {
        Storage storage = new Storage(
                Product.scratch().resolve("a folder named ${oddly}"),
                Storage.of(kind).url());
        Map<String, Integer> acknowledged = new ConcurrentHashMap<>();
        AtomicInteger areas = new AtomicInteger();
        Random random = new Random(20);
        ExecutorService writers = Executors.newFixedThreadPool(WRITERS);
        for (int kill = 0; kill < kills(kind); kill++) {
            CountDownLatch saves = new CountDownLatch(3 + random.nextInt(12));
            try (Server server = storage.serve()) {
                Callable<Void> writer = () -> {
                    while (true) {
                        int area = areas.incrementAndGet();
                        acknowledged.put(server.save(Documents.sump("Saved", area)), area);
                        saves.countDown();
                    }
                };
                List<Future<Void>> writing = Stream.generate(() -> writers.submit(writer))
                        .limit(WRITERS)
                        .toList();
                assertThat(saves.await(2, TimeUnit.MINUTES)).isTrue();
                assertThat(writing).noneMatch(Future::isDone);
                server.kill();
                writing.forEach(each -> assertThatThrownBy(each::get).isInstanceOf(ExecutionException.class));
            }
        }
        writers.shutdown();
        try (Server server = storage.serve()) {
            holds(server, acknowledged);
        }
    }

    @Test
    void aFullDiskIsReportedAndDamagesNothing() {
        Path data = Product.scratch();
        Map<String, Integer> acknowledged = new HashMap<>();
        ProcessBuilder limited = Product.command("serve", "--port", 0, "--data", data);
        limited.command().addAll(0, List.of("bash", "-c", "ulimit -f 1500; exec \"$@\"", "-"));
        try (Server server = new Server(data, limited)) {
            Response answer;
            do {
                int area = acknowledged.size() + 1;
                answer = server.json(Documents.sump("Saved", area)).post("/api/v1/assessments");
                if (answer.statusCode() == 201) {
                    acknowledged.put(answer.path("id"), area);
                }
            } while (answer.statusCode() == 201 && acknowledged.size() < 5000);
            assertThat(answer.statusCode()).isEqualTo(503);
            assertThat(answer.jsonPath().getString("detail")).contains("not saved");
        }
        try (Server server = new Server(data)) {
            assertThat(acknowledged).isNotEmpty();
            holds(server, acknowledged);
        }
    }

    @Test
    void aWriteThatFailsHalfwayLeavesNothingAndKeepsTheForm() throws Exception {
        Storage storage = Storage.of(Storage.Kind.POSTGRESQL);
        try (Server server = storage.serve()) {
            String id = server.save(Documents.sump("Before", 1000));
            storage.execute("alter table audit add constraint refuse_all check (id < 0) not valid");
            Form refused = Form.at(server, "/assessments/" + id)
                    .type("in.sumps.1.area", "2000")
                    .press("save");
            assertThat(refused.status).isEqualTo(503);
            assertThat(refused.text("#alert")).contains("not saved");
            assertThat(server.assessment(id).getInt("revision")).isEqualTo(1);

            storage.execute("alter table audit drop constraint refuse_all");
            assertThat(refused.press("save").text("#saved")).contains("revision 2");
            holds(server, Map.of(id, 2000));
        }
    }
}
