package org.outfall.ui.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Query;

@Path("/")
public final class AuditPage {
    private final Audit audit;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance audit(List<Audit.Line> lines, String subject, String older, String verdict);

        private Views() {}
    }

    AuditPage(Audit audit) {
        this.audit = audit;
    }

    @GET
    @Path("audit")
    @Needs(Role.VIEWER)
    public Response show(
            @RestQuery @DefaultValue("") String subject, @RestQuery @Nullable String before, @RestQuery boolean check) {
        List<Audit.Line> lines = audit.before(Query.before(before), subject);
        String older = lines.size() < Audit.PAGE
                ? ""
                : "/audit?subject=" + URLEncoder.encode(subject, UTF_8) + "&before="
                        + lines.get(lines.size() - 1).id();
        return Answers.page(Views.audit(lines, subject, older, check ? verdict() : ""));
    }

    private String verdict() {
        return audit.firstBreak()
                .map(line -> "The chain is broken: line " + line.id()
                        + " was altered, or the line before it was altered or removed.")
                .orElse("The chain is unbroken: every line follows from the one before it.");
    }
}
