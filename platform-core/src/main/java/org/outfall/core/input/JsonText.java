package org.outfall.core.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.InputRefusedException.Kind;

/** The text of a JSON document: its encoding, and faults of syntax in the words of someone who typed it. */
final class JsonText {
    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final Pattern FOR_PROGRAMMERS = Pattern.compile("(?s)( \\(for \\w+ starting|: enable `).*");

    /** Jackson tells its faults apart only by their messages. The first that fits is used. */
    private static final List<Map.Entry<Pattern, String>> CAUSES = List.of(
            cause("character \\('`'", "it has a Markdown code fence. Remove the lines of ```"),
            cause("character \\('[/#]'.*(comment|valid value|field name)", "JSON has no comments. Remove this one"),
            cause("character \\('['‘’“”]'", "JSON takes only straight double quotes. Type \" in place of this one"),
            cause("\\(code 160\\)", "it has a no-break space, as text from a web page does. Type a plain space"),
            cause("character \\(('}'.*field name|']'.*value)", "a comma follows the last item. Remove it"),
            cause("character \\('\\d'.*field name", "a number has a comma. Leave it out, or use quotes: \"1,250.5\""),
            cause(
                    "Unrecognized token|character \\('[\\p{L}%°]'.*comma",
                    "a text, or a number with a unit, needs quotes: \"12 kg/yr\""),
            cause("character escape", "a backslash in a text must be doubled"));

    private JsonText() {}

    static JsonNode tree(byte[] bytes) {
        try {
            return new ObjectMapper(InputJsonReader.JSON)
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(decode(bytes));
        } catch (JsonProcessingException e) {
            throw malformed(e);
        }
    }

    /** Jackson's own decoding mends bad UTF-16 in silence, and takes a curly quote for bad UTF-8. */
    static String decode(byte[] bytes) {
        Charset charset = Encodings.of(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean failed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        text.flip();
        if (text.hasRemaining() && text.get(0) == BYTE_ORDER_MARK) {
            text.position(1);
        }
        String sound = text.toString();
        if (failed) {
            throw refusal(
                    place(sound.chars().filter(c -> c == '\n').count() + 1, sound.length() - sound.lastIndexOf('\n')),
                    "the text is not " + charset + ". Save the file as UTF-8");
        }
        return sound;
    }

    static InputRefusedException malformed(JsonProcessingException e) {
        if (e instanceof StreamConstraintsException) {
            return new InputRefusedException(
                    Kind.TOO_LARGE, "The JSON is nested deeper than the limit of " + Limits.JSON_DEPTH + " levels.");
        }
        String message = String.valueOf(e.getOriginalMessage());
        if (e instanceof JsonEOFException || message.contains("end-of-input")) {
            return malformed(e.getLocation(), "it ends before every quote, bracket and brace is closed");
        }
        return malformed(
                e.getLocation(),
                CAUSES.stream()
                        .filter(cause -> cause.getKey()
                                .matcher(Wording.shortened(message, 300))
                                .find())
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElseGet(() -> Wording.shortened(
                                FOR_PROGRAMMERS.matcher(message).replaceFirst(""), 200)));
    }

    static InputRefusedException malformed(@Nullable JsonLocation at, String cause) {
        return refusal(at == null ? "" : place(at.getLineNr(), at.getColumnNr()), cause);
    }

    private static InputRefusedException refusal(String place, String cause) {
        return new InputRefusedException(Kind.MALFORMED, "This is not valid JSON" + place + ": " + cause + ".");
    }

    private static String place(long line, int column) {
        return " at line " + line + ", column " + column;
    }

    private static Map.Entry<Pattern, String> cause(String message, String words) {
        return Map.entry(Pattern.compile(message), words);
    }
}
