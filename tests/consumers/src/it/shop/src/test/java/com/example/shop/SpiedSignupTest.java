package com.example.shop;

import static org.mockito.BDDMockito.then;

import com.example.shop.queries.UsersQueries;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.jdbc.test.autoconfigure.JdbcTest;
import org.springframework.context.annotation.Import;
import org.springframework.test.context.bean.override.mockito.MockitoSpyBean;

@JdbcTest
@Import(Signup.class)
class SpiedSignupTest {
    @MockitoSpyBean
    UsersQueries users;

    @Test
    void looksUpTheIdThatTheDatabaseGave(@Autowired Signup signup) {
        int id = signup.register("Ada").orElseThrow().id();

        then(users).should().findUser(id);
    }
}
