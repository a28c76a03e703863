package org.outfall.ui.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Json;
import org.outfall.core.input.Limits;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;

/** A small JSON object of texts, such as a comment. No body is an empty one. */
record Body(JsonNode members) {
    static Body of(@Nullable InputStream in, String... keys) throws IOException {
        byte[] bytes = bytes(in);
        JsonNode members = Json.tree(bytes.length == 0 ? "{}".getBytes(UTF_8) : bytes);
        List<Problem> problems = new ArrayList<>();
        if (!members.isObject()) {
            problems.add(Problem.at("document", "Give an object with " + Wording.list(List.of(keys)) + "."));
        }
        members.forEachEntry((key, value) -> {
            if (!List.of(keys).contains(key)) {
                problems.add(Problem.at(key, Wording.unknown("key", key, List.of(keys))));
            } else if (value.isContainerNode()) {
                problems.add(Problem.at(key, "Give a text in quotes."));
            }
        });
        InputRefusedException.throwIfAny(problems);
        return new Body(members);
    }

    static byte[] bytes(@Nullable InputStream in) throws IOException {
        return in == null ? new byte[0] : Limits.read(in);
    }

    String text(String key) {
        return members.path(key).asText("");
    }
}
