package org.outfall.ui.compare;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Figures;
import org.outfall.api.Method;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Drawing;
import org.outfall.core.chart.ChartView;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.assessment.Assessment;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Search;
import org.outfall.ui.method.Methods;
import org.outfall.ui.web.Answers;

/** Saved assessments in order of the figure that their method ranks them by, one group at a time. */
@Path("/")
public final class RankingPage {
    private static final int MOST = 200;

    private final Methods methods;
    private final Assessments assessments;
    private final Search search;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance ranking(
                Method method,
                List<String> groups,
                String group,
                List<Ranked> ranked,
                @Nullable ChartView chart,
                int most);

        private Views() {}
    }

    public record Ranked(Assessment assessment, Calculation.Rank rank) {
        public String value() {
            return Figures.withDecimals(rank.value(), 0);
        }

        public String interval() {
            return Figures.withDecimals(rank.low(), 0) + " to " + Figures.withDecimals(rank.high(), 0);
        }
    }

    RankingPage(Methods methods, Assessments assessments, Search search) {
        this.methods = methods;
        this.assessments = assessments;
        this.search = search;
    }

    @GET
    @Path("methods/{id}/ranking")
    @Needs(Role.VIEWER)
    public Response ranking(@RestPath String id, @RestQuery @DefaultValue("") String group) {
        Method method = methods.get(id).method();
        List<String> groups = search.rankGroups(id);
        String shown = group.isEmpty() && !groups.isEmpty() ? groups.get(0) : group;
        List<Ranked> ranked = search.inRankGroup(id, shown, MOST).stream()
                .flatMap(assessment -> assessments
                        .open(assessment.id(), assessment.latest())
                        .calculation()
                        .map(Calculation::rank)
                        .map(rank -> new Ranked(assessment, rank))
                        .stream())
                .sorted(Comparator.comparingDouble(each -> each.rank.value()))
                .toList();
        return Answers.page(Views.ranking(method, groups, shown, ranked, chart(ranked), MOST));
    }

    private static @Nullable ChartView chart(List<Ranked> ranked) {
        List<Drawing.Strip> rows = ranked.stream()
                .filter(each -> each.rank.low() > 0)
                .map(each -> new Drawing.Strip(
                        each.assessment.title(),
                        List.of(each.rank.value()),
                        List.of(each.rank.low(), each.rank.high()),
                        List.of()))
                .toList();
        return rows.isEmpty()
                ? null
                : ChartView.of(new Drawing.Placed(
                        "ranking",
                        new Drawing.LogScale(ranked.get(0).rank.label() + ", with its interval", "", rows, List.of())));
    }
}
