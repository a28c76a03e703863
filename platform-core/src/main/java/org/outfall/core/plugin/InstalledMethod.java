package org.outfall.core.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outfall.api.Method;
import org.outfall.api.Parameter;
import org.outfall.api.ParameterGroup;
import org.outfall.api.TableParameter;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.defaults.DefaultsCheck;
import org.outfall.core.defaults.DefaultsDifference;
import org.outfall.core.defaults.DefaultsReader;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;

/** A method with the resources that stand beside it, read once when it is found. */
public final class InstalledMethod {
    /** Resolved here and not by Qute, so that the template that a revision keeps is whole. */
    private static final Pattern INCLUDE = Pattern.compile("\\{#include (\\S+) /}");

    private final Method method;
    private final String version;
    private final List<ParameterGroup> groups;
    private final List<Parameter<?>> parameters;
    private final Map<String, Parameter<?>> byId = new HashMap<>();
    private final Map<String, Defaults> defaults = new LinkedHashMap<>();
    private final Map<String, InputDocument> examples = new LinkedHashMap<>();
    private final String template;

    /** @throws IllegalArgumentException if the method's declarations or resources are unsound */
    public InstalledMethod(Method method) {
        this.method = method;
        if (!method.id().matches("[a-z][a-z0-9-]{0,99}")) {
            throw new IllegalArgumentException(
                    "the id \"" + method.id() + "\" must be lower-case letters, digits and hyphens");
        }
        version = requireNonNullElse(method.getClass().getPackage().getImplementationVersion(), "unversioned");
        // Pages ask for these later, where a failure would cost every method its place on the home page.
        if (Stream.of(
                        method.title(),
                        method.question(),
                        method.scope(),
                        method.references(),
                        method.equations(),
                        method.remarks())
                .anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException(
                    method.id() + " gives null for its title, question, scope, references, equations or remarks");
        }
        groups = List.copyOf(method.parameters());
        parameters =
                groups.stream().flatMap(group -> group.parameters().stream()).toList();
        parameters.forEach(parameter -> byId.put(parameter.id(), parameter));
        if (byId.size() < parameters.size()) {
            throw new IllegalArgumentException("two parameters of " + method.id() + " share an id");
        }
        for (String name : method.defaultsVersions()) {
            defaults.put(name, DefaultsReader.read(name, "defaults/" + name + ".json", this::resource));
        }
        if (defaults.isEmpty()) {
            throw new IllegalArgumentException(method.id() + " has no version of its defaults");
        }
        for (String name : method.examples()) {
            examples.put(name, InputJsonReader.read(exampleFile(name)));
        }
        template = INCLUDE.matcher(text("report.html"))
                .replaceAll(include -> Matcher.quoteReplacement(text(include.group(1))));
    }

    private String text(String name) {
        return new String(resource(name), UTF_8);
    }

    private byte[] resource(String name) {
        try (InputStream in = method.getClass().getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalArgumentException(
                        name + " is missing beside " + method.getClass().getName());
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Method method() {
        return method;
    }

    public String id() {
        return method.id();
    }

    /** The version in the manifest of the plug-in's jar. */
    public String version() {
        return version;
    }

    public List<ParameterGroup> groups() {
        return groups;
    }

    public List<Parameter<?>> parameters() {
        return parameters;
    }

    public Optional<Parameter<?>> parameter(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    public List<TableParameter> tables() {
        return parameters.stream()
                .filter(TableParameter.class::isInstance)
                .map(TableParameter.class::cast)
                .toList();
    }

    /** The table with this id, or a refusal that lists those there are. */
    public TableParameter table(String id) {
        if (byId.get(id) instanceof TableParameter table) {
            return table;
        }
        throw InputRefusedException.at(
                "table",
                "table",
                tables().isEmpty()
                        ? id() + " has no table."
                        : Wording.unknown(
                                "table",
                                id,
                                tables().stream().map(Parameter::id).toList()));
    }

    public List<Defaults> defaultsVersions() {
        return List.copyOf(defaults.values());
    }

    /** The version with this name, or the method's first for an empty name. */
    public Optional<Defaults> defaults(String name) {
        return name.isEmpty() ? defaults.values().stream().findFirst() : Optional.ofNullable(defaults.get(name));
    }

    /**
     * Reads a version that was exported, or made from one.
     *
     * @throws InputRefusedException if it is not this method's, or has the name of another
     */
    public Defaults defaultsIn(byte[] file) {
        Defaults read = DefaultsReader.whole(file);
        Defaults namesake = defaults.get(read.version());
        InputRefusedException.throwIfAny(DefaultsCheck.misfits(
                read, requireNonNullElse(namesake, defaultsVersions().get(0)), this::parameter));
        if (namesake != null
                && DefaultsDifference.between(namesake, read).stream().anyMatch(DefaultsDifference::changesValue)) {
            throw InputRefusedException.at(
                    "defaults",
                    "defaults",
                    "The file calls itself version " + read.version()
                            + ", but has other values than that version. Give it a \"version\" of its own.");
        }
        return read;
    }

    /** Defaults from the time of an earlier plug-in, with the constants and tables that this one has added. */
    public Defaults completed(Defaults older) {
        return older.over(
                defaults.getOrDefault(older.version(), defaultsVersions().get(0)));
    }

    public Map<String, InputDocument> examples() {
        return Collections.unmodifiableMap(examples);
    }

    /** An example as its author wrote it, with its expected values. */
    public byte[] exampleFile(String name) {
        return resource("examples/" + name + ".json");
    }

    /** The Qute template of the report's results section. */
    public String template() {
        return template;
    }
}
