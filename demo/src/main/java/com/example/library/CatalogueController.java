package com.example.library;

import com.example.library.queries.AuthorsQueries;
import com.example.library.queries.AuthorsQueries.Author;
import com.example.library.queries.BooksQueries;
import com.example.library.queries.BooksQueries.Book;
import com.example.library.queries.BooksQueries.Genre;
import com.example.library.queries.BooksQueries.Sort;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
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
import org.springframework.web.server.ResponseStatusException;

@RestController
class CatalogueController {
    private static final int LARGEST_PAGE = 100;

    private final BooksQueries books;
    private final AuthorsQueries authors;

    CatalogueController(BooksQueries books, AuthorsQueries authors) {
        this.books = books;
        this.authors = authors;
    }

    @GetMapping("/books")
    List<Book> search(
            @RequestParam(required = false) @Nullable String title,
            @RequestParam(defaultValue = "") List<Genre> genre,
            @RequestParam(required = false) @Nullable Integer since,
            @RequestParam(defaultValue = "false") boolean available,
            @RequestParam(defaultValue = "TITLE") Sort sort,
            @RequestParam(defaultValue = "20") int size,
            @RequestParam(defaultValue = "0") int page) {
        if (page < 0 || size < 1 || size > LARGEST_PAGE) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "Pages count from 0, and hold 1 to 100 books.");
        }
        return books.search(title, genre, since, available, sort, size, (long) page * size);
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
}
