# Six units near their safest places, joined by pipes, without overlap. A convex quadratic with big-M disjunctions.
set U := 1..6;
set PAIR := {i in U, j in U: i < j};
param size {i in U, a in 1..2} := 2 + (3 * i + 5 * a * i) mod 7;
param safest {i in U, a in 1..2} := 8 + (7 * i * a + 3 * a) mod 11;
var at {i in U, a in 1..2} >= size[i, a] / 2, <= 30 - size[i, a] / 2;
var pipe {PAIR, 1..2} >= 0;
var before {i in U, j in U, 1..2: i != j} binary;
minimize cost: sum {(i, j) in PAIR, a in 1..2} (40 + (53 * i * j) mod 260) * pipe[i, j, a]
    + sum {i in U, a in 1..2} (100 + 37 * i) * (at[i, a] - safest[i, a])^2;
s.t. apart {(i, j) in PAIR}: sum {a in 1..2} (before[i, j, a] + before[j, i, a]) = 1;
s.t. clear {i in U, j in U, a in 1..2: i != j}:
    at[i, a] + (size[i, a] + size[j, a]) / 2 <= at[j, a] + 30 * (1 - before[i, j, a]);
s.t. length {(i, j) in PAIR, a in 1..2, s in {-1, 1}}: pipe[i, j, a] >= s * (at[i, a] - at[j, a]);
