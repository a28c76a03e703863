package org.outfall.ui.compare;

import static java.util.stream.Collectors.joining;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.outfall.core.report.ComparisonReport;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.web.Answers;

@Path("/")
public final class ComparePage {
    private final Comparisons comparisons;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance compare(ComparisonReport comparison, String pinned);

        private Views() {}
    }

    ComparePage(Comparisons comparisons) {
        this.comparisons = comparisons;
    }

    @GET
    @Path("compare")
    @Needs(Role.VIEWER)
    public Response compare(@RestQuery List<String> id, @RestQuery boolean ticked) {
        // A list has the newest first, and the change from the oldest is what a reader expects.
        List<Saved> chosen = comparisons.open(id).stream()
                .sorted(Comparator.comparing(saved -> ticked ? saved.revision().savedAt() : Instant.EPOCH))
                .toList();
        return Answers.page(Views.compare(
                Comparisons.of(chosen),
                chosen.stream().map(saved -> "id=" + saved.name()).collect(joining("&"))));
    }
}
