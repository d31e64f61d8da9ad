package io.yeshql.contract.library;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import java.util.List;
import java.util.Set;

/** Java types that no generated interface has. */
@QueryFile
public interface HandWritten {

    record Page<T>(T id, Set<Title> books, Prize[] awards) {}

    record Title(String title) {}

    record Prize(long id, String name) {}

    @InlineQuery("SELECT id FROM books WHERE id IN (:ids) AND id + 0 IN (:ids) ORDER BY id")
    List<Long> amongIterable(Iterable<Long> ids);

    @InlineQuery("""
            SELECT id FROM books
            WHERE id IN (:ids) -- @if :ids
            ORDER BY id
            """)
    List<Long> amongArray(long... ids);

    @InlineQuery("""
            SELECT a.id, b.title AS books_title, w.id AS awards_id, w.name AS awards_name
            FROM authors a JOIN books b ON b.author_id = a.id JOIN awards w ON w.author_id = a.id
            ORDER BY b.id, w.id
            """)
    Page<Short> laureate();
}
