package com.example.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@SpringBootTest
@AutoConfigureMockMvc
class LibraryTest {
    @Autowired
    MockMvcTester http;

    @Test
    void aSearchAppliesOnlyTheFiltersGiven() {
        assertAt("/books", "$.length()", 8);
        assertAt("/books?title=THE&genre=MYSTERY,NOVEL", "$[*].id", List.of(8));
        assertAt("/books?genre=SCIENCE_FICTION&available=true&since=1820", "$[*].id", List.of(5, 6));
    }

    @Test
    void aRequestParameterBindsToTheGeneratedChoice() {
        assertAt("/books?sort=published,desc&size=2&page=1", "$[*].published", List.of(1895, 1887));
        assertThat(http.get().uri("/books?size=2")).hasHeader("X-Total-Count", "8");
        assertThat(http.get().uri("/books?sort=title desc")).hasStatus(400);
    }

    @Test
    void authorsComeWithTheirBooksFromOneJoin() {
        assertAt("/authors", "$[?(@.name == 'Jane Austen')].books[*].title", List.of("Pride and Prejudice", "Emma"));
        assertAt("/authors", "$[?(@.name == 'Homer')].books", List.of(List.of()));
    }

    @Test
    void aSecondAuthorOfOneNameIsAConflict() {
        assertThat(http.post().uri("/authors?name=Sappho")).hasStatus(201);
        assertThat(http.post().uri("/authors?name=Sappho")).hasStatus(409);
    }

    @Test
    void aLoanTakesACopyUntilItIsReturned() throws Exception {
        var loan = http.post().uri("/loans?book=2&card=A-100").exchange();
        assertThat(loan).hasStatus(201);
        assertThat(http.post().uri("/loans?book=2&card=A-101")).hasStatus(409);
        int id = com.jayway.jsonpath.JsonPath.read(loan.getResponse().getContentAsString(), "$.id");
        assertThat(http.post().uri("/loans/{id}/return", id)).hasStatus(204);
        assertThat(http.post().uri("/loans/{id}/return", id)).hasStatus(404);
        assertAt("/books/2", "$.onShelf", 1);
    }

    @Test
    void aFailedLoanLeavesTheShelfAsItWas() {
        assertThat(http.post().uri("/loans?book=1&card=unknown")).hasStatus(404);
        assertAt("/books/1", "$.onShelf", 3);
    }

    @Test
    void overdueLoansAreListed() {
        assertAt("/loans/overdue", "$[*].title", List.of("The Last Man"));
    }

    private void assertAt(String uri, String path, Object expected) {
        assertThat(http.get().uri(uri))
                .hasStatusOk()
                .bodyJson()
                .extractingPath(path)
                .isEqualTo(expected);
    }
}
