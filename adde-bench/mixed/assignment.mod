# Eight machines on a grid of eight places: a quadratic assignment problem.
set I := 1..8;
param flow {i in I, j in I} := if i < j then (5 * i * j + 3 * j) mod 7 else 0;
param distance {p in I, q in I} := abs((p - 1) mod 4 - (q - 1) mod 4) + abs((p - 1) div 4 - (q - 1) div 4);
var at {I, I} binary;
minimize travel: sum {i in I, j in I, p in I, q in I: flow[i, j] > 0 and p != q} flow[i, j] * distance[p, q] * at[i, p] * at[j, q];
s.t. machine {i in I}: sum {p in I} at[i, p] = 1;
s.t. place {p in I}: sum {i in I} at[i, p] = 1;
