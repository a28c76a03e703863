package org.outfall.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.outfall.core.input.FileFaults;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Limits;
import org.outfall.core.input.Problem;
import org.outfall.core.plugin.Catalog;

/** One argument of {@code run}: the id of a method, or the name of a file. */
final class Source {
    private Source() {}

    static InputDocument read(String source, Catalog catalog) {
        try {
            Path file = Path.of(source);
            if (catalog.find(source).isPresent() || (source.matches("[\\w-]+") && !Files.exists(file))) {
                return InputDocument.blank(source);
            }
            try (InputStream in = Files.newInputStream(file)) {
                return InputJsonReader.read(Limits.read(in));
            }
        } catch (IOException e) {
            throw unreadable(FileFaults.cause(e));
        } catch (InvalidPathException e) {
            throw unreadable("that is not a file name");
        }
    }

    private static InputRefusedException unreadable(String cause) {
        return new InputRefusedException(List.of(Problem.at("file", "It cannot be read: " + cause + ".")));
    }
}
