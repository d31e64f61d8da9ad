package com.example.library;

import com.example.library.queries.AuthorsQueries;
import com.example.library.queries.AuthorsQueries.Author;
import com.example.library.queries.BooksQueries;
import com.example.library.queries.BooksQueries.Book;
import com.example.library.queries.BooksQueries.Genre;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CatalogueController {

    private final BooksQueries books;
    private final AuthorsQueries authors;

    CatalogueController(BooksQueries books, AuthorsQueries authors) {
        this.books = books;
        this.authors = authors;
    }

    /** The page and its order come from the URL: {@code ?page=1&size=5&sort=published,desc}. */
    @GetMapping("/books")
    ResponseEntity<List<Book>> search(
            @RequestParam(required = false) @Nullable String title,
            @RequestParam(defaultValue = "") List<Genre> genre,
            @RequestParam(required = false) @Nullable Integer since,
            @RequestParam(defaultValue = "false") boolean available,
            Pageable pageable) {
        Page<Book> page = books.search(title, genre, since, available, pageable);
        return ResponseEntity.ok()
                .header("X-Total-Count", Long.toString(page.getTotalElements()))
                .body(page.getContent());
    }

    @GetMapping("/books/{id}")
    ResponseEntity<Book> find(@PathVariable long id) {
        return ResponseEntity.of(books.find(id));
    }

    @GetMapping("/authors")
    List<Author> authors() {
        return authors.withBooks();
    }

    @PostMapping("/authors")
    @ResponseStatus(HttpStatus.CREATED)
    long addAuthor(@RequestParam String name, @RequestParam(required = false) @Nullable Integer born) {
        return authors.add(name, born);
    }

    @ExceptionHandler(DuplicateKeyException.class)
    ProblemDetail duplicate() {
        return ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "That author is already in the catalogue.");
    }

    /** A sort by something that is no column of the result. The message lists those. */
    @ExceptionHandler(InvalidDataAccessApiUsageException.class)
    ProblemDetail unsortable(InvalidDataAccessApiUsageException refusal) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, refusal.getMessage());
    }
}
