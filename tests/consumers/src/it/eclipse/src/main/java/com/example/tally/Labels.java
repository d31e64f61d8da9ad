package com.example.tally;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

@NullMarked
@QueryFile("labels")
public interface Labels {
    record Label(String text, @Nullable String note) {}

    Optional<Label> label(String text);

    @InlineQuery("SELECT CAST(:label.text AS varchar)")
    List<String> texts(Label label);
}
