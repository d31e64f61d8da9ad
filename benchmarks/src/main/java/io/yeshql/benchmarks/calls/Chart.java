package io.yeshql.benchmarks.calls;

import io.yeshql.benchmarks.contender.Contender;
import io.yeshql.benchmarks.shop.Workload;
import java.util.List;
import java.util.Locale;

/** A row of bars for each contender and a column for each workload, all to one scale. */
final class Chart {

    private static final int LEFT = 215;
    private static final int TOP = 62;
    private static final int COLUMN = 104;
    private static final int ROW = 24;
    private static final int LONGEST_BAR = 66;

    /** Longer bars are cut, or the differences near 1 could not be seen. */
    private static final double LARGEST_RATIO = 5;

    private final StringBuilder svg = new StringBuilder();

    private Chart() {}

    static String of(Timings timings) {
        Chart chart = new Chart();
        chart.draw(timings);
        return chart.svg.toString();
    }

    private void draw(Timings timings) {
        List<Workload> workloads = timings.selection().workloads();
        List<Contender> contenders = timings.selection().contenders().stream()
                .filter(each -> !each.isVariant())
                .toList();
        int width = LEFT + workloads.size() * COLUMN + 8;
        int bottom = TOP + contenders.size() * ROW;
        String title = "Time of a call as a multiple of raw JDBC (" + timings.title() + "). Shorter is faster.";
        element("svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + width + " " + (bottom + 28) + "' width='"
                + width + "' font-family='sans-serif' font-size='12' role='img'");
        svg.append("<title>").append(title).append("</title>\n");
        element("rect width='100%' height='100%' fill='white'/");
        text(10, 22, "font-size='14' font-weight='bold'", title);
        for (int row = 0; row < contenders.size(); row++) {
            text(
                    LEFT - 10,
                    TOP + row * ROW + 13,
                    "text-anchor='end'",
                    contenders.get(row).title());
        }
        for (int column = 0; column < workloads.size(); column++) {
            Workload workload = workloads.get(column);
            int x = LEFT + column * COLUMN;
            text(x, TOP - 10, "font-weight='bold'", workload.title());
            for (int row = 0; row < contenders.size(); row++) {
                Contender contender = contenders.get(row);
                if (contender.runs(workload)) {
                    bar(
                            x,
                            TOP + row * ROW,
                            contender,
                            timings.ratio(contender, workload).median());
                } else {
                    text(x, TOP + row * ROW + 13, "fill='#666'", "none");
                }
            }
        }
        text(LEFT, bottom + 16, "fill='#666'", "A pointed bar is cut at " + Math.round(LARGEST_RATIO) + ".");
        svg.append("</svg>\n");
    }

    private void bar(int x, int y, Contender contender, double ratio) {
        double length = Math.min(ratio, LARGEST_RATIO) / LARGEST_RATIO * LONGEST_BAR;
        int point = ratio > LARGEST_RATIO ? 6 : 0;
        String colour = contender == Contender.YESHQL ? "#0b6bcb" : contender == Contender.JDBC ? "#444" : "#b4bac2";
        element(String.format(
                Locale.ROOT,
                "path d='M%d %dh%.1fl%d 9l%d 9H%dz' fill='%s'/",
                x,
                y,
                length - point,
                point,
                -point,
                x,
                colour));
        String weight = contender == Contender.YESHQL ? "bold" : "normal";
        text(x + (int) length + 4, y + 13, "font-weight='" + weight + "'", Timings.multiple(ratio));
    }

    private void text(int x, int y, String attributes, String content) {
        svg.append("<text x='" + x + "' y='" + y + "' " + attributes + ">" + content + "</text>\n");
    }

    private void element(String content) {
        svg.append('<').append(content).append(">\n");
    }
}
