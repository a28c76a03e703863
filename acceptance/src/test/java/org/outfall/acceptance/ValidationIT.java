package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** docs/validation.md is what the plug-ins' tests found in this build. */
class ValidationIT {
    private static final String HEAD = """
        # Validation

        Each figure that a publication prints, beside ours. The plug-ins' tests write this page, and the build fails if
        it is out of date: copy `acceptance/target/validation.md` over it.

        | Verdict | Means |
        |---|---|
        | Same | Ours rounds to the printed figure |
        | Close | Within 1 in the last printed digit, or half a percent. Publications carry rounded figures forward; we do not. |
        | An id, such as OW-1 | The publication departs from its own equations. The method's page in [methods/](methods) says how. |

        Choices that no publication works through are tested against separate, model-computed arithmetic, and are not
        listed. No figure here was compared with another program's.
        """;

    @Test
    void thePageIsUpToDate() throws IOException {
        StringBuilder page = new StringBuilder(HEAD);
        try (Stream<Path> tables = Files.find(
                Product.ROOT,
                4,
                (file, attributes) -> Product.ROOT
                        .relativize(file)
                        .toString()
                        .matches("plugin-[^/\\\\]+.target.validation.\\w+\\.md"))) {
            for (Path table : tables.sorted().toList()) {
                page.append('\n').append(Files.readString(table));
            }
        }
        Path written = Files.writeString(Product.ROOT.resolve("acceptance/target/validation.md"), page);

        assertThat(Product.ROOT.resolve("docs/validation.md"))
                .usingCharset(UTF_8)
                .hasSameTextualContentAs(written, UTF_8);
    }
}
