package org.outfall.core.load;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;

/**
 * Something that a file leaves open, or that is wrong with it.
 *
 * @param option the one that settles it; empty where only mending the file does
 * @param answers what that option could be given
 */
public record Question(String place, String text, String option, List<String> answers) {
    /** How the command line names an option and its value. */
    public static final String AS_ARGUMENT = "--%s \"%s\"";

    /** How an address does. */
    public static final String AS_QUERY = "%s=%s";

    /** How a form with a field for each option does. */
    public static final String AS_FIELD = "“%2$s” as its %1$s below";

    public Problem problem(String field, String optionFormat) {
        String advice = answers.stream()
                .limit(4)
                .map(answer -> String.format(Locale.ROOT, optionFormat, option, Wording.shortened(answer, 100)))
                .collect(joining(" or "));
        return new Problem(field, place, text + (advice.isEmpty() ? "" : " Give " + advice + "."));
    }
}
