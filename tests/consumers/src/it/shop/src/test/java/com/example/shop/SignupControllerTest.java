package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.shop.queries.UsersQueries;
import io.yeshql.spring.QueryCatalog;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.ApplicationContext;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

@WebMvcTest
@MockitoBean(types = Signup.class)
class SignupControllerTest {
    @Test
    void theWebSliceHasNoQueries(@Autowired ApplicationContext context) {
        assertThat(context.getBeanNamesForType(SignupController.class)).hasSize(1);
        assertThat(context.getBeanNamesForType(UsersQueries.class)).isEmpty();
        assertThat(context.getBeanNamesForType(QueryCatalog.class)).isEmpty();
    }
}
