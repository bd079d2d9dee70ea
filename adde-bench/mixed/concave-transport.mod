# Five plants supply eight towns, with economies of scale on every route. No integers, and an optimum at most vertices.
set P := 1..5;
set T := 1..8;
var load {P, T} >= 0;
minimize cost: sum {p in P, t in T} (10 + (37 * p * t + 11 * t) mod 31) * sqrt(load[p, t] + 0.01);
s.t. supply {p in P}: sum {t in T} load[p, t] <= 38 + 4 * p;
s.t. demand {t in T}: sum {p in P} load[p, t] = 15 + (11 * t) mod 27;
