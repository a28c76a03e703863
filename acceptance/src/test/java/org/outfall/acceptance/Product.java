package org.outfall.acceptance;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The packaged product, run through its launcher as a user would. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("outfall.root")).normalize();
    static final Path HOME = ROOT.resolve("distribution/target/outfall");

    record Ended(int status, String out, String err) {}

    private Product() {}

    static ProcessBuilder command(Object... arguments) {
        List<String> words = new ArrayList<>(List.of(HOME.resolve("bin/outfall").toString()));
        Arrays.stream(arguments).map(Object::toString).forEach(words::add);
        return new ProcessBuilder(words);
    }

    static Ended run(Object... arguments) {
        return run(command(arguments));
    }

    static Ended run(ProcessBuilder command) {
        try {
            Path out = scratch().resolve("out");
            Path err = out.resolveSibling("err");
            Process process = command.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            if (!process.waitFor(5, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(command.command() + " did not end");
            }
            return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** A new folder under target/, where it can be looked at after a failure. */
    static Path scratch() {
        try {
            return Files.createTempDirectory(Files.createDirectories(ROOT.resolve("acceptance/target/scratch")), "run");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A program on the PATH. The test is skipped where there is none. */
    static Path program(String... names) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent(), names[0] + " is not installed");
        return found.get();
    }

    static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    static Path file(String name, byte[] content) throws IOException {
        return Files.write(scratch().resolve(name), content);
    }
}
