package com.example.shop;

import com.example.shop.queries.UsersQueries;
import java.util.Optional;
import org.springframework.stereotype.Service;

@Service
class Signup {
    private final UsersQueries users;

    Signup(UsersQueries users) {
        this.users = users;
    }

    Optional<UsersQueries.FindUserRow> register(String name) {
        return users.findUser(users.insertUser(name).get(0));
    }
}
