package org.outfall.core.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.outfall.api.Method;

/** Shows a plug-in the JDK, platform-api and its own jar, and nothing else of the host. */
final class PluginClassLoader extends URLClassLoader {
    private static final String API_PACKAGE = Method.class.getPackageName() + ".";

    static {
        registerAsParallelCapable();
    }

    PluginClassLoader(Path jar) throws IOException {
        super(String.valueOf(jar.getFileName()), new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return name.startsWith(API_PACKAGE)
                ? Method.class.getClassLoader().loadClass(name)
                : super.loadClass(name, resolve);
    }
}
