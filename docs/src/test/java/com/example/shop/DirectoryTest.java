package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.shop.queries.DirectoryQueries;
import com.example.shop.queries.DirectoryQueries.Member;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Transactional;

@SpringBootTest(properties = "spring.main.banner-mode=off")
@Transactional
class DirectoryTest {
    @Autowired
    DirectoryQueries directory;

    @BeforeEach
    void addUsers(@Autowired JdbcTemplate jdbc) {
        jdbc.update("DELETE FROM users");
        jdbc.update("DELETE FROM pets");
        jdbc.update("INSERT INTO users (id, name) VALUES (1, 'Bo'), (2, 'ada'), (3, 'Cy')");
        jdbc.update("INSERT INTO pets VALUES (1, 'Rex'), (1, 'Tom')");
    }

    @Test
    void aGeneratedMethodTakesAPageable() {
        Page<Member> page = directory.search(
                null, PageRequest.of(0, 2, Sort.by(Sort.Order.asc("name").ignoreCase())));

        assertThat(page).map(Member::name).containsExactly("ada", "Bo");
        assertThat(page.getTotalElements()).isEqualTo(3);
        assertThat(directory.feed(PageRequest.of(0, 2)).hasNext()).isTrue();
    }

    @Test
    void setsAndMapsAreGenerated() {
        assertThat(directory.names()).containsExactly("Bo", "Cy", "ada");
        assertThat(directory.byId()).containsEntry(2L, new Member(2, "ada", null));
        assertThat(directory.petsByOwner())
                .containsEntry(1L, List.of("Rex", "Tom"))
                .containsEntry(3L, List.of());
    }
}
