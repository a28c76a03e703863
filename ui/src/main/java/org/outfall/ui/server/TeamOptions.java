package org.outfall.ui.server;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.outfall.ui.access.Mode;
import org.outfall.ui.store.Database;
import org.outfall.ui.store.Hashes;
import picocli.CommandLine.Option;

/** The options of team mode. */
final class TeamOptions {
    @Option(names = "--team", description = "Asks for sign-in. Data that has accounts always does.")
    private boolean team;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The address that users open, such as that of a TLS proxy.")
    private @Nullable URI url;

    @Option(
            names = "--administrator",
            paramLabel = "NAME",
            description = "Makes this account an administrator, and prints a link that sets its password.")
    private String administrator = "";

    @Option(
            names = "--oidc-issuer",
            paramLabel = "URL",
            description = "Signs users in through this OpenID provider. OUTFALL_OIDC_SECRET holds the client's secret.")
    private @Nullable URI issuer;

    @Option(names = "--oidc-client", paramLabel = "ID", description = "Outfall's client id there (default: outfall).")
    private String client = "outfall";

    @Option(
            names = "--oidc-roles",
            paramLabel = "CLAIM",
            description = "The claim of the ID token that lists the roles (default: roles).")
    private String rolesClaim = "roles";

    boolean isAsked() {
        return team || issuer != null || url != null || !administrator.isEmpty();
    }

    Mode mode(Address address, Database database) throws IOException {
        String origin = url == null ? address.url() : url.toString();
        if (!origin.matches("(?i)https?://[^/?#@]+/?")) {
            throw new IOException("--url takes an address with no path, such as https://outfall.example.");
        }
        Mode mode = new Mode(
                isAsked() || hasAccounts(database),
                origin.toLowerCase(Locale.ROOT).replaceFirst("/$", "").replaceFirst("^(https://.*):443$", "$1"),
                administrator,
                issuer == null
                        ? null
                        : new Mode.Provider(
                                issuer.toString(),
                                client,
                                requireNonNullElse(System.getenv("OUTFALL_OIDC_SECRET"), ""),
                                rolesClaim),
                Hashes.secret());
        if (!address.isLoopback() && !mode.isSecure()) {
            System.err.println(
                    "Passwords will cross the network in the clear. Put a TLS proxy in front, and give its address as --url.");
        }
        return mode;
    }

    private static boolean hasAccounts(Database database) throws IOException {
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            return statement.executeQuery("select 1 from account limit 1").next();
        } catch (SQLException e) {
            throw database.failed("read", e);
        }
    }
}
