package org.outfall.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.outfall.core.input.FileFaults;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Limits;
import org.outfall.core.plugin.Catalog;

/** Reads what the arguments name. */
final class Source {
    private Source() {}

    /** The id of a method gives its blank document, and anything else is the name of a file. */
    static InputDocument read(String source, Catalog catalog) {
        return catalog.find(source).isPresent() || (source.matches("[\\w-]+") && !new File(source).exists())
                ? InputDocument.blank(source)
                : InputJsonReader.read(bytes("file", source));
    }

    /** @param field what a refusal names as the place of the fault */
    static byte[] bytes(String field, String file) {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            return Limits.read(in);
        } catch (IOException e) {
            throw InputRefusedException.at(field, field, "It cannot be read: " + FileFaults.cause(e) + ".");
        } catch (InvalidPathException e) {
            throw InputRefusedException.at(field, field, "It cannot be read: that is not a file name.");
        }
    }
}
