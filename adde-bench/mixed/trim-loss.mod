# Six widths of paper are cut from rolls in up to six patterns. Products of integers.
set W := 1..6;
set P := 1..6;
param width {i in W} := 290 + 10 * ((7 * i * i) mod 23);
param order {i in W} := 7 + (5 * i) mod 11;
var cuts {W, P} integer >= 0, <= 5;
var rolls {P} integer >= 0, <= 15;
var used {P} binary;
minimize cost: sum {p in P} (rolls[p] + 0.1 * p * used[p]);
s.t. demand {i in W}: sum {p in P} rolls[p] * cuts[i, p] >= order[i];
s.t. fits {p in P}: 1850 <= sum {i in W} width[i] * cuts[i, p] <= 2100;
s.t. knives {p in P}: sum {i in W} cuts[i, p] <= 5;
s.t. few {p in P}: rolls[p] <= 15 * used[p];
