package org.outfall.ui.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Failure;
import org.outfall.ui.web.Posted;

/** An administrator's pages of accounts. */
@Path("/")
public final class AccountPages {
    private final Visitor visitor;
    private final Accounts accounts;
    private final Credentials credentials;

    @CheckedTemplate(basePath = "access")
    static final class Views {
        static native TemplateInstance accounts(List<Person> people, List<Tick> roles, String link, Posted posted);

        static native TemplateInstance account(
                Person person, List<Tick> roles, List<Credentials.Token> tokens, Posted posted);

        private Views() {}
    }

    /** The checkbox of a role. */
    public record Tick(Role role, boolean ticked) {}

    AccountPages(Visitor visitor, Accounts accounts, Credentials credentials) {
        this.visitor = visitor;
        this.accounts = accounts;
        this.credentials = credentials;
    }

    static Person inTeam(Visitor visitor) {
        if (!visitor.isTeam()) {
            throw Failure.notFound("Personal mode has no accounts. Start the server with --team.");
        }
        return visitor.person();
    }

    @GET
    @Path("accounts")
    @Needs(Role.ADMINISTRATOR)
    public Response list() {
        return Answers.page(all("", Posted.NOTHING));
    }

    @POST
    @Path("accounts")
    @Needs(Role.ADMINISTRATOR)
    public Response create(ServerRequestContext request) {
        inTeam(visitor);
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> Answers.secretPage(all(
                        accounts.create(posted.text("name"), posted.text("full_name"), roles(posted)), Posted.NOTHING)),
                refused -> all("", refused));
    }

    @GET
    @Path("accounts/{id}")
    @Needs(Role.ADMINISTRATOR)
    public Response show(@RestPath String id) {
        return Answers.page(one(id, Posted.NOTHING));
    }

    @POST
    @Path("accounts/{id}")
    @Needs(Role.ADMINISTRATOR)
    public Response change(@RestPath String id, ServerRequestContext request) {
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> accounts.change(
                        inTeam(visitor), id, posted.text("full_name"), roles(posted), posted.has("disabled")),
                "/accounts",
                refused -> one(id, refused));
    }

    @POST
    @Path("accounts/{id}/reset")
    @Needs(Role.ADMINISTRATOR)
    public Response reset(@RestPath String id) {
        return Answers.secretPage(all(accounts.reset(id), Posted.NOTHING));
    }

    @POST
    @Path("accounts/{id}/tokens/{token}/revoke")
    @Needs(Role.ADMINISTRATOR)
    public Response revokeToken(@RestPath String id, @RestPath String token) {
        credentials.revokeToken(accounts.get(id), token);
        return Answers.seeOther("/accounts/" + id);
    }

    private TemplateInstance all(String link, Posted posted) {
        inTeam(visitor);
        return Views.accounts(accounts.all(), ticks(roles(posted)), link, posted);
    }

    private TemplateInstance one(String id, Posted posted) {
        Person person = accounts.get(id);
        return Views.account(person, ticks(person.roles()), credentials.tokensOf(person), posted);
    }

    private static Set<Role> roles(Posted posted) {
        return Arrays.stream(Role.values())
                .filter(role -> posted.has(role.id()))
                .collect(Collectors.toSet());
    }

    private static List<Tick> ticks(Set<Role> held) {
        return Arrays.stream(Role.values())
                .map(role -> new Tick(role, held.contains(role)))
                .toList();
    }
}
