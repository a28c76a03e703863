package org.outfall.core.calculation;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Remark;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonWriter;
import org.outfall.core.input.Json;

/** Writes a calculation as the API and the command line give it. docs/api.md describes the members. */
public final class CalculationJson {
    private final JsonGenerator json;
    private final Calculation calculation;
    private final Steps steps;

    /** Made only when it is needed, since it would double the time of a cold run. */
    private static final class Mapper {
        static final ObjectMapper SNAKE_CASE = JsonMapper.builder()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .defaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
                .build();
    }

    private CalculationJson(JsonGenerator json, Calculation calculation) {
        this.json = json;
        this.calculation = calculation;
        this.steps = new Steps(calculation);
    }

    /** With its document, so that it can be verified. */
    public static Json.Content of(Calculation calculation, InputDocument document) {
        return json -> {
            json.writeStartObject();
            json.writeStringField("method", calculation.provenance().method());
            Json.text(json, "title", document.titleBlock().title());
            members(json, calculation);
            json.writeFieldName("document");
            InputJsonWriter.write(json, document);
            json.writeEndObject();
        };
    }

    /** Writes everything but the method's id into an object that is already open. */
    public static void members(JsonGenerator json, Calculation calculation) throws IOException {
        CalculationJson writer = new CalculationJson(json, calculation);
        json.writeStringField("defaults", calculation.provenance().defaultsVersion());
        json.writeStringField("plugin_version", calculation.provenance().pluginVersion());
        json.writeStringField("conclusion", String.join(" ", calculation.conclusion()));
        writer.results();
        writer.findings();
        writer.inputs();
        writer.steps();
        writer.tables();
        writer.remarks();
        if (calculation.analyses() != null) {
            json.writeFieldName("analyses");
            Mapper.SNAKE_CASE.writeValue(json, calculation.analyses());
        }
    }

    private void results() throws IOException {
        json.writeObjectFieldStart("results");
        for (Step step : calculation.results()) {
            json.writeObjectFieldStart(step.id());
            value("value", step.number(), null);
            json.writeStringField("unit", step.working().unit());
            json.writeStringField("label", step.working().title());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void findings() throws IOException {
        json.writeArrayFieldStart("findings");
        for (Finding finding : calculation.findings()) {
            json.writeStartObject();
            json.writeStringField("level", finding.level().id());
            json.writeStringField("message", finding.describe());
            Json.text(json, "field", finding.field());
            if (!finding.rows().isEmpty()) {
                numbers("rows", finding.rows().stream().mapToInt(Integer::intValue));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void inputs() throws IOException {
        json.writeObjectFieldStart("inputs");
        for (Calculation.Input input : calculation.inputs()) {
            json.writeObjectFieldStart(input.id());
            Step step = steps.find(input.id()).orElse(null);
            Origin origin = step == null ? Origin.ENTERED : step.working().origin();
            json.writeStringField("origin", name(origin == Origin.DECIDED ? Origin.COMPUTED : origin));
            if (step == null) {
                json.writeNumberField(
                        "rows",
                        calculation
                                .table(input.id())
                                .map(table -> table.rows().size())
                                .orElse(0));
            } else {
                value(step);
                Json.text(json, "unit", step.working().unit());
                Json.text(json, "typed", step.number() == null ? null : step.text());
                Json.text(json, "citation", step.working().citation());
            }
            json.writeBooleanField("used", input.used());
            Json.text(json, "replaces", input.replaces());
            Json.text(json, "reason", input.reason());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void steps() throws IOException {
        json.writeArrayFieldStart("steps");
        for (Step step : calculation.steps()) {
            Working working = step.working();
            json.writeStartObject();
            working(working);
            if (working.formula() != null) {
                json.writeStringField("substituted", Notation.PLAIN.substituted(working.formula(), working, steps));
            }
            value(step);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void tables() throws IOException {
        json.writeObjectFieldStart("tables");
        for (Table table : calculation.tables()) {
            json.writeObjectFieldStart(table.id());
            json.writeStringField("title", table.title());
            json.writeArrayFieldStart("working");
            for (Working working : table.working()) {
                json.writeStartObject();
                working(working);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeArrayFieldStart("rows");
            for (Table.Row row : table.rows()) {
                row(table, row);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void row(Table table, Table.Row row) throws IOException {
        json.writeStartObject();
        json.writeNumberField("row", row.number());
        json.writeObjectFieldStart("values");
        for (Table.Cell cell : row.cells()) {
            value(
                    table.working().get(cell.working()).id(),
                    cell.number(),
                    cell.option() == null ? cell.text() : cell.option());
        }
        json.writeEndObject();
        qualifiers(table, row);
        numbers("working", row.cells().stream().mapToInt(Table.Cell::working));
        json.writeEndObject();
    }

    private void qualifiers(Table table, Table.Row row) throws IOException {
        List<Table.Cell> qualified = row.cells().stream()
                .filter(cell -> cell.number() != null && cell.option() != null)
                .toList();
        if (!qualified.isEmpty()) {
            json.writeObjectFieldStart("qualifiers");
            for (Table.Cell cell : qualified) {
                json.writeStringField(table.working().get(cell.working()).id(), cell.option());
            }
            json.writeEndObject();
        }
    }

    private void remarks() throws IOException {
        json.writeArrayFieldStart("remarks");
        for (Remark remark : calculation.remarks()) {
            json.writeStartObject();
            json.writeStringField("id", remark.id());
            json.writeStringField("kind", name(remark.kind()));
            json.writeStringField("text", remark.text());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void working(Working working) throws IOException {
        json.writeStringField("id", working.id());
        json.writeStringField("label", working.title());
        json.writeStringField("origin", name(working.origin()));
        Json.text(json, "symbol", working.symbol());
        Json.text(json, "unit", working.unit());
        if (working.formula() != null) {
            json.writeStringField("equation", Notation.PLAIN.equation(working.symbol(), working.formula()));
        }
        Json.text(json, "reason", working.reason());
        Json.text(json, "citation", working.citation());
        Json.texts(json, "uses", working.uses());
    }

    private void value(Step step) throws IOException {
        value("value", step.number(), step.option() == null ? step.text() : step.option());
    }

    private void value(String key, @Nullable Double number, @Nullable String text) throws IOException {
        if (number != null) {
            Json.number(json, key, number);
        } else {
            json.writeStringField(key, text);
        }
    }

    private void numbers(String key, IntStream numbers) throws IOException {
        int[] all = numbers.toArray();
        json.writeFieldName(key);
        json.writeArray(all, 0, all.length);
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
