package org.outfall.ui.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** How {@code outfall backup} reaches the server that holds a data folder. Only the folder's owner can read the key. */
record Doorbell(String url, String key) {
    private static final String FILE = "outfall.server";

    void hangIn(Path folder) throws IOException {
        Path part = Files.writeString(Files.createTempFile(folder, ".server", ".part"), url + "\n" + key + "\n");
        Files.move(part, folder.resolve(FILE), StandardCopyOption.REPLACE_EXISTING);
    }

    static Doorbell in(Path folder) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(FILE));
        return new Doorbell(lines.get(0), lines.get(1));
    }

    void fetchBackup(OutputStream out) throws IOException {
        URLConnection request = URI.create(url + "api/v1/backup.zip").toURL().openConnection(java.net.Proxy.NO_PROXY);
        request.setRequestProperty("Authorization", "Bearer " + key);
        try (InputStream in = request.getInputStream()) {
            in.transferTo(out);
        }
    }
}
