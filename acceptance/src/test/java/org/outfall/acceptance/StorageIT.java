package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StorageIT {
    private static String contentOf(Path backup) throws IOException {
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            StringBuilder all = new StringBuilder();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                all.append(entry.getName())
                        .append('\n')
                        .append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
            return all.toString();
        }
    }

    private static Path backUp(Storage storage) {
        Path file = Product.scratch().resolve("backup.zip");
        Product.Ended ended = storage.run("backup", file);
        assertThat(ended.status()).as(ended.err()).isZero();
        return file;
    }

    private static Storage fixture(String name) throws Exception {
        Storage storage = Storage.of(Storage.Kind.H2);
        try (InputStream in =
                new GZIPInputStream(StorageIT.class.getResourceAsStream("/fixtures/" + name + ".mv.db.gz"))) {
            Files.copy(in, storage.folder().resolve("outfall.mv.db"));
        }
        return storage;
    }

    @ParameterizedTest
    @CsvSource({"H2, POSTGRESQL", "POSTGRESQL, H2"})
    void aBackupMadeWhileServingRestoresToEqualContentAndNeverOverwrites(Storage.Kind from, Storage.Kind to)
            throws Exception {
        Storage source = Storage.of(from);
        Storage target = Storage.of(to);
        String id;
        Path backup;
        try (Server server = source.serve()) {
            id = Archive.fill(server);
            backup = backUp(source);
        }
        assertThat(target.run("restore", backup).status()).isZero();
        assertThat(contentOf(backUp(target))).contains("Air Board").isEqualTo(contentOf(backup));
        Product.Ended again = target.run("restore", backup);
        assertThat(again.status()).isEqualTo(1);
        assertThat(again.err()).contains("never overwrites");

        try (Server server = target.serve()) {
            Archive.isWhole(server, id);
            assertThat(server.get("/audit?check=true").asString()).contains("The chain is unbroken");
            assertThat(server.get("/api/v1/assessments?q=MUNOZ&status=draft&size=1")
                            .jsonPath()
                            .getList("items.id"))
                    .containsExactly(id);
            assertThat(server.post("/assessments/" + id + "/issue", "", 200).getString("report_number"))
                    .isEqualTo("AB/0001");
            assertThat(server.assessment(server.save(Documents.sump("A NUL \\u0000 and half a pair \\ud83d", 1)))
                            .getString("defaults"))
                    .isEqualTo("agency");
            assertThat(server.get("/q/health/ready").jsonPath().getString("status"))
                    .isEqualTo("UP");
            assertThat(server.get("/q/metrics").asString()).contains("http_server_requests_seconds_count");
        }
    }

    @Test
    void aDamagedBackupIsRefusedBeforeAnythingIsWritten() throws Exception {
        byte[] whole = Files.readAllBytes(backUp(fixture("format-1")));
        whole[whole.length / 2] ^= 1;
        Storage target = Storage.of(Storage.Kind.H2);
        assertThat(target.run("restore", Product.file("backup.zip", whole)).err())
                .contains("is not a whole backup");
        assertThat(target.folder().resolve("outfall.mv.db")).doesNotExist();
    }

    @Test
    void anUpgradeBacksUpTheDataAndThenOpensIt() throws Exception {
        Storage old = fixture("format-1");
        String before = contentOf(backUp(old));
        try (Server server = old.serve();
                Stream<Path> backups = Files.list(old.folder().resolve("backups"))) {
            assertThat(contentOf(backups.findFirst().orElseThrow())).isEqualTo(before);
            List<String> ids = server.get("/api/v1/assessments").jsonPath().getList("items.id");
            assertThat(ids)
                    .hasSize(3)
                    .allSatisfy(
                            id -> assertThat(server.get("/assessments/" + id).statusCode())
                                    .isEqualTo(200));
            assertThat(Pdf.text(server.pdf(ids.get(0), 1), 1)).contains("Of 8 samples with a result, 2 exceed a limit");
        }
    }

    @Test
    void dataOfTheThirdFormatOpensWhole() throws Exception {
        try (Server server = fixture("format-3").serve()) {
            Archive.isWhole(server, server.get("/api/v1/assessments?q=munoz").path("items[0].id"));
            assertThat(server.get("/audit?check=true").asString()).contains("The chain is unbroken");
            List<String> ids =
                    server.get("/api/v1/assessments?size=100").jsonPath().getList("items.id");
            assertThat(ids).hasSize(9);
            String analysed = server.get("/api/v1/assessments?q=analysed").path("items[0].id");
            assertThat(server.assessment(analysed).getDouble("analyses.solve.value"))
                    .isCloseTo(2000, within(1e-3));
            assertThat(Pdf.text(server.pdf(analysed, 1))).contains("Sensitivity", "Uncertainty", "Solve for");
            for (String id : ids) {
                assertThat(server.get("/assessments/" + id).statusCode()).isEqualTo(200);
                assertThat(server.get("/api/v1/assessments/" + id + "/report.html")
                                .statusCode())
                        .isEqualTo(200);
            }
            byte[] exported = StorageIT.class
                    .getResourceAsStream("/fixtures/format-3.outfall.zip")
                    .readAllBytes();
            Archive.isWhole(
                    server, server.bytes(exported).post("/api/v1/imports").path("id"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void dataFromANewerReleaseIsRefusedUntouched(Storage.Kind kind) throws Exception {
        Storage storage = Storage.of(kind);
        storage.run("restore", backUp(fixture("format-1")));
        storage.execute("update flyway_schema_history set version = '999' where version = '1'");
        Path file = storage.folder().resolve("outfall.mv.db");
        byte[] before = kind == Storage.Kind.H2 ? Files.readAllBytes(file) : null;
        Product.Ended ended = storage.run("serve", "--port", 0);
        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.err().lines()).singleElement().asString().contains("newer release");
        if (before != null) {
            assertThat(Arrays.mismatch(Files.readAllBytes(file), before)).isEqualTo(-1);
        }
        assertThatThrownBy(() -> storage.execute("select * from audit")).isInstanceOf(SQLException.class);
    }

    @Test
    void twoNodesServeTheSameUsersAndNeverShareANumber() throws Exception {
        Storage storage = Storage.of(Storage.Kind.POSTGRESQL);
        try (Server first = storage.serve("--team")) {
            User administrator = User.invited(first, first.invitation());
            try (Server second = storage.serve("--team")) {
                User assessor = User.made(second, administrator, "assessor", "assessor");
                User reviewer = User.made(first, administrator, "reviewer", "reviewer");
                List<Server> nodes = List.of(first, second);
                List<Callable<String>> issues = new ArrayList<>();
                for (int i = 0; i < 6; i++) {
                    String path = "/assessments/" + assessor.save(nodes.get(i % 2), Documents.sump("Shared", i + 1));
                    assessor.post(nodes.get(1 - i % 2), path + "/submit").then().statusCode(303);
                    for (Server node : nodes) {
                        assertThat(reviewer.at(node)
                                        .get("/api/v1/assessments?q=shared&status=submitted")
                                        .jsonPath()
                                        .getInt("total"))
                                .isEqualTo(i + 1);
                    }
                    nodes.forEach(node -> issues.add(() -> String.valueOf(
                            reviewer.api(node, path + "/issue", "").<String>path("report_number"))));
                }
                ExecutorService reviewers = Executors.newFixedThreadPool(issues.size());
                List<String> numbers = new ArrayList<>();
                for (Future<String> issued : reviewers.invokeAll(issues)) {
                    numbers.add(issued.get());
                }
                reviewers.shutdown();
                assertThat(numbers.stream()
                                .filter(number -> !number.equals("null"))
                                .map(number -> number.substring(5)))
                        .containsExactlyInAnyOrder("0001", "0002", "0003", "0004", "0005", "0006");

                assessor.post(first, "/assessments/none/duplicate").then().statusCode(404);
                User twin = new User();
                twin.cookies.putAll(assessor.cookies);
                assessor.post(second, "/sign-out");
                assertThat(twin.at(first).get("/api/v1/methods").statusCode()).isEqualTo(401);

                storage.execute("update audit set made_by = 'nobody' where id = 4");
                assertThat(reviewer.at(second).get("/audit?check=true").asString())
                        .contains("The chain is broken: line 4");
            }
        }
    }
}
