package org.outfall.ui.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URLDecoder;
import java.net.URLEncoder;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.outfall.core.input.InputRefusedException;
import org.outfall.ui.store.Hashes;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Posted;

@Path("/")
public final class SignInPages {
    private final Mode mode;
    private final SignIn signIn;
    private final Accounts accounts;
    private final Credentials credentials;
    private final Cookies cookies;

    @CheckedTemplate(basePath = "access")
    static final class Views {
        static native TemplateInstance signIn(String next, boolean provider, boolean passwords, Posted posted);

        static native TemplateInstance invitation(Person person, Posted posted);

        private Views() {}
    }

    SignInPages(Mode mode, SignIn signIn, Accounts accounts, Credentials credentials, Cookies cookies) {
        this.mode = mode;
        this.signIn = signIn;
        this.accounts = accounts;
        this.credentials = credentials;
        this.cookies = cookies;
    }

    @GET
    @Path("sign-in")
    @Open
    public Response form(@RestQuery @DefaultValue("/") String next) {
        return mode.team() ? Answers.page(view(next, Posted.NOTHING)) : Answers.seeOther("/");
    }

    @POST
    @Path("sign-in")
    @Open
    public Response withPassword(ServerRequestContext request) {
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> enter(signIn.withPassword(posted.text("name"), posted.text("password")), posted.text("next")),
                refused -> view(posted.text("next"), refused));
    }

    @GET
    @Path("sign-in/oidc")
    @Open
    public Response toProvider(@RestQuery @DefaultValue("/") String next) {
        String verifier = Hashes.secret();
        return cookies.set(
                Answers.seeOther(new OpenId(mode).start(verifier).toString()),
                Cookies.SIGNING_IN,
                verifier + "." + URLEncoder.encode(local(next), UTF_8));
    }

    @GET
    @Path("sign-in/oidc/back")
    @Open
    public Response fromProvider(
            @RestQuery @DefaultValue("") String state,
            @RestQuery @DefaultValue("") String code,
            HttpServerRequest request) {
        String[] begun = cookies.read(request, Cookies.SIGNING_IN).split("\\.", 2);
        String session = signIn.asVouched(new OpenId(mode).finish(begun[0], state, code));
        return cookies.set(enter(session, URLDecoder.decode(begun[begun.length - 1], UTF_8)), Cookies.SIGNING_IN, "");
    }

    @GET
    @Path("invitations/{secret}")
    @Open
    public Response invitation(@RestPath String secret) {
        return Answers.page(Views.invitation(signIn.invited(secret), Posted.NOTHING));
    }

    @POST
    @Path("invitations/{secret}")
    @Open
    public Response accept(@RestPath String secret, ServerRequestContext request) {
        Person person = signIn.invited(secret);
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> enter(
                        signIn.byInvitation(secret, newPassword(posted)),
                        person.may(Role.ADMINISTRATOR) ? "/accounts" : "/"),
                refused -> Views.invitation(person, refused));
    }

    @POST
    @Path("sign-out")
    @Needs(Role.VIEWER)
    public Response signOut(HttpServerRequest request) {
        credentials.end(cookies.read(request, Cookies.SESSION));
        return cookies.set(Answers.seeOther("/sign-in"), Cookies.SESSION, "");
    }

    static String newPassword(Posted posted) {
        if (!posted.text("password").equals(posted.text("again"))) {
            throw InputRefusedException.at("again", "The same again", "The two passwords differ. Type them again.");
        }
        return posted.text("password");
    }

    private TemplateInstance view(String next, Posted posted) {
        return Views.signIn(
                local(next), mode.provider() != null, mode.provider() == null || accounts.anyHasPassword(), posted);
    }

    private Response enter(String session, String next) {
        return cookies.set(Answers.seeOther(local(next)), Cookies.SESSION, session);
    }

    /** A link to the sign-in page cannot send someone on to another site. */
    private static String local(String next) {
        return next.matches("/(?![/\\\\])[!-~]{0,1000}") ? next : "/";
    }
}
