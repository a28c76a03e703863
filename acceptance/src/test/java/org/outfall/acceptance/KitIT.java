package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zip, as another team would meet it: outside the checkout, with only what it holds. */
class KitIT {
    @TempDir
    private static Path outside;

    private static Path home;

    @BeforeAll
    static void unpack() {
        Path zip = Product.ROOT.resolve("distribution/target/outfall-" + Product.VERSION + ".zip");
        assertThat(Product.run(new ProcessBuilder(
                                Product.program("unzip").toString(),
                                "-q",
                                zip.toString(),
                                "-d",
                                outside.resolve("an agency").toString()))
                        .status())
                .isZero();
        home = outside.resolve("an agency/outfall-" + Product.VERSION);
    }

    private static ProcessBuilder outfall(Object... arguments) {
        ProcessBuilder command = Product.command(arguments).directory(outside.toFile());
        command.command().set(0, home.resolve("bin/outfall").toString());
        return command;
    }

    /** Maven's own downloads are borrowed. Everything of Outfall's comes from the kit. */
    private static Path repository() throws IOException {
        Path real = Path.of(System.getProperty("maven.repository"));
        Path own = Files.createDirectories(outside.resolve("repository/org")).getParent();
        try (Stream<Path> top = Files.list(real);
                Stream<Path> org = Files.list(real.resolve("org"))) {
            for (Path group : Stream.concat(top, org)
                    .filter(group -> !group.equals(real.resolve("org")) && !group.endsWith("outfall"))
                    .toList()) {
                Files.createSymbolicLink(own.resolve(real.relativize(group)), group);
            }
        }
        Product.run(new ProcessBuilder(
                "cp", "-R", home.resolve("kit/repository/org").toString(), own.toString()));
        return own;
    }

    private static void maven(Path folder, Path repository, String... words) {
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(Stream.of("mvn", "--batch-mode", "-Dmaven.repo.local=" + repository), Stream.of(words))
                        .toList());
        command.environment().remove("MAVEN_PROJECTBASEDIR");
        command.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        Product.Ended ended = Product.run(command.directory(folder.toFile()));
        assertThat(ended.status()).as(ended.out()).isZero();
    }

    private static String textOf(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            StringBuilder text = new StringBuilder();
            for (Path file : files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .toList()) {
                text.append(Files.readString(file));
            }
            return text.toString();
        }
    }

    @Test
    void aPluginFromTheArchetypeIsBuiltCheckedDroppedInAndRun() throws Exception {
        Path repository = repository();
        maven(
                outside,
                repository,
                "org.apache.maven.plugins:maven-archetype-plugin:3.4.1:generate",
                "-DarchetypeCatalog=internal",
                "-DarchetypeGroupId=org.outfall",
                "-DarchetypeArtifactId=archetype",
                "-DarchetypeVersion=" + Product.VERSION,
                "-DgroupId=org.example",
                "-DartifactId=drums",
                "-Dversion=1.0");
        Path project = outside.resolve("drums");
        assertThat(textOf(project.resolve("src"), ".java").lines()).hasSizeBetween(50, 149);
        maven(project, repository, "package");
        assertThat(textOf(project.resolve("target/surefire-reports"), ".xml"))
                .contains("keepsTheContract", "withNoTreatment");

        Path jar = Files.copy(project.resolve("target/drums.jar"), home.resolve("plugins/drums.jar"));
        assertThat(Product.run(outfall("check", jar)).out()).endsWith("Every check passes.\n");
        Path output = outside.resolve("out.csv");
        Product.run(outfall(
                "batch",
                "drums",
                Product.file("cases.csv", "production_volume,sites\n50000,10".getBytes(UTF_8)),
                "--output",
                output,
                "--result",
                "residue.days"));
        assertThat(Files.readAllLines(output)).endsWith("2,,,,96");

        Path data = outside.resolve("data");
        try (Server server = new Server(data, outfall("serve", "--port", 0, "--data", data))) {
            Form form = Form.at(server, "/methods/drums/new")
                    .type("in.production_volume", "50 t/yr")
                    .type("in.sites", "10")
                    .press("save");
            assertThat(form.text("#summary")).contains("0.156");
            String report = "/api/v1" + form.page.expectFirst("#case").attr("action") + "/report";
            assertThat(Pdf.text(server.get(report + ".pdf").asByteArray()))
                    .contains("releases 0.156 kg/site-day", "plug-in version 1.0");
            assertThat(Calc.cells(Calc.read(server.get(report + ".xlsx").asByteArray()))
                            .get("to_water")
                            .getFormula())
                    .contains("*(1-");
        }
    }

    @Test
    void theTutorialQuotesOnlyCodeThatIsBuilt() throws IOException {
        String code = textOf(Product.ROOT.resolve("tutorial/src"), "").replaceAll("\\s+", "");
        List<String> quoted = Pattern.compile("(?s)```(?:java|json|html)\n(.*?)```")
                .matcher(Files.readString(home.resolve("docs/tutorial.md")))
                .results()
                .map(block -> block.group(1).replaceAll("\\s+", ""))
                .toList();
        assertThat(quoted)
                .hasSizeGreaterThan(4)
                .allSatisfy(block -> assertThat(code.contains(block)).as(block).isTrue());
    }

    @Test
    void itHoldsItsLaunchersJavadocAndNoticesAndNoPathOfThisMachine() throws IOException {
        assertThat(home.resolve("bin/outfall.cmd")).content().contains("\r\n");
        assertThat(home.resolve("kit/javadoc/platform-api/org/outfall/api/Worksheet.html"))
                .exists();
        assertThat(home.resolve("THIRD-PARTY.txt")).content().contains("openhtmltopdf", "com.h2database", "picocli");
        List<String> holders = new ArrayList<>();
        try (InputStream zip =
                Files.newInputStream(Product.ROOT.resolve("distribution/target/outfall-" + Product.VERSION + ".zip"))) {
            findPaths(zip, "", holders);
        }
        assertThat(holders).isEmpty();
    }

    /** Others' libraries are as they were downloaded. */
    private static void findPaths(InputStream archive, String name, List<String> holders) throws IOException {
        ZipInputStream zip = new ZipInputStream(archive);
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (!entry.getName().endsWith(".jar")) {
                String text = new String(zip.readAllBytes(), StandardCharsets.ISO_8859_1);
                if (text.contains(Product.ROOT + "/") || text.contains(System.getProperty("maven.repository"))) {
                    holders.add(name + entry.getName());
                }
            } else if (!entry.getName().contains("/lib/") || entry.getName().contains("platform-")) {
                findPaths(zip, entry.getName() + "!", holders);
            }
        }
    }
}
