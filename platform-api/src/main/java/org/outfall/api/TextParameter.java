package org.outfall.api;

/** A line of free text, such as a name. */
public final class TextParameter extends Parameter<TextParameter> {
    private TextParameter(Traits traits) {
        super(traits);
    }

    /** Declares an optional text. */
    public static TextParameter of(String id, String label) {
        return new TextParameter(new Traits(id, label));
    }

    @Override
    TextParameter with(Traits changed) {
        return new TextParameter(changed);
    }
}
