package com.example.library;

import com.example.library.queries.BooksQueries;
import com.example.library.queries.LoansQueries;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
class LendingController {
    private static final int WEEKS_ON_LOAN = 3;

    private final Clock clock = Clock.systemUTC();
    private final BooksQueries books;
    private final LoansQueries loans;

    LendingController(BooksQueries books, LoansQueries loans) {
        this.books = books;
        this.loans = loans;
    }

    /** One transaction over two beans: if the card is unknown, the copy goes back on the shelf. */
    @PostMapping("/loans")
    @ResponseStatus(HttpStatus.CREATED)
    @Transactional
    LoansQueries.OpenRow lend(@RequestParam long book, @RequestParam String card) {
        if (books.takeCopy(book) == 0) {
            throw new ResponseStatusException(HttpStatus.CONFLICT, "No copy of that book is on the shelf.");
        }
        long member = loans.memberWithCard(card)
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND, "No member has that card."));
        return loans.open(LoansQueries.OpenParams.builder()
                .bookId(book)
                .memberId(member)
                .due(LocalDate.now(clock).plusWeeks(WEEKS_ON_LOAN))
                .build());
    }

    @PostMapping("/loans/{id}/return")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Transactional
    void takeBack(@PathVariable long id) {
        if (loans.end(id, clock.instant()) == 0) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such open loan.");
        }
        books.putBack(loans.bookOf(id));
    }

    @GetMapping("/loans/overdue")
    List<LoansQueries.OverdueRow> overdue() {
        return loans.overdue(LocalDate.now(clock));
    }
}
