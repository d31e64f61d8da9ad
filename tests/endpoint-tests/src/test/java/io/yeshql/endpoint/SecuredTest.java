package io.yeshql.endpoint;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.springframework.http.HttpHeaders;

/** Behind a login and a strict Content-Security-Policy, with every part of the endpoint's address changed. */
class SecuredTest {
    private static final String ENDPOINT = "/ops/manage/db/sql";

    private static Shop shop;

    @BeforeAll
    static void start() {
        shop = Shop.start(
                OperatorsOnly.class,
                Shop.EXPOSED,
                "management.server.port=0",
                "management.server.address=127.0.0.1",
                "management.server.base-path=/ops",
                "management.endpoints.web.base-path=/manage",
                "management.endpoints.web.path-mapping.yeshql=db/sql");
    }

    @AfterAll
    static void stop() {
        shop.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/users", "/users/search", "/page/assets/main.js"})
    void oneRuleCoversTheJsonThePageAndItsScripts(String path) throws Exception {
        for (String accept : new String[] {"*/*", Shop.BROWSER}) {
            assertThat(shop.get(ENDPOINT + path, "Accept", accept).statusCode()).isIn(401, 302);
            assertThat(statusFor("customer", path, accept)).isEqualTo(403);
            assertThat(statusFor("operator", path, accept)).isEqualTo(200);
        }
    }

    @Test
    void thePageWorksAfterSigningInAndSaysWhenTheSessionHasEnded() {
        try (Browser browser = Browser.start()) {
            browser.driver().get(shop.url(ENDPOINT));
            browser.find("#username").sendKeys("operator", Keys.TAB, "test", Keys.ENTER);
            browser.find("main h1");
            // Those about Spring Security's own login page.
            browser.complaints();

            for (String path : new String[] {"", "/users", "/users/search"}) {
                browser.open(shop.url(ENDPOINT + path));
                assertThat(browser.find("#files").getCssValue("position")).isEqualTo("fixed");
                assertThat(browser.find("#files ul ul a").getDomProperty("href"))
                        .isEqualTo(shop.url(ENDPOINT + "/billing.invoices/gr%C3%B6%C3%9Fte"));
            }
            assertThat(browser.complaints()).isEmpty();

            browser.driver().manage().deleteAllCookies();
            browser.find("#live").click();
            browser.find("#live").click();
            assertThat(browser.find("#trouble:not([hidden])").getText())
                    .startsWith("You are signed out. Reload the page to sign in. These figures are from ");
            assertThat(browser.texts("h1")).containsExactly("users / search");
        }
    }

    private static int statusFor(String user, String path, String accept) throws Exception {
        String credentials = "Basic " + HttpHeaders.encodeBasicAuth(user, "test", null);
        return shop.get(ENDPOINT + path, "Accept", accept, "Authorization", credentials)
                .statusCode();
    }
}
