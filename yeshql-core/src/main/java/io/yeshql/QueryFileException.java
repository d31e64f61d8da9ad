package io.yeshql;

/**
 * Reports mistakes in query files, or interfaces that do not fit them. The message lists them all, each with its file,
 * line and column.
 *
 * <pre>{@code
 * try {
 *     return factory.load(resource);
 * } catch (QueryFileException mistakes) {
 *     log.warn(mistakes.getMessage());
 *     return previous;
 * }
 * }</pre>
 */
public class QueryFileException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    /**
     * Creates one.
     *
     * @param message the mistakes
     */
    public QueryFileException(String message) {
        super(message);
    }
}
