package org.outfall.ui.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.outfall.core.input.Json;
import org.outfall.core.input.Wording;
import org.outfall.ui.server.Causes;
import org.outfall.ui.store.Hashes;
import org.outfall.ui.web.Failure;

/**
 * OpenID Connect's authorisation code flow, with PKCE. The browser keeps the verifier in a cookie, and the state and
 * the nonce are made from it, so any node can finish what another began.
 */
final class OpenId {
    private static final int TIMEOUT_MILLIS = 15_000;

    private final Mode.Provider provider;
    private final URI callback;
    private final ClientID client;

    record Identity(String login, String name, String fullName, Set<Role> roles) {}

    OpenId(Mode mode) {
        provider = Optional.ofNullable(mode.provider())
                .orElseThrow(() -> Failure.notFound("This Outfall has no OpenID provider."));
        callback = URI.create(mode.origin() + "/sign-in/oidc/back");
        client = new ClientID(provider.client());
    }

    URI start(String verifier) {
        return new AuthenticationRequest.Builder(ResponseType.CODE, new Scope("openid", "profile"), client, callback)
                .endpointURI(metadata().getAuthorizationEndpointURI())
                .state(new State(derived("state", verifier)))
                .nonce(new Nonce(derived("nonce", verifier)))
                .codeChallenge(new CodeVerifier(verifier), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    Identity finish(String verifier, String state, String code) {
        if (!verifier.matches("\\w{43,128}") || !state.equals(derived("state", verifier)) || code.isBlank()) {
            throw new Failure(401, "This sign-in was cancelled, or was not begun in this browser. Try again.").thrown();
        }
        OIDCProviderMetadata metadata = metadata();
        try {
            TokenResponse answer = OIDCTokenResponseParser.parse(
                    redemption(metadata, verifier, code).send());
            if (!(answer instanceof OIDCTokenResponse tokens)
                    || tokens.getOIDCTokens().getIDToken() == null) {
                throw new GeneralException(
                        answer.indicatesSuccess()
                                ? "it sent no ID token"
                                : answer.toErrorResponse().getErrorObject().getCode());
            }
            return identity(new IDTokenValidator(
                            metadata.getIssuer(),
                            client,
                            JWSAlgorithm.RS256,
                            metadata.getJWKSetURI().toURL(),
                            new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS))
                    .validate(tokens.getOIDCTokens().getIDToken(), new Nonce(derived("nonce", verifier))));
        } catch (GeneralException | IOException | BadJOSEException | JOSEException e) {
            throw new Failure(401, "The OpenID provider did not confirm this sign-in: " + Causes.root(e) + ".")
                    .thrown();
        }
    }

    private HTTPRequest redemption(OIDCProviderMetadata metadata, String verifier, String code) {
        AuthorizationCodeGrant grant =
                new AuthorizationCodeGrant(new AuthorizationCode(code), callback, new CodeVerifier(verifier));
        TokenRequest.Builder builder = provider.secret().isEmpty()
                ? new TokenRequest.Builder(metadata.getTokenEndpointURI(), client, grant)
                : new TokenRequest.Builder(
                        metadata.getTokenEndpointURI(),
                        new ClientSecretBasic(client, new Secret(provider.secret())),
                        grant);
        HTTPRequest request = builder.build().toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        return request;
    }

    private Identity identity(IDTokenClaimsSet token) {
        JsonNode claims = Json.tree(token.toJSONString().getBytes(UTF_8));
        JsonNode roles = claims.has(provider.rolesClaim())
                ? claims.get(provider.rolesClaim())
                : claims.at("/" + provider.rolesClaim().replace('.', '/'));
        String subject = token.getSubject().getValue();
        return new Identity(
                "oidc " + Hashes.sha256(provider.issuer() + " " + subject),
                Wording.shortened(claims.path("preferred_username").asText(subject), Accounts.LONGEST_NAME),
                Wording.shortened(claims.path("name").asText(""), Accounts.LONGEST_FULL_NAME),
                Role.among(
                        roles.isArray()
                                ? roles.valueStream().map(JsonNode::asText).toList()
                                : List.of(roles.asText())));
    }

    private OIDCProviderMetadata metadata() {
        try {
            return OIDCProviderMetadata.resolve(new Issuer(provider.issuer()), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
        } catch (GeneralException | IOException e) {
            throw new Failure(502, "The OpenID provider cannot be reached: " + Causes.root(e) + ".").thrown();
        }
    }

    private static String derived(String purpose, String verifier) {
        return Hashes.sha256(purpose + " " + verifier);
    }
}
