package org.outfall.acceptance;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.stream.Stream;

/** An empty place for data, in either kind of database. */
record Storage(Path folder, String url) {
    enum Kind {
        H2,
        POSTGRESQL
    }

    static Storage of(Kind kind) throws IOException, SQLException {
        return new Storage(Product.scratch(), kind == Kind.H2 ? "" : Postgres.fresh());
    }

    Server serve(Object... options) {
        return new Server(folder, with(options));
    }

    Product.Ended run(Object... arguments) {
        return Product.run(Stream.concat(Arrays.stream(with(arguments)), Stream.of("--data", folder))
                .toArray());
    }

    private Object[] with(Object[] arguments) {
        return url.isEmpty()
                ? arguments
                : Stream.concat(Arrays.stream(arguments), Stream.of("--database", url))
                        .toArray();
    }

    /** H2 allows it only while no server runs. */
    void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(
                        url.isEmpty()
                                ? "jdbc:h2:file:" + folder.resolve("outfall")
                                        + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE"
                                : url);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
