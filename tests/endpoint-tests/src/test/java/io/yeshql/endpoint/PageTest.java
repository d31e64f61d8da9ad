package io.yeshql.endpoint;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.spring.Queries;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.springframework.transaction.support.TransactionTemplate;

class PageTest {
    private static final String NAMES = ".queries td.name b";
    private static final String TABLES = ".tables tbody th";
    private static final String ODD_TABLE = "\"<b id=injected>&?#\"";

    @AutoClose
    private static Browser browser;

    @AutoClose
    private static Shop shop;

    @BeforeAll
    static void start() {
        browser = Browser.start();
        shop = Shop.start(Shop.NoLogin.class, Shop.EXPOSED, "yeshql.repeated-query-threshold=2");
    }

    @AfterEach
    void theBrowserHasNoComplaints() {
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void theOverviewShowsEveryQueryItsStatusAndTheDatabase() {
        open("");

        assertThat(browser.texts("#files > ul > li > a span")).containsExactly("billing.invoices", "users");
        assertThat(browser.texts(NAMES)).containsExactly("größte", "broken", "archive", "search", "add", "emails");
        assertThat(browser.texts("td.status"))
                .containsExactly("verified", "failed", "unchecked", "verified", "verified", "warning");
        assertThat(browser.texts(".pairs dd").get(0)).startsWith("H2 2.");

        browser.clickButton("1 failed");
        assertThat(browser.texts(NAMES)).containsExactly("broken");

        browser.clickButton("USERS");
        assertThat(browser.texts(NAMES)).containsExactly("search", "add", "emails");
    }

    @Test
    void aLinkLeadsStraightToAllAboutAQuery() {
        open("/users/search");

        assertThat(browser.driver().getTitle()).isEqualTo("users.search · YeshQL");
        assertThat(browser.texts(".doc, .signature"))
                .containsExactly("Finds accounts.", "List<SearchRow> search(@Nullable String name, Sort sort)");
        assertThat(browser.texts("tbody tr"))
                .containsExactly(
                        ":name\tString\tyes",
                        ":sort\tSort\tno",
                        ":name\tAND name = :name",
                        "ID\tINTEGER\tUSERS.ID",
                        "EMAIL\tCHARACTER VARYING nullable\tUSERS.EMAIL",
                        "BY_NAME\tname",
                        "NEWEST\tid DESC");
        assertThat(browser.texts(".listing .keyword")).containsExactly("SELECT", "FROM", "WHERE", "AND", "ORDER", "BY");
        assertThat(browser.texts(".listing .parameter")).containsExactly(":name", ":sort");
        assertThat(browser.texts(".line.optional[data-number='10']"))
                .containsExactly("  AND name = :name -- @if :name\n");

        browser.clickButton("As sent");
        assertThat(browser.find(".listing").getDomProperty("textContent"))
                .isEqualTo("SELECT id, email FROM users WHERE TRUE\n  AND name = ?\nORDER BY name\n");
    }

    @Test
    void usersTextStaysText() {
        for (String path : List.of("", "/billing.invoices", "/billing.invoices/broken", "?search=<b id=injected>")) {
            open(path);
            assertThat(browser.texts("#injected, main img")).isEmpty();
            assertThat(browser.find("main").getText()).containsPattern("<\\w+ id=\"?injected");
        }
        open("/billing.invoices/größte");

        assertThat(browser.texts("#injected, main img")).isEmpty();
        assertThat(browser.texts(".doc"))
                .containsExactly("The <b id=\"injected\">largest</b> & \"dearest\" </script>"
                        + "<img src=x onerror=\"document.title='injected'\">");
        assertThat(browser.texts(".listing .string")).containsExactly("'</code><u id=\"injected\">-- :no'", "$$it's$$");
    }

    @Test
    void theKeyboardSearchesOpensAndGoesBack() {
        open("/billing.invoices");

        browser.press("/", "EMAIL");
        assertThat(browser.texts(NAMES)).as("a match in the name comes first").containsExactly("emails", "search");
        assertThat(browser.texts("#files ul ul a")).containsExactly("search", "emails");

        browser.press(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ENTER);
        assertThat(browser.driver().getCurrentUrl()).isEqualTo(url("/users/search"));

        browser.driver().navigate().back();
        browser.awaitTexts(NAMES, "emails", "search");
        browser.press("/", "finds users", Keys.ENTER);
        assertThat(browser.texts("h1")).containsExactly("users / search");

        browser.press("/", "nowhere");
        assertThat(browser.texts(".empty")).containsExactly("No query has all of these words.");
        browser.press(Keys.ESCAPE);
        assertThat(browser.texts(NAMES)).hasSize(6);
    }

    @Test
    void figuresAndTheirOrderFollowTheApplicationWithoutTakingTheFocus() {
        shop.call("emails", Map.of());
        open("/users");
        browser.clickButton("Total time");
        assertThat(browser.texts(NAMES)).containsExactly("emails", "search", "add");
        browser.clickButton("Total time");
        assertThat(browser.texts(NAMES)).containsExactly("search", "add", "emails");

        browser.clickButton("Calls");
        browser.press("/", Keys.ARROW_DOWN);
        IntStream.range(10, 13).forEach(id -> shop.call("add", Map.of("id", id, "name", "user" + id)));
        browser.awaitTexts("td.calls", "3", "1", "0");

        assertThat(browser.texts(NAMES)).containsExactly("add", "emails", "search");
        assertThat(browser.texts(".figures .calls dd")).containsExactly("4");
        assertThat(browser.texts("a:focus b")).containsExactly("emails");
        browser.driver().navigate().refresh();
        browser.awaitTexts(NAMES, "add", "emails", "search");
    }

    @Test
    void theTablesViewLeadsFromEachTableToItsReadersAndWriters() {
        open("/users");
        browser.find("#files a[href$='view=tables']").click();

        assertThat(browser.texts("#files [aria-current] span")).containsExactly("Tables");
        assertThat(browser.texts(TABLES))
                .containsExactlyInAnyOrder(ODD_TABLE, "invoices", "public.invoices", "old_invoices", "users");
        assertThat(browser.texts(".tables tr:last-child .reads a")).containsExactly("users.search", "users.emails");
        assertThat(browser.texts(".tables tr:last-child .writes a")).containsExactly("users.add");
        assertThat(browser.texts(".scroll tbody tr"))
                .containsExactly("billing.invoices.archive\tthe function overdue may read other tables");

        browser.find(".tables tr:last-child th a").click();
        assertThat(browser.driver().getCurrentUrl()).isEqualTo(url("?table=users"));
        browser.driver().navigate().refresh();
        browser.awaitTexts(".card h2, " + NAMES, "Read by", "search", "emails", "Written by", "add");
        assertThat(browser.driver().getTitle()).isEqualTo("users · Tables · YeshQL");
        browser.clickButton("Query");
        assertThat(browser.texts(NAMES)).containsExactly("emails", "search", "add");

        open("?table=invoices");
        assertThat(browser.texts(".facts a")).containsExactly("public.invoices");
        open("?table=due");
        assertThat(browser.texts(".doc")).containsExactly("No query names a table “due”. See all tables.");
    }

    @Test
    void theKeyboardSearchesTablesByTheirNamesAndTheirQueries() {
        open("?table=users");

        browser.press("/", "OLD_");
        assertThat(browser.driver().getCurrentUrl()).isEqualTo(url("?view=tables&search=OLD_"));
        assertThat(browser.texts(TABLES)).containsExactly("old_invoices");
        browser.press(Keys.ENTER);
        assertThat(browser.texts("h1")).containsExactly("Tables / old_invoices");

        browser.press("/", "nowhere");
        assertThat(browser.texts(".empty")).containsExactly("No table has all of these words.");
        browser.press(Keys.ESCAPE);
        assertThat(browser.texts(TABLES)).hasSize(5);

        open("?view=tables&search=emails");
        assertThat(browser.texts(TABLES)).containsExactly("users");
        browser.press("/", Keys.ARROW_DOWN, Keys.TAB, Keys.ENTER);
        assertThat(browser.driver().getCurrentUrl()).isEqualTo(url("/users/search"));
    }

    @Test
    void aQueryLinksToItsTablesWhoseNamesStayText() {
        open("/billing.invoices/archive");
        assertThat(browser.texts("dd.links a")).containsExactly(ODD_TABLE, "public.invoices", "old_invoices");

        browser.find("dd.links a").click();
        browser.driver().navigate().refresh();
        browser.awaitTexts("h1, " + NAMES, "Tables / " + ODD_TABLE, "archive");
        assertThat(browser.texts("#injected")).isEmpty();
    }

    @Test
    void aQueryThatRanInALoopIsPointedOut() {
        open("/billing.invoices/größte");
        assertThat(browser.texts(".repeats:not([hidden])")).isEmpty();
        Queries invoices = shop.context().getBean("billingInvoicesQueries", Queries.class);
        shop.context()
                .getBean(TransactionTemplate.class)
                .executeWithoutResult(status -> IntStream.range(0, 5).forEach(i -> invoices.call("größte", Map.of())));

        open("");
        assertThat(browser.texts(".repeats li")).containsExactly("billing.invoices.größte 1 time, with up to 5 calls");
        browser.find(".repeats a").click();
        assertThat(browser.find(".repeats").getText())
                .startsWith("Ran in a loop 1 time, with up to 5 calls: queries/billing/invoices.sql:3: query 'größte'")
                .contains("more than 2 times in one transaction", "(PageTest.java:");
    }

    @Test
    void anUnknownQueryIsExplained() {
        open("/users/gone");

        assertThat(browser.texts(".doc")).containsExactly("There is no query “gone” in “users”. See all queries.");
        assertThat(browser.complaints()).singleElement().asString().contains("/users/gone", "404");
    }

    @Test
    void theThemeFollowsTheSystemUntilItIsSwitched() {
        open("");
        prefer("dark");
        assertThat(isDark()).isTrue();
        prefer("light");
        assertThat(isDark()).isFalse();

        browser.find("#theme").click();
        open("/users");
        assertThat(isDark()).isTrue();

        browser.find("#theme").click();
        assertThat(isDark()).isFalse();
    }

    @Test
    void onAPhoneNothingOverflowsAndTheFilesAreInAMenu() {
        browser.emulate(
                "setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
        try {
            for (String path :
                    List.of("/billing.invoices/broken", "/users/search", "?view=tables", "?table=users", "")) {
                open(path);
                assertThat(browser.evaluate("document.documentElement.scrollWidth"))
                        .isEqualTo(360L);
            }
            assertThat(browser.find("#files").isDisplayed()).isFalse();

            browser.find("#menu").click();
            browser.find("#files a[href$='/emails']").click();

            assertThat(browser.find("h1").getText()).isEqualTo("users / emails");
            assertThat(browser.find(".notice.warning").getText()).startsWith("Line 17:1, warning: query 'emails'");
            assertThat(browser.find("#files").isDisplayed()).isFalse();
        } finally {
            browser.emulate("clearDeviceMetricsOverride", Map.of());
        }
    }

    private static void prefer(String scheme) {
        browser.emulate(
                "setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    private static boolean isDark() {
        String background = browser.find("body").getCssValue("background-color");
        return Integer.parseInt(background.split("\\D+", -1)[1]) < 128;
    }

    private static void open(String path) {
        browser.open(url(path));
    }

    private static String url(String path) {
        return shop.url("/actuator/yeshql" + path);
    }
}
