package org.outfall.core.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What identifies a case in a file. None of it affects a number, and any of it may be empty. */
public record TitleBlock(String title, String reference, String preparer, String agency) {
    public static final TitleBlock BLANK = new TitleBlock("", "", "", "");
    public static final int LONGEST = 300;

    public TitleBlock withTitle(String changed) {
        return new TitleBlock(changed, reference, preparer, agency);
    }

    public String titleOr(String fallback) {
        return title.isBlank() ? fallback : title;
    }

    public List<Problem> problems() {
        return Stream.of(
                        tooLong("title", "Title", title),
                        tooLong("reference", "File reference", reference),
                        tooLong("preparer", "Prepared by", preparer),
                        tooLong("agency", "Agency", agency))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Problem> tooLong(String field, String label, String text) {
        return text.length() <= LONGEST
                ? Optional.empty()
                : Optional.of(new Problem(
                        field, label, "This has " + text.length() + " characters. Give at most " + LONGEST + "."));
    }
}
