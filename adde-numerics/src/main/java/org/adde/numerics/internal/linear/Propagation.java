package org.adde.numerics.internal.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;

/** Domain propagation (Achterberg, 2007): narrows a box by what each row implies for each of its variables. */
public final class Propagation {
    /** What rounding and a solver's tolerance may add to a row, as a share of the size of its terms. */
    private static final double SLACK = 1e-9;

    /** A row with no more room than this share forces each variable onto a bound. */
    private static final double ROUNDING = 1e-14;

    private static final double WHOLE_WITHIN = 1e-6;

    /** A real variable's bound moves only by at least this share of its range, which ends endless small gains. */
    private static final double MIN_GAIN = 0.02;

    private static final double LARGEST_BOUND = 1e12;
    private static final double PER_TERM = 30;
    private static final int MAX_VISITS_PER_ROW = 20;

    private final List<Row> rows;
    private final BitSet integers;
    private final int[][] rowsOfVariable;
    private final Queue<Integer> queue = new ArrayDeque<>();
    private final boolean[] queued;
    private double operations;

    public Propagation(List<Row> rows, BitSet integers, int variables) {
        this.rows = rows;
        this.integers = integers;
        List<List<Integer>> columns = new ArrayList<>();
        for (int j = 0; j < variables; j++) {
            columns.add(new ArrayList<>());
        }
        for (int i = 0; i < rows.size(); i++) {
            for (int j : rows.get(i).terms().indices()) {
                columns.get(j).add(i);
            }
        }
        rowsOfVariable = columns.stream()
                .map(column -> column.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        queued = new boolean[rows.size()];
    }

    /** Narrows a box through all rows, and tells whether a point may be left in it. */
    public boolean narrow(Box box) {
        for (int i = 0; i < rows.size(); i++) {
            enqueue(i);
        }
        return drain(box);
    }

    /** The same where only one variable's bounds have changed since. */
    public boolean narrow(Box box, int changed) {
        for (int row : rowsOfVariable[changed]) {
            enqueue(row);
        }
        return drain(box);
    }

    /** About how many multiplications it has taken since this was last asked. */
    public double takeOperations() {
        double taken = operations;
        operations = 0;
        return taken;
    }

    private void enqueue(int row) {
        if (!queued[row]) {
            queued[row] = true;
            queue.add(row);
        }
    }

    private boolean drain(Box box) {
        boolean possible = true;
        for (int visits = 0; !queue.isEmpty(); visits++) {
            int i = queue.remove();
            queued[i] = false;
            if (possible && visits < MAX_VISITS_PER_ROW * rows.size()) {
                Row row = rows.get(i);
                operations += PER_TERM * row.terms().size();
                possible = atMost(row, 1, row.upper(), box) && atMost(row, -1, -row.lower(), box);
            }
        }
        return possible;
    }

    /** Applies {@code sign * terms <= bound}. */
    private boolean atMost(Row row, double sign, double bound, Box box) {
        if (bound == Double.POSITIVE_INFINITY) {
            return true;
        }
        int[] variables = row.terms().indices();
        double[] factors = row.terms().values();
        double least = 0;
        double size = Math.abs(bound);
        int open = -1;
        for (int p = 0; p < variables.length; p++) {
            double term = leastTerm(sign * factors[p], variables[p], box);
            if (term > Double.NEGATIVE_INFINITY) {
                least += term;
                size += Math.abs(term);
            } else if (open >= 0) {
                return true;
            } else {
                open = p;
            }
        }
        double room = bound - least + SLACK * size;
        if (open >= 0) {
            limit(variables[open], sign * factors[open], room, box);
            return true;
        }
        boolean forcing = bound - least <= ROUNDING * size;
        for (int p = 0; p < variables.length; p++) {
            int j = variables[p];
            double factor = sign * factors[p];
            if (!forcing) {
                limit(j, factor, room + leastTerm(factor, j, box), box);
            } else if (!box.isFixed(j)) {
                move(j, factor > 0 ? box.upper() : box.lower(), factor > 0 ? box.lower()[j] : box.upper()[j]);
            }
        }
        return room >= -SLACK;
    }

    static double leastTerm(double factor, int j, Box box) {
        return factor * (factor > 0 ? box.lower()[j] : box.upper()[j]);
    }

    /** Applies {@code factor * x[j] <= most}. */
    private void limit(int j, double factor, double most, Box box) {
        double direction = Math.signum(factor);
        double[] side = factor > 0 ? box.upper() : box.lower();
        double reach = most / Math.abs(factor);
        reach = integers.get(j) ? Math.floor(reach + WHOLE_WITHIN) : reach;
        double range = box.upper()[j] - box.lower()[j];
        double gain = direction * side[j] - reach;
        double needed = integers.get(j) ? 0 : MIN_GAIN * Math.min(range, Math.max(1, Math.abs(reach)));
        if (gain > needed && range > 0 && Math.abs(reach) < LARGEST_BOUND) {
            move(j, side, box.clamp(j, direction * reach));
        }
    }

    private void move(int j, double[] side, double bound) {
        side[j] = bound + 0.0; // Adding zero turns -0.0 into 0.0.
        for (int row : rowsOfVariable[j]) {
            enqueue(row);
        }
    }
}
