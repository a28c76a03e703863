package org.outfall.ui.home;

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
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.assessment.Search;
import org.outfall.ui.assessment.Status;
import org.outfall.ui.method.Methods;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Query;

@Path("/")
public final class HomePage {
    private static final int PAGE_SIZE = 15;

    private final Methods methods;
    private final Search search;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance home(List<InstalledMethod> methods, Listing listing);

        private Views() {}
    }

    /** A page of assessments, with the ways to its neighbours. */
    public record Listing(Search.Found found) {
        public String status() {
            return found.terms().status() == null ? "" : found.terms().status().id();
        }

        public List<Status> statuses() {
            return List.of(Status.DRAFT, Status.SUBMITTED, Status.RETURNED, Status.ISSUED);
        }

        public String newer() {
            return found.terms().page() > 1 ? link(found.terms().page() - 1) : "";
        }

        public String older() {
            return found.hasMore() ? link(found.terms().page() + 1) : "";
        }

        private String link(int page) {
            return "/?q=" + URLEncoder.encode(found.terms().text(), UTF_8) + "&status=" + status() + "&archived="
                    + found.terms().archived() + "&page=" + page + "#assessments";
        }
    }

    HomePage(Methods methods, Search search) {
        this.methods = methods;
        this.search = search;
    }

    @GET
    @Needs(Role.VIEWER)
    public Response home(
            @RestQuery @DefaultValue("") String q,
            @RestQuery @DefaultValue("") String status,
            @RestQuery boolean archived,
            @RestQuery @Nullable String page) {
        Search.Terms terms = new Search.Terms(q, "", Status.named(status), archived, Query.page(page), PAGE_SIZE);
        return Answers.page(Views.home(methods.all(), new Listing(search.find(terms))));
    }
}
