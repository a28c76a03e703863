package org.outfall.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Parameter;
import org.outfall.api.ParameterGroup;
import org.outfall.api.TableParameter;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.Catalog;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "methods",
        description = "Lists the methods, and each jar that was skipped; or one method's parameters.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class MethodsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "METHOD", description = "The id of a method.")
    private @Nullable String id;

    @Mixin
    private PluginsOption plugins;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Catalog catalog = plugins.catalog();
        if (id == null) {
            Columns list = new Columns();
            catalog.methods()
                    .forEach(method -> list.add(method.id(), method.method().title()));
            list.print(out, "");
            catalog.skipped().forEach(skipped -> out.println(skipped.describe()));
            return Outfall.DONE;
        }
        Optional<InstalledMethod> method = catalog.find(id);
        if (method.isEmpty()) {
            spec.commandLine().getErr().println(catalog.whyNot(id));
            return Outfall.REFUSED;
        }
        describe(method.get(), out);
        return Outfall.DONE;
    }

    private static void describe(InstalledMethod method, PrintWriter out) {
        Case blank = new Case(method, InputDocument.blank(method.id()));
        out.println(method.id() + ": " + method.method().title());
        out.println(method.method().question());
        out.println(
                "Versions of the defaults: " + String.join(", ", method.method().defaultsVersions()));
        for (ParameterGroup group : method.groups()) {
            out.println();
            out.println(group.title());
            group.parameters().forEach(parameter -> describe(parameter, blank, "  ", out));
        }
    }

    private static void describe(Parameter<?> parameter, Case blank, String indent, PrintWriter out) {
        String detail = indent + "    ";
        out.println(indent + parameter.id() + "  " + parameter.label() + (parameter.isRequired() ? " (required)" : ""));
        out.println(detail + "Takes " + Wording.accepted(parameter) + ".");
        parameter
                .condition()
                .ifPresent(condition -> out.println(detail + "Applies when " + condition.description() + "."));
        String byDefault = blank.describeDefault(parameter);
        if (!byDefault.isEmpty()) {
            out.println(detail + "Default: " + byDefault);
        }
        if (parameter instanceof TableParameter table) {
            table.columns().forEach(column -> describe(column, blank, detail, out));
        }
    }
}
