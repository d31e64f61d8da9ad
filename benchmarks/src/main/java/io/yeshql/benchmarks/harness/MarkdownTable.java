package io.yeshql.benchmarks.harness;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A table in the form that the manual takes: a label, then figures. */
public final class MarkdownTable {

    private final StringBuilder text = new StringBuilder();

    public MarkdownTable(String corner, List<String> headings) {
        row(corner, headings.stream());
        text.append("|---|").append("---:|".repeat(headings.size())).append('\n');
    }

    public void row(String label, Stream<String> cells) {
        text.append("| ").append(label).append(" |");
        cells.forEach(cell -> text.append(' ').append(cell).append(" |"));
        text.append('\n');
    }

    public static String figure(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
