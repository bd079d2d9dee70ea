# Twelve customers are assigned to four servers of three speeds each, and waiting costs money. Convex.
set C := 1..12;
set S := 1..4;
set L := 1..3;
param rate {c in C} := 0.5 + ((37 * c) mod 19) / 20;
var serves {C, S} binary;
var level {S, L} binary;
var load {S, L} >= 0, <= 1;
var queue {S} >= 0;
minimize cost: sum {c in C, s in S} (20 + (71 * c * s + 13 * s) mod 90) * serves[c, s]
    + sum {s in S, l in L} (90 + 17 * s) * l^1.3 * level[s, l] + 120 * sum {s in S} queue[s];
s.t. once {c in C}: sum {s in S} serves[c, s] = 1;
s.t. one {s in S}: sum {l in L} level[s, l] <= 1;
s.t. work {s in S}: sum {c in C} rate[c] * serves[c, s] = sum {l in L} (1.2 + s / 10) * l * load[s, l];
s.t. built {s in S, l in L}: load[s, l] <= level[s, l];
s.t. waiting {s in S, l in L}: load[s, l] <= queue[s] / (1 + queue[s]);
