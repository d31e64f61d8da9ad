package com.example.shop;

import com.example.billing.InvoicesQueries;
import com.example.billing.Totals;
import com.example.shop.queries.UsersQueries;
import org.springframework.stereotype.Service;

@Service
class Signup {
    Signup(UsersQueries users, InvoicesQueries invoices, Totals totals) {
        long id = users.insertUser("Ada");
        invoices.addInvoice(12);
        System.out.println(users.findUser(id).orElseThrow() + " owes " + totals.total());
    }
}
