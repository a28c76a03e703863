package org.outfall.ui.compare;

import jakarta.inject.Singleton;
import java.util.List;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;
import org.outfall.core.report.ComparisonReport;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Saved;

/** Opens the assessments that a request asks to compare. */
@Singleton
public final class Comparisons {
    private static final int MOST = 4;

    private final Assessments assessments;

    Comparisons(Assessments assessments) {
        this.assessments = assessments;
    }

    /** Each name is an id, or an id and a revision as in {@code 3k9f@2}. */
    public List<Saved> open(List<String> names) {
        if (names.size() < 2 || names.size() > MOST) {
            throw refusal("Choose two to four assessments to compare. You chose " + names.size() + ".");
        }
        List<Saved> chosen = names.stream().map(assessments::named).toList();
        List<String> methods = chosen.stream()
                .map(saved -> saved.assessment().methodTitle())
                .distinct()
                .toList();
        if (chosen.stream().map(saved -> saved.assessment().method()).distinct().count() > 1) {
            throw refusal("Only assessments of one method can be compared. These are of "
                    + Wording.list(methods.stream().map(Wording::quoted).toList()) + ".");
        }
        for (Saved saved : chosen) {
            if (!saved.revision().complete()) {
                throw refusal(Wording.quoted(saved.revision().title())
                        + " is an unfinished draft, with no results to compare.");
            }
        }
        return chosen;
    }

    public static ComparisonReport of(List<Saved> chosen) {
        return new ComparisonReport(chosen.stream().map(Saved::report).toList());
    }

    private static InputRefusedException refusal(String message) {
        return new InputRefusedException(InputRefusedException.Kind.INVALID, message);
    }
}
