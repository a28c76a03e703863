package org.outfall.ui.form;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outfall.api.TableParameter;

/**
 * The button that sent the form, whose value is its words parted by colons: {@code remove:sumps:3}.
 *
 * @param verb empty for a change that is sent as the user types
 */
public record Command(String verb, String table, int number) {
    static final String OPEN = "open";
    static final String SAVE = "save";
    static final String DUPLICATE = "duplicate";
    static final String RESTORE = "restore";
    static final String ADD = "add";
    static final String REMOVE = "remove";
    static final String SHOW = "show";
    static final String LOAD = "load";
    static final String LOADED = "loaded";
    static final String WHY = "why";

    private static final Pattern WORDS = Pattern.compile("(\\w+)(?::(\\w+))?(?::(\\d{1,9}))?");

    static Command of(String value) {
        Matcher words = WORDS.matcher(value);
        return words.matches()
                ? new Command(
                        words.group(1),
                        requireNonNullElse(words.group(2), ""),
                        Integer.parseInt(requireNonNullElse(words.group(3), "0")))
                : new Command("", "", 0);
    }

    boolean is(String other) {
        return verb.equals(other);
    }

    boolean is(String other, TableParameter of) {
        return is(other) && table.equals(of.id());
    }
}
