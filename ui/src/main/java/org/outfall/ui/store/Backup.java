package org.outfall.ui.store;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes all the data, as of one moment, to a zip: a file of JSON lines for each table, then their checksums. */
public final class Backup {
    static final String MANIFEST = "backup.json";
    static final ObjectMapper JSON = JsonMapper.builder(new JsonFactoryBuilder()
                    .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                    .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
                    .rootValueSeparator("\n")
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .build();

    private static final int ROWS_FETCHED = 20;

    /** @param tables the SHA-256 of each table's file, in the order in which they can be restored */
    record Manifest(int format, Map<String, String> tables) {}

    /** Where the bytes of a backup come from. */
    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    private Backup() {}

    /** The file appears only once it is whole and on disk. Only its owner can read it. */
    public static void save(Path file, Source source) throws IOException {
        Path part = Files.createTempFile(file.toAbsolutePath().getParent(), ".backup", ".part");
        try {
            try (FileOutputStream out = new FileOutputStream(part.toFile())) {
                source.writeTo(out);
                out.getFD().sync();
            }
            Restore.check(part);
            Files.move(part, file);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    public static void write(Database database, OutputStream out) throws IOException {
        try (Connection connection = database.connect()) {
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
            int format = Schema.requireKnown(Schema.versionOf(connection), database.name());
            if (format == 0) {
                throw new IOException(database.name() + " holds no data of Outfall's.");
            }
            ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
            Map<String, String> tables = new LinkedHashMap<>();
            for (String table : Schema.tables(connection)) {
                zip.putNextEntry(new ZipEntry(table + ".jsonl"));
                MessageDigest digest = Hashes.digest();
                writeTable(connection, table, new DigestOutputStream(zip, digest));
                tables.put(table, HexFormat.of().formatHex(digest.digest()));
            }
            zip.putNextEntry(new ZipEntry(MANIFEST));
            JSON.writeValue(zip, new Manifest(format, tables));
            zip.finish();
            zip.flush();
            connection.rollback();
        } catch (SQLException e) {
            throw database.failed("read", e);
        }
    }

    private static void writeTable(Connection connection, String table, OutputStream out)
            throws SQLException, IOException {
        try (Statement statement = connection.createStatement();
                JsonGenerator json = JSON.createGenerator(out)) {
            statement.setFetchSize(ROWS_FETCHED);
            ResultSet rows = statement.executeQuery("select * from " + table + " order by 1");
            List<SqlColumn> columns = SqlColumn.of(rows.getMetaData());
            while (rows.next()) {
                json.writeStartObject();
                for (SqlColumn column : columns) {
                    json.writeStringField(column.name(), column.read(rows));
                }
                json.writeEndObject();
            }
        }
    }
}
