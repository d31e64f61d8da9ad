package io.yeshql.spring.internal.row;

import io.yeshql.internal.column.Column;
import io.yeshql.spring.internal.type.Structure;
import java.util.ArrayList;
import java.util.List;

/** A row type with its columns found. */
public sealed interface Mapping {
    /** All the single values in it, those of its children too. */
    List<Single> singles();

    /** Whether several rows make one value. */
    boolean folds();

    /** One column. */
    record Single(RowType.Value value, Column column) implements Mapping {
        @Override
        public List<Single> singles() {
            return List.of(this);
        }

        @Override
        public boolean folds() {
            return false;
        }
    }

    /** A structure, with a mapping for each member. */
    record Composite(Structure structure, List<Mapping> members, boolean nullable) implements Mapping {
        @Override
        public List<Single> singles() {
            List<Single> singles = new ArrayList<>();
            for (Mapping member : members) {
                singles.addAll(member.singles());
            }
            return singles;
        }

        @Override
        public boolean folds() {
            return members.stream().anyMatch(Mapping::folds);
        }
    }

    /** The children of a folded join. */
    record Children(Class<?> container, Composite child) implements Mapping {
        @Override
        public List<Single> singles() {
            return child.singles();
        }

        @Override
        public boolean folds() {
            return true;
        }
    }
}
