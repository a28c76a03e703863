package org.outfall.core.report;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;

/** Ends a line only after a space. The PDF library's own rule would split a unit such as kg/site-day. */
final class SpaceBreaker implements FSTextBreaker {
    private String text = "";
    private int position;

    @Override
    public void setText(String newText) {
        text = newText;
        position = 0;
    }

    @Override
    public int next() {
        if (position >= text.length()) {
            return BreakIterator.DONE;
        }
        int space = text.indexOf(' ', position);
        position = space < 0 ? text.length() : space + 1;
        return position;
    }
}
