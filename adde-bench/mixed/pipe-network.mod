# One of five diameters for each pipe of a looped network, so that every node keeps its pressure. Nonlinear equalities.
set NODE := 1..7;
set PIPE := {(1, 2), (2, 3), (2, 4), (4, 5), (4, 6), (6, 7), (3, 5), (5, 7)};
set SIZE := 1..5;
param draw {n in NODE} := 0.02 + ((3 * n) mod 7) / 100;
var flow {PIPE} >= -0.4, <= 0.4;
var head {n in NODE} >= 175 + (7 * n) mod 20, <= 210;
var takes {PIPE, SIZE} binary;
minimize cost: sum {(i, j) in PIPE, s in SIZE} (10 + (i * j) mod 5) * s^1.6 * takes[i, j, s];
s.t. one {(i, j) in PIPE}: sum {s in SIZE} takes[i, j, s] = 1;
s.t. balance {n in 2..7}: sum {(i, n) in PIPE} flow[i, n] - sum {(n, j) in PIPE} flow[n, j] = draw[n];
s.t. friction {(i, j) in PIPE}:
    1.5 * flow[i, j] * abs(flow[i, j]) = (head[i] - head[j]) * sum {s in SIZE} (s / 10)^5 * takes[i, j, s];
