package org.adde.numerics.internal.algebra;

import java.util.Arrays;
import java.util.BitSet;

/**
 * An order of elimination that keeps the factors of a symmetric matrix sparse: always the unknown that shares entries
 * with the fewest others (Tinney and Walker, 1967). Places count down, so the unknown at place 0 is eliminated last.
 */
final class MinimumDegree {
    /** The unknown at each place. */
    final int[] unknowns;

    /** The place of each unknown. */
    final int[] places;

    /** The lower places at which the factor's column has entries, for each place. */
    final int[][] columns;

    /**
     * Orders the matrix of a lower triangle.
     *
     * @param delayed unknowns whose diagonal is all but 0, so that each has to wait for those in its own row
     */
    MinimumDegree(SparseRows lower, BitSet delayed, Runnable checkpoint) {
        int size = lower.count();
        unknowns = new int[size];
        places = new int[size];
        columns = new int[size][];
        BitSet[] neighbours = graph(lower);
        int[] degrees = new int[size];
        int[] waitsFor = new int[size];
        Arrays.setAll(degrees, i -> neighbours[i].cardinality());
        Arrays.setAll(waitsFor, i -> delayed.get(i) ? lower.pattern(i).length : 0);
        for (int place = size - 1; place >= 0; place--) {
            checkpoint.run();
            int next = leastConnected(degrees, waitsFor);
            unknowns[place] = next;
            places[next] = place;
            degrees[next] = Integer.MAX_VALUE;
            BitSet clique = neighbours[next];
            for (int i = clique.nextSetBit(0); i >= 0; i = clique.nextSetBit(i + 1)) {
                neighbours[i].or(clique);
                neighbours[i].clear(i);
                neighbours[i].clear(next);
                degrees[i] = neighbours[i].cardinality();
                waitsFor[i] -= waitsFor[i] > 0 && Arrays.binarySearch(lower.pattern(i), next) >= 0 ? 1 : 0;
            }
        }
        Arrays.setAll(columns, place -> placesOf(neighbours[unknowns[place]]));
    }

    private static BitSet[] graph(SparseRows lower) {
        BitSet[] neighbours = new BitSet[lower.count()];
        Arrays.setAll(neighbours, i -> new BitSet());
        for (int i = 0; i < neighbours.length; i++) {
            for (int j : lower.pattern(i)) {
                neighbours[i].set(j);
                neighbours[j].set(i);
            }
        }
        return neighbours;
    }

    private static int leastConnected(int[] degrees, int[] waitsFor) {
        int least = -1;
        for (int i = 0; i < degrees.length; i++) {
            if (waitsFor[i] == 0 && (least < 0 || degrees[i] <= degrees[least])) {
                least = i;
            }
        }
        return least;
    }

    private int[] placesOf(BitSet set) {
        int[] sorted = new int[set.cardinality()];
        for (int k = 0, i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
            sorted[k++] = places[i];
        }
        Arrays.sort(sorted);
        return sorted;
    }
}
