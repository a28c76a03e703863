package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The packaged product, run through its launcher as a user would. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("outfall.root")).normalize();
    static final Path HOME = ROOT.resolve("distribution/target/outfall");

    static final String VERSION = System.getProperty("outfall.version");

    /** Whether the slowest tests take every case and not a sample. */
    static final boolean THOROUGH = Boolean.getBoolean("thorough");

    record Ended(int status, String out, String err) {}

    static {
        tuneOnce();
    }

    private Product() {}

    /** The tests run in several processes. The first tunes, and the others wait for it. */
    private static void tuneOnce() {
        try (FileChannel turn = FileChannel.open(
                HOME.resolveSibling("tuning.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (!Files.exists(HOME.resolve("tuned/server.jsa"))) {
                assertThat(run("tune").status()).isZero();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ProcessBuilder command(Object... arguments) {
        List<String> words = new ArrayList<>(List.of(HOME.resolve("bin/outfall").toString()));
        Arrays.stream(arguments).map(Object::toString).forEach(words::add);
        ProcessBuilder command = new ProcessBuilder(words);
        if (!Boolean.getBoolean("benchmark")) {
            // Most servers here end before the optimising compiler or a warm-up pays. Hashing a password needs the
            // former.
            boolean hashes = words.contains("--team") || words.contains("--url");
            command.environment()
                    .put("OUTFALL_JAVA_OPTS", "-Doutfall.cold=true" + (hashes ? "" : " -XX:TieredStopAtLevel=1"));
        }
        return command;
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

    /** A file's text, whatever its encoding, for what is ASCII in it. */
    static String text(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
