package org.outfall.api;

import java.util.List;

/**
 * One published procedure. A plug-in lists its methods in {@code META-INF/services/org.outfall.api.Method}.
 *
 * <p>Three kinds of resource stand in the package of the implementing class: {@code defaults/VERSION.json}, {@code
 * examples/NAME.json}, and {@code report.html}, the Qute template of the report's results section. One instance serves
 * every request, so it must keep no state.
 */
public interface Method {
    /** The id that input documents and routes use, such as {@code carb-sumps}. It never changes. */
    String id();

    /** A short name for lists and the head of a report. */
    String title();

    /** The question that the method answers, in a user's words. */
    String question();

    /** What the method covers, assumes and leaves out: one statement an item. */
    List<String> scope();

    /** The works that the citations point to, the method's own publication first. */
    List<Reference> references();

    /** Every input, in the order of the form. */
    List<ParameterGroup> parameters();

    /** Every equation that {@link #calculate} may use, in the order of the publication. */
    List<Equation> equations();

    /** The rulings and errata that {@link #calculate} may mention. */
    default List<Remark> remarks() {
        return List.of();
    }

    /** The names of the files in {@code defaults/}, without their ending. The first is used when none is named. */
    List<String> defaultsVersions();

    /** The names of the files in {@code examples/}, without their ending. The home page offers the first. */
    List<String> examples();

    /** Works the method through. The same inputs and defaults must always give the same steps. */
    void calculate(Worksheet sheet);
}
