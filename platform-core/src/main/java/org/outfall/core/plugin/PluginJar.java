package org.outfall.core.plugin;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outfall.api.Method;
import org.outfall.core.input.Wording;

/** Opens one jar, and puts into words whatever keeps it from being a plug-in. */
final class PluginJar {
    private static final String SERVICES = "META-INF/services/" + Method.class.getName();
    private static final String API_VERSION =
            requireNonNullElse(Method.class.getPackage().getImplementationVersion(), "");
    private static final Pattern CLASS_VERSION = Pattern.compile("class file version (\\d+)");
    private static final int CLASS_VERSION_BEFORE_JAVA_1 = 44;

    private final Path path;
    private String version = "";

    PluginJar(Path path) {
        this.path = path;
    }

    String version() {
        return version;
    }

    String sha256() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(path)));
        } catch (IOException | NoSuchAlgorithmException e) {
            return "";
        }
    }

    /** A class loader passes over a damaged jar in silence, so it is opened here first. */
    List<Method> methods() throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            Attributes manifest = jar.getManifest() == null
                    ? new Attributes()
                    : jar.getManifest().getMainAttributes();
            version = requireNonNullElse(manifest.getValue(Attributes.Name.IMPLEMENTATION_VERSION), "");
            String needed = requireNonNullElse(manifest.getValue("Outfall-Api"), "");
            if (!API_VERSION.isEmpty() && Arrays.compare(majorAndMinor(needed), majorAndMinor(API_VERSION)) > 0) {
                throw new IllegalArgumentException("it needs version " + needed + " of the API, and this Outfall has "
                        + API_VERSION + ". Upgrade Outfall");
            }
        }
        List<Method> methods = ServiceLoader.load(Method.class, new PluginClassLoader(path)).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        if (methods.isEmpty()) {
            throw new IllegalArgumentException("it lists no method in " + SERVICES);
        }
        return methods;
    }

    private static int[] majorAndMinor(String version) {
        return Pattern.compile("\\d{1,9}")
                .matcher(version)
                .results()
                .limit(2)
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }

    static String problem(Throwable failure) {
        Throwable cause = failure;
        while ((cause instanceof ServiceConfigurationError || cause instanceof ExceptionInInitializerError)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = Wording.shortened(requireNonNullElse(cause.getMessage(), cause.toString()), 300);
        Matcher classVersion = CLASS_VERSION.matcher(String.valueOf(cause.getMessage()));
        if (cause instanceof UnsupportedClassVersionError && classVersion.find()) {
            return "it needs Java " + (Integer.parseInt(classVersion.group(1)) - CLASS_VERSION_BEFORE_JAVA_1)
                    + ", and this is Java " + Runtime.version().feature();
        }
        if (cause instanceof LinkageError) {
            return message.matches(".*org.outfall.api..*")
                    ? "it needs a newer API than this Outfall has (" + message + ")"
                    : "it lacks a class that it uses, or has a damaged one (" + message + ")";
        }
        return cause instanceof IOException ? "it cannot be read as a jar (" + message + ")" : message;
    }
}
