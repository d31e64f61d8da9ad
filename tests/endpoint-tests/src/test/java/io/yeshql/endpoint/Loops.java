package io.yeshql.endpoint;

import io.yeshql.spring.Queries;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.context.annotation.Import;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** Calls a query as often as a request says. */
@RestController
@Import(Shop.NoLogin.class)
class Loops {
    final AtomicReference<RequestAttributes> lastRequest = new AtomicReference<>();

    private final Queries users;
    private final TransactionTemplate transactions;

    Loops(Queries usersQueries, TransactionTemplate transactions) {
        this.users = usersQueries;
        this.transactions = transactions;
    }

    @GetMapping("/plain/{times}")
    String plain(@PathVariable int times) {
        lastRequest.set(RequestContextHolder.getRequestAttributes());
        for (int i = 0; i < times; i++) {
            users.call("emails", Map.of());
        }
        return "done";
    }

    @GetMapping("/transactions/{times}")
    void inATransactionEach(@PathVariable int times) {
        for (int i = 0; i < times; i++) {
            transactions.executeWithoutResult(status -> plain(1));
        }
    }

    @GetMapping("/async/{before}/{after}")
    Callable<String> onTwoThreads(@PathVariable int before, @PathVariable int after) {
        plain(before);
        return () -> plain(after);
    }
}
