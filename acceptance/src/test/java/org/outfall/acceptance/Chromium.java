package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** One browser for all the tests. Each gets a window of its own. */
final class Chromium implements AutoCloseable {
    private static Browser browser;

    final Page page;
    private final BrowserContext context;
    private final List<String> complaints = new ArrayList<>();

    Chromium(Server server, boolean javaScript) {
        this(javaScript, server.url);
    }

    /** @param origins the product's, then any other that the test has set up */
    Chromium(boolean javaScript, String... origins) {
        context = browser()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(origins[0])
                        .setIgnoreHTTPSErrors(true)
                        .setJavaScriptEnabled(javaScript)
                        .setViewportSize(1400, 900));
        context.onRequest(request -> {
            if (Arrays.stream(origins).noneMatch(request.url()::startsWith)) {
                complaints.add("A request left the host: " + request.url());
            }
        });
        page = context.newPage();
        page.setDefaultTimeout(15_000);
        page.onPageError(complaints::add);
    }

    private static synchronized Browser browser() {
        Path program = Product.program("chromium", "chromium-browser", "google-chrome");
        if (browser == null) {
            browser = Playwright.create()
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program)
                            .setArgs(List.of(
                                    "--disable-gpu",
                                    "--disable-quic",
                                    "--disable-background-networking",
                                    "--disable-component-update")));
        }
        return browser;
    }

    Locator field(String label) {
        return page.getByLabel(Pattern.compile("^" + label.replaceAll("[().?]", "\\\\$0")))
                .filter(new Locator.FilterOptions().setVisible(true))
                .first();
    }

    void press(String name) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
    }

    void follow(String name) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name))
                .first()
                .click();
    }

    /** Waits until a part of the page holds a text. */
    void shows(String selector, String text) {
        com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat(page.locator(selector))
                .containsText(
                        text,
                        new com.microsoft.playwright.assertions.LocatorAssertions.ContainsTextOptions()
                                .setTimeout(15_000));
    }

    byte[] download(String link) throws IOException {
        return Files.readAllBytes(page.waitForDownload(() -> follow(link)).path());
    }

    /** Runs axe, and checks that the page does not scroll sideways on a phone. */
    void isAccessible() {
        assertThat(new AxeBuilder(page)
                        .setLegacyMode(true).analyze().getViolations().stream()
                                .map(rule -> rule.getId() + ": "
                                        + rule.getNodes().get(0).getHtml() + " "
                                        + rule.getNodes().get(0).getFailureSummary()))
                .as(page.url())
                .isEmpty();
        page.setViewportSize(380, 900);
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .as(page.url())
                .isLessThanOrEqualTo(380);
        page.setViewportSize(1400, 900);
    }

    @Override
    public void close() {
        context.close();
        assertThat(complaints).isEmpty();
    }
}
