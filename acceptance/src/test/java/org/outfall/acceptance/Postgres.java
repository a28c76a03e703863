package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** One PostgreSQL server on loopback for all the tests. It is started when one first needs it. */
final class Postgres {
    private static int port;
    private static int databases;

    private Postgres() {}

    /** The address of a new, empty database. */
    static synchronized String fresh() throws IOException, SQLException {
        if (port == 0) {
            start();
        }
        String name = "outfall" + ++databases;
        try (Connection connection = DriverManager.getConnection(url("postgres"));
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        }
        return url(name);
    }

    private static String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=outfall";
    }

    private static void start() throws IOException {
        Path programs = programs();
        // Not under target/, where the account that PostgreSQL runs as may be unable to reach.
        Path folder = Files.setPosixFilePermissions(
                Files.createTempDirectory("outfall-postgres"), PosixFilePermissions.fromString("rwxrwxrwx"));
        Path data = folder.resolve("data");
        int free = Product.freePort();
        run(
                folder,
                programs.resolve("initdb"),
                "-D",
                data,
                "-U",
                "outfall",
                "-A",
                "trust",
                "-E",
                "UTF8",
                "--locale=C",
                "--no-sync");
        run(
                folder,
                programs.resolve("pg_ctl"),
                "start",
                "-w",
                "-D",
                data,
                "-l",
                folder.resolve("log"),
                "-o",
                "-h 127.0.0.1 -p " + free + " -k " + folder);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            run(folder, programs.resolve("pg_ctl"), "stop", "-m", "immediate", "-D", data);
            Product.run(new ProcessBuilder("rm", "-rf", folder.toString()));
        }));
        port = free;
    }

    /** Debian keeps them off the PATH. */
    private static Path programs() throws IOException {
        Path debian = Path.of("/usr/lib/postgresql");
        if (Files.isDirectory(debian)) {
            try (Stream<Path> found = Files.find(debian, 3, (file, attributes) -> file.endsWith("initdb"))) {
                Optional<Path> newest = found.max(Comparator.naturalOrder());
                if (newest.isPresent()) {
                    return newest.get().getParent();
                }
            }
        }
        return Product.program("initdb").getParent();
    }

    /** PostgreSQL refuses to run as root. */
    private static void run(Path folder, Object... words) {
        Stream<String> as = System.getProperty("user.name").equals("root")
                ? Stream.of("/usr/sbin/runuser", "-u", "postgres", "--")
                : Stream.empty();
        Product.Ended ended = Product.run(new ProcessBuilder(
                        Stream.concat(as, Arrays.stream(words).map(Object::toString))
                                .toList())
                .directory(folder.toFile()));
        assertThat(ended.status()).as(ended.err()).isZero();
    }
}
