package com.example.shop;

import com.example.shop.queries.UsersQueries;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class SignupController {
    private final Signup signup;

    SignupController(Signup signup) {
        this.signup = signup;
    }

    @PostMapping("/users")
    UsersQueries.FindUserRow register(@RequestParam String name) {
        return signup.register(name).orElseThrow();
    }
}
