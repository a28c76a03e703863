package org.outfall.acceptance;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/** A browser's cookies, without the browser. It can visit any node. */
final class User {
    static final String PASSWORD = "tide gauge at dawn";

    final Map<String, String> cookies = new HashMap<>();

    /** Has an administrator make an account, and sets its password. */
    static User made(Server server, User administrator, String name, String... roles) {
        Stream<String> ticks = Arrays.stream(roles).flatMap(role -> Stream.of(role, "on"));
        String page = administrator
                .post(
                        server,
                        "/accounts",
                        Stream.concat(Stream.of("name", name), ticks).toArray(String[]::new))
                .asString();
        return invited(
                server,
                URI.create(Jsoup.parse(page).expectFirst("#secret").text()).getPath());
    }

    static User invited(Server server, String link) {
        User user = new User();
        user.post(server, link, "password", PASSWORD, "again", PASSWORD).then().statusCode(303);
        return user;
    }

    RequestSpecification at(Server server) {
        return server.request().cookies(cookies);
    }

    /** A form with its token, and these names and values in turn. */
    RequestSpecification form(Server server, String... fields) {
        if (!cookies.containsKey("outfall-csrf")) {
            cookies.putAll(server.get("/sign-in").cookies());
        }
        RequestSpecification request = at(server)
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .formParam("csrf-token", cookies.get("outfall-csrf"));
        for (int i = 0; i < fields.length; i += 2) {
            request.formParam(fields[i], fields[i + 1]);
        }
        return request;
    }

    Response post(Server server, String path, String... fields) {
        Response answer = form(server, fields).post(path);
        cookies.putAll(answer.cookies());
        return answer;
    }

    Response api(Server server, String path, String body) {
        return server.json(body).cookies(cookies).post("/api/v1" + path);
    }

    String save(Server server, String document) {
        return api(server, "/assessments", document)
                .then()
                .statusCode(201)
                .extract()
                .path("id");
    }
}
