package org.outfall.ui.proof;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Posted;

@Path("/")
public final class ProofPages {
    private final Verifier verifier;
    private final Transfer transfer;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance verify(Verifier.@Nullable Verdict verdict, Posted posted);

        static native TemplateInstance importing(Posted posted);

        private Views() {}
    }

    ProofPages(Verifier verifier, Transfer transfer) {
        this.verifier = verifier;
        this.transfer = transfer;
    }

    @GET
    @Path("verify")
    @Needs(Role.VIEWER)
    public Response verifyForm() {
        return Answers.page(Views.verify(null, Posted.NOTHING));
    }

    @POST
    @Path("verify")
    @Needs(Role.VIEWER)
    public Response verify(ServerRequestContext request) {
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> Answers.page(
                        Views.verify(verifier.verify(posted.requiredFile("file").bytes()), posted)),
                refused -> Views.verify(null, refused));
    }

    @GET
    @Path("import")
    @Needs(Role.ASSESSOR)
    public Response importForm() {
        return Answers.page(Views.importing(Posted.NOTHING));
    }

    @POST
    @Path("import")
    @Needs(Role.ASSESSOR)
    public Response importFile(ServerRequestContext request) {
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> Answers.seeOther(
                        transfer.importFrom(posted.requiredFile("file").bytes())
                                        .assessment()
                                        .path() + "/history"),
                Views::importing);
    }
}
