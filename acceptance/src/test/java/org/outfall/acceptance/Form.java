package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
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
