package io.yeshql.endpoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.test.context.web.ServletTestExecutionListener;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import tools.jackson.databind.json.JsonMapper;

/** The server has one thread, so each request gets the thread of the one before. */
@ExtendWith(OutputCaptureExtension.class)
class LoopsTest {
    @AutoClose
    private static Shop shop;

    @BeforeAll
    static void start() {
        shop = Shop.start(
                Loops.class,
                Shop.EXPOSED,
                "yeshql.repeated-query-threshold=20",
                "logging.level.io.yeshql.query=warn",
                "server.tomcat.threads.max=1",
                "server.tomcat.threads.min-spare=1");
    }

    @ParameterizedTest
    @CsvSource({
        "/plain/20, 0",
        "/plain/50, 1",
        "/transactions/20, 0",
        "/transactions/21, 1",
        "/async/10/10, 0",
        "/async/10/11, 1",
        "/async/21/21, 1"
    })
    void eachRequestHasOneCountForAllItsTransactionsAndThreads(String path, int warnings, CapturedOutput log)
            throws Exception {
        long before = repeats();

        assertThat(shop.get(path).statusCode()).isEqualTo(200);
        assertThat(shop.get(path).statusCode()).isEqualTo(200);

        assertThat(repeats() - before).isEqualTo(2L * warnings);
        assertThat(warnings(log))
                .hasSize(2 * warnings)
                .allSatisfy(line -> assertThat(line)
                        .contains("queries/users.sql:17: query 'emails' was called more than 20 times in one web"
                                + " request, at io.yeshql.endpoint.Loops.plain(Loops.java:"));
    }

    @Test
    void aTaskThatOutlivesItsRequestIsCountedByItsTransactions(CapturedOutput log) throws Exception {
        shop.get("/plain/15");
        RequestAttributes ended =
                shop.context().getBean(Loops.class).lastRequest.get();
        // Once the server's thread has answered another, it has finished with this one.
        shop.get("/plain/0");

        assertOnlyTransactionsCount(ended, log);
    }

    @Test
    void theMockRequestAroundATestMethodIsNoWebRequest(CapturedOutput log) {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setAttribute(ServletTestExecutionListener.CREATED_BY_THE_TESTCONTEXT_FRAMEWORK, true);

        assertOnlyTransactionsCount(new ServletRequestAttributes(request), log);
    }

    private static void assertOnlyTransactionsCount(RequestAttributes request, CapturedOutput log) {
        Loops loops = shop.context().getBean(Loops.class);
        RequestContextHolder.setRequestAttributes(request);
        try {
            loops.plain(30);
            shop.context().getBean(TransactionTemplate.class).executeWithoutResult(status -> loops.plain(21));
        } finally {
            RequestContextHolder.resetRequestAttributes();
        }
        assertThat(warnings(log)).singleElement().asString().contains("in one transaction");
    }

    private static long repeats() throws Exception {
        return JsonMapper.shared()
                .readTree(shop.get("/actuator/yeshql/users/emails").body())
                .at("/statistics/repeats")
                .longValue();
    }

    private static List<String> warnings(CapturedOutput log) {
        return log.getAll()
                .lines()
                .filter(line -> line.contains("was called more than"))
                .toList();
    }
}
