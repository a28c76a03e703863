package org.outfall.ui.steward;

import jakarta.inject.Singleton;
import java.util.List;
import org.outfall.core.compare.Impact;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Attempt;
import org.outfall.core.run.Case;
import org.outfall.ui.assessment.Assessment;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.assessment.Search;

/** What moving the saved assessments of a method to a version of its defaults would do. It saves nothing. */
@Singleton
public final class Impacts {
    private static final int PAGE = 100;

    private final Search search;
    private final Assessments assessments;

    /**
     * One assessment.
     *
     * @param refusal why it could not be calculated on that version; or empty
     */
    public record Line(Saved saved, Impact impact, String refusal) {
        public boolean changes() {
            return impact.changed() > 0 || !refusal.isEmpty();
        }
    }

    /** One page of the assessments, without those that are unfinished. */
    public record Found(Search.Found of, List<Line> lines) {
        public List<Line> changing() {
            return lines.stream().filter(Line::changes).toList();
        }

        public int next() {
            return of.hasMore() ? of.terms().page() + 1 : 0;
        }
    }

    Impacts(Search search, Assessments assessments) {
        this.search = search;
        this.assessments = assessments;
    }

    public Found of(InstalledMethod method, Defaults defaults, int page) {
        Search.Found found = search.find(Search.Terms.ofMethod(method.id(), page, PAGE));
        return new Found(
                found,
                found.items().stream()
                        .filter(Assessment::complete)
                        .map(assessment -> line(assessment, method, defaults))
                        .toList());
    }

    private Line line(Assessment assessment, InstalledMethod method, Defaults defaults) {
        Saved saved = assessments.open(assessment.id(), assessment.latest());
        Attempt moved = Attempt.of(new Case(method, saved.document(), defaults));
        // It is opened afresh, so that a page does not hold a hundred calculations.
        Saved light = assessments.open(assessment.id(), assessment.latest());
        return moved.calculation() == null
                ? new Line(
                        light,
                        new Impact(0, List.of(), ""),
                        moved.problems().get(0).describe())
                : new Line(light, Impact.of(saved.calculation().orElseThrow(), moved.calculation()), "");
    }
}
