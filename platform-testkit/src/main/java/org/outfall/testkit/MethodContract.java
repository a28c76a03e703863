package org.outfall.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.outfall.api.Method;
import org.outfall.core.check.Check;
import org.outfall.core.check.ExpectedValues;
import org.outfall.core.check.MethodChecks;
import org.outfall.core.plugin.InstalledMethod;

/**
 * Extend this in a plug-in's tests. It runs the checks that every method must pass, and each case in {@code
 * src/test/resources/cases/}: an input document with its {@code expected} values.
 */
public abstract class MethodContract {
    private static final Path CASES = Path.of("src", "test", "resources", "cases");

    private final InstalledMethod method;

    protected MethodContract(Method method) {
        this.method = new InstalledMethod(method);
    }

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return MethodChecks.of(method).stream().map(MethodContract::asTest);
    }

    @TestFactory
    List<DynamicTest> givesTheExpectedValuesOfEachCase() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        if (Files.isDirectory(CASES)) {
            try (Stream<Path> files = Files.list(CASES)) {
                for (Path file : files.sorted().toList()) {
                    byte[] document = Files.readAllBytes(file);
                    tests.add(asTest(new Check(
                            String.valueOf(file.getFileName()), () -> ExpectedValues.differences(method, document))));
                }
            }
        }
        return tests;
    }

    private static DynamicTest asTest(Check check) {
        return dynamicTest(
                check.name(), () -> assertThat(check.faults()).as(check.name()).isEmpty());
    }
}
