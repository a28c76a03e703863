package org.outfall.core.plugin;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Method;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;

/** The methods that are installed, and the jars that had to be skipped. */
public final class Catalog {
    private final Map<String, InstalledMethod> methods = new TreeMap<>();
    private final List<Skipped> skipped = new ArrayList<>();

    public record Skipped(Path jar, String cause) {
        public String describe() {
            return Wording.oneLine("Skipped " + jar.getFileName() + ": " + cause + ".");
        }
    }

    private Catalog() {}

    /** The built-in methods of the installation that the launcher started, then those in the user's folder. */
    public static Catalog installed(@Nullable Path pluginsFolder) throws IOException {
        List<Path> folders = new ArrayList<>();
        String home = System.getProperty("outfall.home");
        if (home != null) {
            folders.add(Path.of(home, "methods"));
        }
        if (pluginsFolder != null) {
            folders.add(pluginsFolder);
        }
        return in(folders);
    }

    /** Loads each jar in the folders with a class loader of its own. */
    public static Catalog in(List<Path> folders) throws IOException {
        Catalog catalog = new Catalog();
        for (Path folder : folders) {
            if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
                throw new IOException("The plug-ins folder " + folder + " does not exist or cannot be read.");
            }
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(catalog::load);
            }
        }
        return catalog;
    }

    private void load(Path jar) {
        try {
            // A class loader passes over a damaged jar in silence, so it is opened here first.
            new JarFile(jar.toFile()).close();
            Map<String, InstalledMethod> found = new HashMap<>();
            for (Method method : ServiceLoader.load(Method.class, new PluginClassLoader(jar))) {
                if (methods.containsKey(method.id()) || found.put(method.id(), new InstalledMethod(method)) != null) {
                    throw new IllegalArgumentException("the method " + method.id() + " is already installed");
                }
            }
            if (found.isEmpty()) {
                throw new IllegalArgumentException("it lists no method in META-INF/services/" + Method.class.getName());
            }
            methods.putAll(found);
        } catch (IOException e) {
            skipped.add(new Skipped(jar, "it cannot be read as a jar (" + e.getMessage() + ")"));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError | ServiceConfigurationError e) {
            Throwable cause = e instanceof Error && e.getCause() != null ? e.getCause() : e;
            skipped.add(new Skipped(jar, requireNonNullElse(cause.getMessage(), cause.toString())));
        }
    }

    /** In order of id. */
    public List<InstalledMethod> methods() {
        return List.copyOf(methods.values());
    }

    public List<Skipped> skipped() {
        return List.copyOf(skipped);
    }

    public Optional<InstalledMethod> find(String id) {
        return Optional.ofNullable(methods.get(id));
    }

    /** The method that a document names, or a refusal that lists those it could name. */
    public InstalledMethod methodOf(InputDocument document) {
        return find(document.method()).orElseThrow(() -> {
            List<Problem> problems = new ArrayList<>(document.faults());
            problems.add(Problem.at("method", whyNot(document.method())));
            return new InputRefusedException(problems);
        });
    }

    /** Says that no method has this id, and which do exist. */
    public String whyNot(String id) {
        return id.isEmpty()
                ? "This is required. Give one of " + String.join(", ", methods.keySet()) + "."
                : Wording.unknown("method", id, methods.keySet());
    }
}
