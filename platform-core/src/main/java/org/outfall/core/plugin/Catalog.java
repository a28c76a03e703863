package org.outfall.core.plugin;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Method;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;

/** The methods that are installed, and the jars that they came from or that had to be skipped. */
public final class Catalog {
    private final Map<String, Supplier<InstalledMethod>> methods = new TreeMap<>();
    private final List<Plugin> plugins = new ArrayList<>();

    private Catalog() {}

    /**
     * The built-in methods of the installation that the launcher started, then those of its plug-ins folder and the user's.
     *
     * @param brief true for one short command, which sets up a built-in method only if it uses it
     */
    public static Catalog installed(@Nullable Path pluginsFolder, boolean brief) throws IOException {
        Catalog catalog = new Catalog();
        Set<Path> folders = new LinkedHashSet<>();
        String home = System.getProperty("outfall.home");
        if (home != null) {
            jarsIn(Path.of(home, "methods")).forEach(jar -> catalog.load(jar, true, brief));
            Stream.of(Path.of(home, "plugins")).filter(Files::isDirectory).forEach(folders::add);
        }
        if (pluginsFolder != null) {
            folders.add(pluginsFolder.toAbsolutePath().normalize());
        }
        for (Path folder : folders) {
            jarsIn(folder).forEach(jar -> catalog.load(jar, false, false));
        }
        return catalog;
    }

    /** One jar alone. */
    public static Catalog of(Path jar) {
        Catalog catalog = new Catalog();
        catalog.load(jar, false, false);
        return catalog;
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            throw new IOException("The plug-ins folder " + folder + " does not exist or cannot be read.");
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    private void load(Path path, boolean builtIn, boolean later) {
        PluginJar jar = new PluginJar(path);
        Map<String, Supplier<InstalledMethod>> found = Map.of();
        String problem = "";
        try {
            found = Watchdog.run(0, () -> install(jar.methods(), later));
            methods.putAll(found);
        } catch (ExecutionException e) {
            problem = PluginJar.problem(requireNonNull(e.getCause()));
        }
        plugins.add(new Plugin(
                String.valueOf(path.getFileName()),
                builtIn,
                jar.version(),
                later ? "" : jar.sha256(),
                List.copyOf(found.keySet()),
                problem));
    }

    private Map<String, Supplier<InstalledMethod>> install(List<Method> offered, boolean later) {
        Map<String, Supplier<InstalledMethod>> found = new TreeMap<>();
        for (Method method : offered) {
            String id = requireNonNull(method.id(), "a method has no id");
            Map<String, InstalledMethod> once = new HashMap<>();
            Supplier<InstalledMethod> installed = () -> once.computeIfAbsent(id, first -> new InstalledMethod(method));
            if (methods.containsKey(id) || found.put(id, installed) != null) {
                String holder = plugins.stream()
                        .filter(plugin -> plugin.methods().contains(id))
                        .map(Plugin::file)
                        .findFirst()
                        .orElse("the same jar");
                throw new IllegalArgumentException("the method " + id + " is already installed, by " + holder);
            }
            if (!later) {
                once.put(id, new InstalledMethod(method));
            }
        }
        return found;
    }

    /** In order of id. */
    public List<InstalledMethod> methods() {
        return methods.values().stream().map(Supplier::get).toList();
    }

    public List<Plugin> plugins() {
        return List.copyOf(plugins);
    }

    public List<Plugin> skipped() {
        return plugins.stream().filter(Plugin::isSkipped).toList();
    }

    public Optional<InstalledMethod> find(String id) {
        return Optional.ofNullable(methods.get(id)).map(Supplier::get);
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
