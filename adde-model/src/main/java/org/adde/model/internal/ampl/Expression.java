package org.adde.model.internal.ampl;

import java.util.List;

/** A parsed expression, which can evaluate itself. The parser knows its type, and a set's dimension too. */
sealed interface Expression {

    /** Yields a {@link Double} (truth is 1 or 0), a {@link String}, an {@link Algebra.Formula} or a {@link Choice}. */
    non-sealed interface Scalar extends Expression {
        Object value(Context context);
    }

    /** A number or a string as it was written. */
    record Literal(Object atom) implements Scalar {
        @Override
        public Object value(Context context) {
            return atom;
        }
    }

    /** Components in parentheses, or subscripts. */
    record Components(List<Scalar> scalars, int at) implements Expression {
        Tuple value(Context context) {
            if (scalars.isEmpty()) {
                return Tuple.EMPTY;
            }
            context.work(scalars.size());
            Object[] atoms = new Object[scalars.size()];
            for (int i = 0; i < atoms.length; i++) {
                atoms[i] = Algebra.atom(context, scalars.get(i).value(context), at);
            }
            return new Tuple(atoms);
        }
    }

    non-sealed interface SetValued extends Expression {
        /** The dimension of {@code {}}, which fits any other. */
        int ANY_DIMENSION = -1;

        int dimension();

        Members members(Context context);

        default boolean contains(Context context, Tuple tuple) {
            return members(context).indexOf(tuple) >= 0;
        }

        /** Whether {@code next} and {@code prev} wrap around. */
        default boolean circular() {
            return false;
        }
    }
}
