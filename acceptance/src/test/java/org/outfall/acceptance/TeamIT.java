package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TeamIT {
    private static Server server;
    private static User administrator;

    private record Rule(String role, String verb, String path) {}

    @BeforeAll
    static void start() throws IOException {
        server = new Server(Product.scratch(), "--team");
        administrator = User.invited(server, server.invitation());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static List<Rule> rules() throws IOException {
        return Files.readAllLines(Product.ROOT.resolve("acceptance/src/test/resources/routes.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +", -1))
                .map(words -> new Rule(words[0], words[1], words[2]))
                .toList();
    }

    private static String pathOf(HasAnnotations<?> annotated) {
        return annotated
                .tryGetAnnotationOfType("jakarta.ws.rs.Path")
                .flatMap(path -> path.get("value"))
                .map(String::valueOf)
                .orElse("");
    }

    private static Stream<String> routesOf(JavaMethod method) {
        return Stream.of("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS")
                .filter(verb -> method.isAnnotatedWith("jakarta.ws.rs." + verb))
                .map(verb -> verb + " " + (pathOf(method.getOwner()) + "/" + pathOf(method)).replace("//", "/"));
    }

    private static Response send(User user, Rule rule) {
        boolean reads = rule.verb.equals("GET");
        RequestSpecification request = reads
                ? user.at(server)
                : rule.path.startsWith("/api") ? server.json("{}").cookies(user.cookies) : user.form(server);
        return request.request(rule.verb, rule.path.replaceAll("\\{\\w+}", "1"));
    }

    @Test
    void everyRouteOfTheProductHasARule() throws IOException {
        Stream<String> routes = new ClassFileImporter()
                .importPath(Product.ROOT.resolve("ui/target/classes")).stream()
                        .flatMap(type -> type.getMethods().stream())
                        .flatMap(TeamIT::routesOf);
        assertThat(routes)
                .containsExactlyInAnyOrderElementsOf(rules().stream()
                        .map(rule -> rule.verb + " " + rule.path)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"viewer", "assessor", "reviewer", "steward", "administrator"})
    void everyRouteRefusesARoleExactlyWhereItsRuleSays(String role) throws IOException {
        User user = User.made(server, administrator, "only-" + role, role);
        for (Rule rule : rules().stream()
                .sorted(Comparator.comparing(rule -> rule.path.equals("/sign-out")))
                .toList()) {
            Response answer = send(user, rule);
            if (List.of("anyone", "viewer", role).contains(rule.role)) {
                assertThat(answer.statusCode())
                        .as(rule.toString())
                        .isNotEqualTo(403)
                        .isLessThan(500);
            } else {
                assertThat(answer.statusCode()).as(rule.toString()).isEqualTo(403);
                assertThat(answer.asString()).as(rule.toString()).contains("needs the role of " + rule.role);
            }
        }
    }

    @Test
    void everyRouteButThoseForSigningInRefusesAStranger() throws IOException {
        for (Rule rule :
                rules().stream().filter(rule -> !rule.role.equals("anyone")).toList()) {
            Response answer = send(new User(), rule);
            assertThat(answer.statusCode() == 303 ? answer.header("Location") : "" + answer.statusCode())
                    .as(rule.toString())
                    .matches("401|/sign-in\\?next=.*");
        }
        assertThat(server.get("/q/metrics").statusCode()).isEqualTo(401);
        assertThat(administrator.at(server).get("/q/metrics").statusCode()).isEqualTo(200);
        assertThat(server.get("/q/health").statusCode()).isEqualTo(200);
    }

    @Test
    void nobodyIssuesTheirOwnWorkEvenThroughACopy() {
        User author = User.made(server, administrator, "author", "assessor", "reviewer");
        User colleague = User.made(server, administrator, "colleague", "assessor", "reviewer");
        User third = User.made(server, administrator, "third", "reviewer");
        String original = "/assessments/" + author.save(server, Documents.sump("Own", 1000));
        String copy = "/assessments/"
                + colleague.api(server, original + "/duplicate", "").<String>path("id");
        assertThat(third.api(server, original + "/issue", "").statusCode()).isEqualTo(409);
        for (String path : List.of(original, copy)) {
            colleague.api(server, path + "/submit", "").then().statusCode(200);
            assertThat(author.api(server, path + "/issue", "").statusCode()).isEqualTo(403);
            assertThat(colleague.api(server, path + "/issue", "").statusCode()).isEqualTo(403);
            assertThat(third.api(server, path + "/issue", "").jsonPath().getList("reviews.by"))
                    .containsExactly("colleague", "third");
        }
    }

    @Test
    void fiveWrongPasswordsPauseANameWhetherOrNotItExists() {
        User.made(server, administrator, "forgetful", "viewer");
        assertThat(new User()
                        .post(
                                server,
                                "/sign-in",
                                "name",
                                " Forgetful",
                                "password",
                                User.PASSWORD,
                                "next",
                                "//elsewhere.example")
                        .header("Location"))
                .isEqualTo("/");
        for (String name : List.of("forgetful", "nobody")) {
            List<Integer> statuses = Stream.of("a", "b", "c", "d", "e", User.PASSWORD)
                    .map(password -> new User()
                            .post(server, "/sign-in", "name", name, "password", password)
                            .statusCode())
                    .toList();
            assertThat(statuses).containsExactly(401, 401, 401, 401, 401, 429);
        }
    }

    @Test
    void aTokenWorksOnTheApiUntilItIsRevokedAndNoSecretIsStored() throws IOException {
        User owner = User.made(server, administrator, "script", "viewer");
        Document page = Jsoup.parse(
                owner.post(server, "/account/tokens", "label", "Nightly").asString());
        String token = page.expectFirst("#secret").text();
        ToIntFunction<String> status = path -> server.request()
                .header("Authorization", "Bearer " + token)
                .get(path)
                .statusCode();
        assertThat(Stream.of("/api/v1/methods", "/account", "/api/v1/backup.zip")
                        .map(status::applyAsInt))
                .containsExactly(200, 303, 403);

        Path backup = Product.scratch().resolve("backup.zip");
        assertThat(Product.run("backup", backup, "--data", server.data).status())
                .isZero();
        try (FileSystem zip = FileSystems.newFileSystem(backup)) {
            assertThat(Files.readString(zip.getPath("account.jsonl"))
                            + Files.readString(zip.getPath("credential.jsonl")))
                    .contains("pbkdf2", "Nightly")
                    .doesNotContain(token, User.PASSWORD);
        }

        owner.post(server, page.expectFirst("form[action$=revoke]").attr("action"));
        assertThat(status.applyAsInt("/api/v1/methods")).isEqualTo(401);
    }

    @Test
    void anInvitationWorksOnceAndDisablingAnAccountEndsItsSession() throws IOException {
        assertThat(server.get(server.invitation()).statusCode()).isEqualTo(404);
        User leaver = User.made(server, administrator, "leaver", "viewer");
        String page = Jsoup.parse(administrator.at(server).get("/accounts").asString())
                .expectFirst("a:contains(leaver)")
                .attr("href");
        administrator
                .post(server, page, "viewer", "on", "disabled", "on")
                .then()
                .statusCode(303);
        assertThat(leaver.at(server).get("/api/v1/methods").statusCode()).isEqualTo(401);
        assertThat(new User()
                        .post(server, "/sign-in", "name", "leaver", "password", User.PASSWORD)
                        .statusCode())
                .isEqualTo(401);
    }

    @Test
    void dataWithAccountsAsksForSignInWithoutBeingTold() {
        Path data = Product.scratch();
        new Server(data, "--team").close();
        try (Server restarted = new Server(data)) {
            assertThat(restarted.get("/api/v1/methods").statusCode()).isEqualTo(401);
        }
    }

    private static void accept(Chromium user, String link) {
        user.page.navigate(link);
        user.field("New password").fill(User.PASSWORD);
        user.field("The same again").fill(User.PASSWORD);
        user.isAccessible();
        user.press("Set it and sign in");
    }

    private static String invite(Chromium administrator, String role) {
        administrator.field("Name").fill(role);
        administrator.page.locator("[name=" + role + "]").check();
        administrator.press("Make the account");
        administrator.shows("tbody", role + role);
        administrator.isAccessible();
        return administrator.page.textContent("#secret");
    }

    @Test
    void behindATlsProxyWorkIsSubmittedReturnedAndIssued() throws Exception {
        try (TlsProxy proxy = new TlsProxy();
                Server behind = new Server(Product.scratch(), "--url", proxy.url());
                Chromium first = new Chromium(true, proxy.url());
                Chromium assessor = new Chromium(true, proxy.url());
                Chromium reviewer = new Chromium(true, proxy.url())) {
            proxy.forwardTo(behind.port);
            accept(first, behind.invitation());
            accept(assessor, invite(first, "assessor"));
            accept(reviewer, invite(first, "reviewer"));
            assertThat(first.page.context().cookies()).hasSize(2).allMatch(cookie -> cookie.secure && cookie.httpOnly);
            assertThat(first.page.navigate("/account").headers())
                    .containsKeys("content-security-policy", "strict-transport-security");
            first.isAccessible();

            assessor.follow("Open an example: Oil field sumps");
            assessor.press("Save");
            assessor.follow("Review and history");
            assessor.press("Submit for review");
            assessor.shows("#review", "waiting for a reviewer");

            reviewer.page.navigate("/?status=submitted");
            reviewer.follow("Review and history");
            reviewer.field("Comment").fill("Name the county");
            reviewer.isAccessible();
            reviewer.press("Return with the comment");
            reviewer.shows("#standing", "Returned");

            assessor.page.reload();
            assessor.shows("#review", "Name the county");
            assessor.press("Submit for review");
            assessor.shows("#standing", "Submitted");
            reviewer.page.reload();
            reviewer.press("Issue the report");
            assertThat(Pdf.text(reviewer.download("Download the issued PDF"), 1))
                    .contains("Issued by reviewer");
        }
    }
}
