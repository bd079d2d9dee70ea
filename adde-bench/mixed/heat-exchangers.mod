# A network between two hot and two cold streams in two stages, with utilities. Not convex.
set S := 1..2;
set K := 1..2;
param hot_in {h in S} := 700 - 55 * h;
param hot_out := 365;
param hot_rate {h in S} := 9 * h + 2;
param cold_in {c in S} := 465 - 55 * c;
param cold_out {c in S} := 790 - 145 * c;
param cold_rate {c in S} := 17 - 2 * c;
var hot {h in S, 1..3} >= hot_out, <= hot_in[h];
var cold {c in S, 1..3} >= cold_in[c], <= cold_out[c];
var heat {S, S, K} >= 0, <= 4000;
var approach {S, S, 1..3} >= 10, <= 300;
var steam {S} >= 0;
var water {S} >= 0;
var built {S, S, K} binary;
var heater {S} binary;
var cooler {S} binary;
minimize cost: sum {c in S} (85 * steam[c] + 5000 * heater[c]) + sum {h in S} (17 * water[h] + 5000 * cooler[h])
    + sum {h in S, c in S, k in K} (5000 * built[h, c, k] + 300 * heat[h, c, k]
        / (approach[h, c, k] * approach[h, c, k + 1] * (approach[h, c, k] + approach[h, c, k + 1]) / 2)^(1 / 3));
s.t. hot_enters {h in S}: hot[h, 1] = hot_in[h];
s.t. cold_enters {c in S}: cold[c, 3] = cold_in[c];
s.t. hot_stage {h in S, k in K}: hot_rate[h] * (hot[h, k] - hot[h, k + 1]) = sum {c in S} heat[h, c, k];
s.t. cold_stage {c in S, k in K}: cold_rate[c] * (cold[c, k] - cold[c, k + 1]) = sum {h in S} heat[h, c, k];
s.t. cooled {h in S}: hot_rate[h] * (hot[h, 3] - hot_out) = water[h];
s.t. heated {c in S}: cold_rate[c] * (cold_out[c] - cold[c, 1]) = steam[c];
s.t. has_match {h in S, c in S, k in K}: heat[h, c, k] <= 4000 * built[h, c, k];
s.t. has_heater {c in S}: steam[c] <= 4000 * heater[c];
s.t. has_cooler {h in S}: water[h] <= 5000 * cooler[h];
s.t. drives {h in S, c in S, k in K, e in k..k + 1}: approach[h, c, e] <= hot[h, e] - cold[c, e] + 300 * (1 - built[h, c, k]);
