package io.yeshql.endpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import javax.management.ObjectName;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DuplicateKeyException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class JsonTest {
    private static final String ENDPOINT = "/actuator/yeshql";

    private static Shop shop;

    @BeforeAll
    static void start() {
        shop = Shop.start(
                Shop.NoLogin.class,
                Shop.EXPOSED,
                "spring.jmx.enabled=true",
                "management.endpoints.jmx.exposure.include=yeshql");
    }

    @AfterAll
    static void stop() {
        shop.close();
    }

    @Test
    void aQueryHasItsPromisedFieldsAtEveryLevel() throws Exception {
        JsonNode promised = JsonMapper.shared().readTree(JsonTest.class.getResourceAsStream("/search.json"));

        assertThat(json(ENDPOINT + "/users/search")).isEqualTo(promised);
        assertThat(json(ENDPOINT + "/users").at("/queries/0")).isEqualTo(promised);
        assertThat(json(ENDPOINT).at("/files/1/queries/0")).isEqualTo(promised);
    }

    @Test
    void filesDataSourcesAndFindingsHaveTheirPromisedFields() throws Exception {
        JsonNode all = json(ENDPOINT);

        assertThat(all.propertyNames()).containsExactly("files", "dataSources");
        assertThat(all.at("/files/1").toString())
                .startsWith(
                        "{\"name\":\"users\",\"bean\":\"usersQueries\",\"resource\":\"queries/users.sql\","
                                + "\"doc\":\"Accounts of the shop.\",\"template\":\"namedParameterJdbcTemplate\",\"queries\":[");
        assertThat(all.at("/dataSources/0").propertyNames())
                .containsExactly(
                        "template",
                        "identified",
                        "product",
                        "productVersion",
                        "driver",
                        "driverVersion",
                        "transactions",
                        "tables");
        assertThat(all.at("/dataSources/0/tables"))
                .hasToString("[{\"name\":\"USERS\",\"columns\":[\"EMAIL\",\"ID\"]}]");
        assertThat(json(ENDPOINT + "/users/emails").get("verification").toString())
                .startsWith("{\"status\":\"warning\",\"reason\":\"\",\"findings\":[{\"severity\":\"warning\","
                        + "\"line\":17,\"column\":1,\"message\":\"query 'emails': ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/billing.invoices", "/billing.invoices/gr%C3%B6%C3%9Fte"})
    void onlyABrowserGetsThePage(String path) throws Exception {
        assertThat(typeOf(shop.get(ENDPOINT + path))).endsWith("json");
        assertThat(typeOf(shop.get(ENDPOINT + path, "Accept", "*/*"))).endsWith("json");
        assertThat(typeOf(shop.get(ENDPOINT + path, "Accept", "application/json, text/plain, */*")))
                .isEqualTo("application/json");
        assertThat(typeOf(shop.get(ENDPOINT + path, "Accept", Shop.BROWSER))).startsWith("text/html");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/nothing",
                "/Users",
                "/users/nothing",
                "/nothing/search",
                "/users/search/main.js",
                "/page/assets/nothing.js",
                "/page/assets/page.html"
            })
    void anUnknownNameIsNotFound(String path) throws Exception {
        assertThat(shop.get(ENDPOINT + path, "Accept", "*/*").statusCode()).isEqualTo(404);
        assertThat(shop.get(ENDPOINT + path, "Accept", Shop.BROWSER).statusCode())
                .isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "DELETE"})
    void itIsReadOnly(String method) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(shop.url(ENDPOINT + "/users/add")))
                .method(method, HttpRequest.BodyPublishers.noBody());

        assertThat(Shop.send(request).statusCode()).isEqualTo(405);
    }

    @Test
    void callsShowInTheEndpointAndInMetricsButTheirValuesDoNot() throws Exception {
        shop.call("add", Map.of("id", 2, "name", "hunter2"));
        assertThatThrownBy(() -> shop.call("add", Map.of("id", 3, "name", "hunter2")))
                .isInstanceOf(DuplicateKeyException.class);

        assertThat(json(ENDPOINT + "/users/add").get("statistics").toString())
                .startsWith("{\"calls\":2,\"errors\":1,\"rows\":1,");
        JsonNode timer = json("/actuator/metrics/yeshql.query?tag=file:users&tag=query:add&tag=outcome:ERROR");
        assertThat(timer.at("/measurements/0/value").asDouble()).isEqualTo(1);
        assertThat(json(ENDPOINT) + " " + timer).doesNotContain("hunter2", "jdbc:");
    }

    @Test
    void itCanBeExposedOverJmx() throws Exception {
        Object query = ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("org.springframework.boot:type=Endpoint,name=Yeshql"),
                        "query",
                        new Object[] {"users", "search"},
                        new String[] {String.class.getName(), String.class.getName()});

        assertThat(query).asInstanceOf(MAP).containsEntry("name", "search").containsEntry("line", 5);
    }

    @Test
    void nothingIsServedUnlessItIsExposed() throws Exception {
        try (Shop hidden = Shop.start(Shop.NoLogin.class)) {
            assertThat(hidden.get("/actuator/health").statusCode()).isEqualTo(200);
            for (String path : new String[] {"", "/users", "/users/search", "/page/assets/main.js"}) {
                assertThat(shop.get(ENDPOINT + path).statusCode()).isEqualTo(200);
                assertThat(hidden.get(ENDPOINT + path).statusCode()).isEqualTo(404);
                assertThat(hidden.get(ENDPOINT + path, "Accept", Shop.BROWSER).statusCode())
                        .isEqualTo(404);
            }
        }
    }

    private static JsonNode json(String path) throws Exception {
        return JsonMapper.shared().readTree(shop.get(path).body());
    }

    private static String typeOf(HttpResponse<String> response) {
        assertThat(response.statusCode()).isEqualTo(200);
        return response.headers().firstValue("Content-Type").orElseThrow();
    }
}
