package org.adde.numerics.internal.steps;

import java.util.List;

/**
 * The outputs along one variable through a centre.
 *
 * @param pieces in rising order
 * @param own the number of the piece that holds the centre
 */
record Profile(List<Piece> pieces, int own) {

    /** The piece so many above the centre's, or the nearest to it that there is. */
    Piece beside(int offset) {
        return pieces.get(Math.max(0, Math.min(pieces.size() - 1, own + offset)));
    }
}
