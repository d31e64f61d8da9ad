package io.yeshql.spring.internal.row;

import io.yeshql.spring.internal.type.Structure;
import io.yeshql.spring.internal.value.Values;
import java.util.List;
import java.util.concurrent.ConcurrentMap;
import org.springframework.util.ConcurrentReferenceHashMap;

/**
 * Gives one reader to all queries of a database that fill the same type from the same columns. The JIT compiler takes
 * up each reader by itself, after thousands of rows, so one that is shared is fast sooner and compiled once.
 */
public final class SharedReaders {
    private final Values values;

    /** Held softly, since columns that keep changing would add readers without end. */
    private final ConcurrentMap<Object, RowReader> readers = new ConcurrentReferenceHashMap<>();

    public SharedReaders(Values values) {
        this.values = values;
    }

    Values values() {
        return values;
    }

    RowReader of(Mapping mapping) {
        Object key = keyOf(mapping);
        RowReader known = readers.get(key);
        if (known != null) {
            return known;
        }
        RowReader made = mapping.folds()
                ? new FoldingReader((Mapping.Composite) mapping, values)
                : new FlatReader(mapping, values);
        readers.put(key, made);
        return made;
    }

    /** All that a reader depends on. Each query has structures of its own, which are never equal. */
    private static Object keyOf(Mapping mapping) {
        if (mapping instanceof Mapping.Children children) {
            return List.of(children.container(), keyOf(children.child()));
        }
        if (mapping instanceof Mapping.Composite composite) {
            Structure structure = composite.structure();
            return List.of(
                    structure.builtBy(),
                    structure.members().stream().map(Structure.Member::name).toList(),
                    composite.nullable(),
                    composite.members().stream().map(SharedReaders::keyOf).toList());
        }
        return mapping;
    }
}
