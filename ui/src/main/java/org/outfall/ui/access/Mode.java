package org.outfall.ui.access;

import org.jspecify.annotations.Nullable;

/**
 * How the server was started.
 *
 * @param origin the scheme and host that users open
 * @param administrator the account to invite at the start; or empty
 * @param backupKey lets {@code outfall backup} fetch a backup, and nothing else
 */
public record Mode(
        boolean team,
        String origin,
        String administrator,
        @Nullable Provider provider,
        String backupKey) {
    /** An OpenID provider. The secret is empty for a public client. */
    public record Provider(String issuer, String client, String secret, String rolesClaim) {}

    public boolean isSecure() {
        return origin.startsWith("https:");
    }
}
