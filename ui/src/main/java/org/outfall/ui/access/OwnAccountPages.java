package org.outfall.ui.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Posted;

/** A person's own password and tokens. */
@Path("/")
public final class OwnAccountPages {
    private final Visitor visitor;
    private final SignIn signIn;
    private final Credentials credentials;
    private final Cookies cookies;

    @CheckedTemplate(basePath = "access")
    static final class Views {
        static native TemplateInstance own(
                Person person, List<Credentials.Token> tokens, String secret, boolean changed, Posted posted);

        private Views() {}
    }

    OwnAccountPages(Visitor visitor, SignIn signIn, Credentials credentials, Cookies cookies) {
        this.visitor = visitor;
        this.signIn = signIn;
        this.credentials = credentials;
        this.cookies = cookies;
    }

    @GET
    @Path("account")
    @Needs(Role.VIEWER)
    public Response show(@RestQuery boolean changed) {
        return Answers.page(view("", changed, Posted.NOTHING));
    }

    @POST
    @Path("account/password")
    @Needs(Role.VIEWER)
    public Response changePassword(ServerRequestContext request) {
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> cookies.set(
                        Answers.seeOther("/account?changed=true"),
                        Cookies.SESSION,
                        signIn.afterChanging(me(), posted.text("current"), SignInPages.newPassword(posted))),
                refused -> view("", false, refused));
    }

    @POST
    @Path("account/tokens")
    @Needs(Role.VIEWER)
    public Response makeToken(ServerRequestContext request) {
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> Answers.secretPage(
                        view(credentials.makeToken(me(), posted.text("label")), false, Posted.NOTHING)),
                refused -> view("", false, refused));
    }

    @POST
    @Path("account/tokens/{id}/revoke")
    @Needs(Role.VIEWER)
    public Response revokeToken(@RestPath String id) {
        credentials.revokeToken(me(), id);
        return Answers.seeOther("/account");
    }

    private Person me() {
        return AccountPages.inTeam(visitor);
    }

    private TemplateInstance view(String secret, boolean changed, Posted posted) {
        return Views.own(me(), credentials.tokensOf(me()), secret, changed, posted);
    }
}
