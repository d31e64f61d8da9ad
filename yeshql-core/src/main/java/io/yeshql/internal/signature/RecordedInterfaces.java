package io.yeshql.internal.signature;

/**
 * The interfaces of a file, which the processor lists beside their classes: for later compilations, and for an
 * application that does not search their package. A line can be out of date; the class it names has the last word.
 */
public final class RecordedInterfaces {

    private RecordedInterfaces() {}

    /** By a Java name, since a Filer refuses a path with a space in it. */
    public static String resource(FileName file) {
        return "META-INF/yeshql/interfaces/" + file.qualifiedInterface("");
    }

    /** A line is a word on where the interface came from, a space, and its canonical name. */
    public static String nameIn(String line) {
        return line.substring(line.indexOf(' ') + 1);
    }
}
