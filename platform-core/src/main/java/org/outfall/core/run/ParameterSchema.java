package org.outfall.core.run;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Condition;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Parameter;
import org.outfall.api.Range;
import org.outfall.api.TableParameter;
import org.outfall.api.YesNo;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.Json;
import org.outfall.core.input.Limits;
import org.outfall.core.plugin.InstalledMethod;

/** Writes a method's parameters as the JSON Schema of an input document's {@code inputs}. */
public final class ParameterSchema {
    private final JsonGenerator json;
    private final Case blank;

    private ParameterSchema(JsonGenerator json, Case blank) {
        this.json = json;
        this.blank = blank;
    }

    public static Json.Content of(InstalledMethod method) {
        return json -> {
            json.writeStartObject();
            json.writeStringField("$schema", "https://json-schema.org/draft/2020-12/schema");
            json.writeStringField("id", method.id());
            json.writeStringField("title", method.method().title());
            json.writeStringField("description", method.method().question());
            Json.texts(json, "x-defaults-versions", method.method().defaultsVersions());
            new ParameterSchema(json, new Case(method, InputDocument.blank(method.id()))).object(method.parameters());
            json.writeEndObject();
        };
    }

    private void object(List<Parameter<?>> parameters) throws IOException {
        json.writeStringField("type", "object");
        json.writeBooleanField("additionalProperties", false);
        Json.texts(
                json,
                "required",
                parameters.stream()
                        .filter(parameter ->
                                parameter.isRequired() && parameter.condition().isEmpty())
                        .map(Parameter::id)
                        .toList());
        json.writeObjectFieldStart("properties");
        for (Parameter<?> parameter : parameters) {
            json.writeObjectFieldStart(parameter.id());
            property(parameter);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void property(Parameter<?> parameter) throws IOException {
        json.writeStringField("title", parameter.label());
        Json.text(json, "description", parameter.help());
        Json.text(
                json,
                "x-applies-when",
                parameter.condition().map(Condition::description).orElse(null));
        Json.text(json, "x-default", blank.describeDefault(parameter));
        if (parameter instanceof NumberParameter number) {
            number(number);
        } else if (parameter instanceof ChoiceParameter<?> choice) {
            choice(choice);
        } else if (parameter instanceof TableParameter table) {
            json.writeStringField("type", "array");
            json.writeNumberField("maxItems", Limits.ROWS);
            json.writeObjectFieldStart("items");
            object(table.columns());
            json.writeEndObject();
        } else {
            Json.texts(json, "type", List.of("string", "number", "null"));
        }
    }

    private void number(NumberParameter parameter) throws IOException {
        Range range = parameter.range();
        Json.texts(json, "type", List.of(range.wholeOnly() ? "integer" : "number", "string", "null"));
        Json.text(json, "x-unit", parameter.quantity().unit().symbol());
        if (Double.isFinite(range.minimum())) {
            Json.number(json, range.minimumExcluded() ? "exclusiveMinimum" : "minimum", range.minimum());
        }
        if (Double.isFinite(range.maximum())) {
            Json.number(json, "maximum", range.maximum());
        }
    }

    private void choice(ChoiceParameter<?> parameter) throws IOException {
        json.writeArrayFieldStart("enum");
        for (Option option : parameter.options()) {
            if (option instanceof YesNo) {
                json.writeBoolean(option == YesNo.YES);
            }
            json.writeString(option.id());
        }
        if (!parameter.isRequired()) {
            json.writeNull();
        }
        json.writeEndArray();
    }
}
