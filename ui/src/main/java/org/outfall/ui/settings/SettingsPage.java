package org.outfall.ui.settings;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.outfall.core.report.Paper;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Posted;
import org.outfall.ui.web.Query;

@Path("/")
public final class SettingsPage {
    private final Settings settings;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance settings(Settings settings, boolean saved, Posted posted);

        private Views() {}
    }

    SettingsPage(Settings settings) {
        this.settings = settings;
    }

    @GET
    @Path("settings")
    @Needs(Role.ADMINISTRATOR)
    public Response show(@RestQuery boolean saved) {
        return Answers.page(Views.settings(settings, saved, Posted.NOTHING));
    }

    @POST
    @Path("settings")
    @Needs(Role.ADMINISTRATOR)
    public Response change(ServerRequestContext request) {
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> settings.change(
                        posted.text("agency"),
                        Query.paper(posted.text("paper"), Paper.LETTER),
                        posted.text("numbering"),
                        posted.file("logo").map(Posted.Upload::bytes),
                        posted.has("remove_logo")),
                "/settings?saved=true",
                refused -> Views.settings(settings, false, refused));
    }
}
