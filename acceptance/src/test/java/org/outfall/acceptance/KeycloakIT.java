package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** OpenID Connect, against a real Keycloak on loopback. */
class KeycloakIT {
    private static final String REALM = """
            {"realm": "agency", "enabled": true,
             "roles": {"realm": [{"name": "assessor"}]},
             "clients": [{"clientId": "outfall", "secret": "for-this-test", "redirectUris": ["%s/sign-in/oidc/back"],
               "attributes": {"pkce.code.challenge.method": "S256"},
               "protocolMappers": [{"name": "roles", "protocol": "openid-connect", "protocolMapper": "oidc-usermodel-realm-role-mapper",
                 "config": {"claim.name": "realm_access.roles", "multivalued": "true", "id.token.claim": "true"}}]}],
             "users": [%s, %s]}""";
    private static final String PERSON = """
            {"username": "%s", "firstName": "Test", "lastName": "Account", "email": "%<s@agency.example", "enabled": true,
             "realmRoles": [%s], "credentials": [{"type": "password", "value": "%s"}]}""";

    private static Process start(int port, String client) throws Exception {
        Path home = Path.of(System.getProperty("keycloak.home"));
        Path log = Product.scratch().resolve("keycloak.log");
        Files.writeString(
                Files.createDirectories(home.resolve("data/import")).resolve("agency-realm.json"),
                REALM.formatted(
                        client,
                        PERSON.formatted("staff", "\"assessor\"", User.PASSWORD),
                        PERSON.formatted("guest", "", User.PASSWORD)));
        ProcessBuilder command = new ProcessBuilder(
                "sh",
                home.resolve("bin/kc.sh").toString(),
                "start-dev",
                "--db=dev-mem",
                "--http-host=127.0.0.1",
                "--http-port=" + port,
                "--import-realm");
        command.environment().put("JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1");
        Process keycloak =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        for (int second = 0; second < 300 && !keycloak.waitFor(1, TimeUnit.SECONDS); second++) {
            if (Files.readString(log).contains("Listening on")) {
                return keycloak;
            }
        }
        keycloak.destroyForcibly();
        throw new AssertionError("Keycloak did not start: " + Files.readString(log));
    }

    private static void signIn(Chromium user, String name) {
        user.page.navigate("/methods/carb-sumps/new?example=kern-facility");
        user.isAccessible();
        user.follow("Sign in with your organisation");
        user.page.fill("#username", name);
        user.page.fill("#password", User.PASSWORD);
        user.page.click("#kc-login");
    }

    @Test
    void theProviderGivesTheNameAndTheRoles() throws Exception {
        int port = Product.freePort();
        String provider = "http://127.0.0.1:" + port;
        Path data = Product.scratch();
        ProcessBuilder command = Product.command(
                "serve",
                "--port",
                0,
                "--data",
                data,
                "--oidc-issuer",
                provider + "/realms/agency",
                "--oidc-roles",
                "realm_access.roles");
        command.environment().put("OUTFALL_OIDC_SECRET", "for-this-test");
        try (Server server = new Server(data, command)) {
            assertThat(server.get("/sign-in/oidc").statusCode()).isEqualTo(502);
            Process keycloak = start(port, server.url);
            try (Chromium staff = new Chromium(true, server.url, provider);
                    Chromium guest = new Chromium(true, server.url, provider)) {
                signIn(staff, "staff");
                staff.press("Save");
                staff.follow("Review and history");
                staff.shows(".listing", "Test Account (staff)");
                assertThat(staff.page.navigate("/settings").status()).isEqualTo(403);

                signIn(guest, "guest");
                guest.shows("main", "no role in Outfall");
                assertThat(server.get("/sign-in/oidc/back?state=stale&code=stale")
                                .statusCode())
                        .isEqualTo(401);
            } finally {
                keycloak.descendants().forEach(ProcessHandle::destroyForcibly);
                keycloak.destroyForcibly().waitFor();
            }
        }
    }
}
