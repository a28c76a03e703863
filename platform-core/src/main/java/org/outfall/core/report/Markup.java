package org.outfall.core.report;

import org.jsoup.nodes.Entities;

/** For the few pieces of HTML that are put together in Java. */
public final class Markup {
    private Markup() {}

    /** Makes a text safe in an element or a quoted attribute. */
    public static String escape(String text) {
        return Entities.escape(text);
    }
}
