package com.example.billing;

import io.yeshql.QueryFile;
import java.util.List;

@QueryFile("billing.reminders")
public interface Reminders {
    record Reminder(long id, String customer) {}

    /** Its arguments are in another order than the query's. */
    List<Reminder> due(String settled, String customer);
}
