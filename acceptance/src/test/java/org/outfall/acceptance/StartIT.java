package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StartIT {
    private static void refusesInOneLine(String cause, Object... options) {
        Product.Ended ended = Product.run(
                Stream.concat(Stream.of("serve"), Arrays.stream(options)).toArray());
        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.out()).isEmpty();
        assertThat(ended.err().lines()).singleElement().asString().contains(cause);
    }

    @Test
    void aPortInUseIsNamed() {
        refusesInOneLine(
                "Port " + Server.shared().port + " is in use",
                "--port",
                Server.shared().port,
                "--data",
                Product.scratch());
    }

    @Test
    void aLockedDataFolderIsNamed() {
        refusesInOneLine("is locked by another Outfall", "--port", 0, "--data", Server.shared().data);
    }

    @Test
    void aReadOnlyDataFolderIsNamed() throws IOException {
        Path folder = Files.setPosixFilePermissions(Product.scratch(), PosixFilePermissions.fromString("r-xr-xr-x"));
        refusesInOneLine("read-only", "--port", 0, "--data", folder);
    }

    @Test
    void aDamagedDatabaseIsLeftAsItIs() throws IOException {
        String content = "not a database ".repeat(1000);
        Path file = Files.writeString(Product.scratch().resolve("outfall.mv.db"), content);
        refusesInOneLine("cannot be opened", "--port", 0, "--data", file.getParent());
        assertThat(file).hasContent(content);
    }

    @Test
    void personalModeListensOnlyOnThisMachine() {
        refusesInOneLine("listens only on this machine", "--port", 0, "--host", "0.0.0.0", "--data", Product.scratch());
    }
}
