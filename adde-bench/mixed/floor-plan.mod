# Seven departments of given areas in a hall, placed so that goods travel least. Convex, with big-M disjunctions.
set D := 1..7;
set PAIR := {i in D, j in D: i < j};
param area {i in D} := 8 + (5 * i * i) mod 17;
param flow {(i, j) in PAIR} := if j = i + 1 or (i * j) mod 7 = 3 then 1 + (3 * i + j) mod 4 else 0;
param side {a in 1..2} := 7 + 3 * a;
var centre {D, a in 1..2} >= 0, <= side[a];
var size {i in D, 1..2} >= sqrt(area[i] / 3), <= sqrt(3 * area[i]);
var gap {(i, j) in PAIR, 1..2: flow[i, j] > 0} >= 0;
var before {i in D, j in D, 1..2: i != j} binary;
minimize travel: sum {(i, j) in PAIR, a in 1..2: flow[i, j] > 0} flow[i, j] * gap[i, j, a];
s.t. room {i in D}: area[i] / size[i, 1] <= size[i, 2];
s.t. low {i in D, a in 1..2}: centre[i, a] >= size[i, a] / 2;
s.t. high {i in D, a in 1..2}: centre[i, a] + size[i, a] / 2 <= side[a];
s.t. apart {(i, j) in PAIR}: sum {a in 1..2} (before[i, j, a] + before[j, i, a]) = 1;
s.t. clear {i in D, j in D, a in 1..2: i != j}:
    centre[i, a] + (size[i, a] + size[j, a]) / 2 <= centre[j, a] + side[a] * (1 - before[i, j, a]);
s.t. distance {(i, j) in PAIR, a in 1..2, s in {-1, 1}: flow[i, j] > 0}: gap[i, j, a] >= s * (centre[i, a] - centre[j, a]);
