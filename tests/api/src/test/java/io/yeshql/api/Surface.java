package io.yeshql.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What a program can rely on, as lines of text under their owner, such as a type or a goal. An offer may not go. A
 * demand, such as a method that an implementation must have, may not come to an owner that had been there without it.
 */
final class Surface {
    private static final String DEMAND = "demands ";

    private final Map<String, Set<String>> owners = new TreeMap<>();

    static Surface parse(String text) {
        Surface surface = new Surface();
        String owner = "";
        for (String line : text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList()) {
            if (line.startsWith(" ")) {
                surface.offer(owner, line.strip());
            } else {
                owner = line;
            }
        }
        return surface;
    }

    void offer(String owner, String line) {
        owners.computeIfAbsent(owner, key -> new TreeSet<>()).add(line);
    }

    void demand(String owner, String line) {
        offer(owner, DEMAND + line);
    }

    Set<String> owners() {
        return owners.keySet();
    }

    /** How a program written against this surface could fail against a later one. */
    List<String> breaksIn(Surface later) {
        List<String> breaks = new ArrayList<>();
        owners.forEach((owner, before) -> {
            Set<String> after = later.owners.get(owner);
            if (after == null) {
                breaks.add(owner + " is gone");
                return;
            }
            before.stream()
                    .filter(line -> !line.startsWith(DEMAND) && !after.contains(line))
                    .forEach(line -> breaks.add(owner + " has lost: " + line));
            after.stream()
                    .filter(line -> line.startsWith(DEMAND) && !before.contains(line))
                    .forEach(line -> breaks.add(owner + " now " + line));
        });
        return breaks;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        owners.forEach((owner, lines) -> {
            text.append(owner).append('\n');
            lines.forEach(line -> text.append("  ").append(line).append('\n'));
        });
        return text.toString();
    }
}
