package org.outfall.api;

/** A line of free text, such as a name. */
public final class TextParameter extends Parameter<TextParameter> {
    private final boolean date;

    private TextParameter(Traits traits, boolean date) {
        super(traits);
        this.date = date;
    }

    /** Declares an optional text. */
    public static TextParameter of(String id, String label) {
        return new TextParameter(new Traits(id, label), false);
    }

    /** Declares an optional text into which a spreadsheet's dates are read as {@code 2026-01-05}. */
    public static TextParameter date(String id, String label) {
        return new TextParameter(new Traits(id, label), true);
    }

    /** Tells whether it holds a date. */
    public boolean isDate() {
        return date;
    }

    @Override
    TextParameter with(Traits changed) {
        return new TextParameter(changed, date);
    }
}
