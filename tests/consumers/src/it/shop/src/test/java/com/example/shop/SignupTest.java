package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.BDDMockito.given;

import com.example.shop.queries.UsersQueries;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

@SpringBootTest
class SignupTest {
    @MockitoBean
    UsersQueries users;

    @Test
    void returnsTheNewAccount(@Autowired Signup signup) {
        var ada = new UsersQueries.FindUserRow(7, "Ada", null);
        given(users.insertUser("Ada")).willReturn(List.of(7));
        given(users.findUser(7)).willReturn(Optional.of(ada));

        assertThat(signup.register("Ada")).contains(ada);
    }
}
