package com.example.desk;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import org.springframework.transaction.annotation.Transactional;

/** Not public, which matters to generated code, to proxies and across class loaders. */
@QueryFile
interface Notes {
    record Note(int dueDays) {}

    @InlineQuery("""
            -- :note :: Json com.example.desk.Notes.Note
            UPDATE invoices SET note = :note WHERE id = :id
            """)
    int write(long id, Note note);

    @InlineQuery("SELECT note FROM invoices WHERE id = :id")
    String text(long id);

    @Transactional
    default void writeAndRegret(long id, Note note) {
        write(id, note);
        throw new IllegalStateException("regretted");
    }
}
