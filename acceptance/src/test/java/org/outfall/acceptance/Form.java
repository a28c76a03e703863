package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** A page's form, filled in and sent as a browser without JavaScript would. */
final class Form {
    private final Server server;
    private final Map<String, String> cookies;
    private final String selector;
    private final Map<String, String> fields = new LinkedHashMap<>();
    final Document page;
    final int status;

    private Form(Server server, Response response, Map<String, String> known, String selector) {
        this.server = server;
        this.selector = selector;
        cookies = new HashMap<>(known);
        cookies.putAll(response.cookies());
        status = response.statusCode();
        page = Jsoup.parse(response.asString(), server.url);
        if (page.selectFirst(selector) instanceof FormElement form) {
            form.formData().forEach(field -> fields.put(field.key(), field.value()));
        }
    }

    static Form at(Server server, String path) {
        return new Form(server, server.get(path), Map.of(), "#case");
    }

    /** What htmx posts when this field is changed. */
    HttpRequest live(String name, String text) {
        Map<String, String> sent = new LinkedHashMap<>(type(name, text).fields);
        return HttpRequest.newBuilder(URI.create(page.expectFirst(selector).absUrl("hx-post")))
                .header("HX-Request", "true")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .header("Cookie", encoded(cookies, "; ", UnaryOperator.identity()))
                .POST(HttpRequest.BodyPublishers.ofString(
                        encoded(sent, "&", value -> java.net.URLEncoder.encode(value, UTF_8))))
                .build();
    }

    private static String encoded(Map<String, String> pairs, String between, UnaryOperator<String> escape) {
        return pairs.entrySet().stream()
                .map(pair -> pair.getKey() + "=" + escape.apply(pair.getValue()))
                .collect(Collectors.joining(between));
    }

    Form type(String name, String text) {
        assertThat(fields).containsKey(name);
        fields.put(name, text);
        return this;
    }

    String value(String name) {
        return fields.get(name);
    }

    String text(String part) {
        return page.select(part).text();
    }

    /** Presses the button with this command, and follows where it leads. */
    Form press(String command) {
        Response response = server.request()
                .cookies(cookies)
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .formParams(fields)
                .formParam("command", command)
                .post(page.expectFirst(selector).attr("action"));
        if (response.statusCode() == 303) {
            response =
                    server.request().cookies(cookies).urlEncodingEnabled(false).get(response.header("Location"));
        }
        return new Form(server, response, cookies, selector);
    }
}
