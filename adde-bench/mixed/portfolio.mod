# At most five of thirty assets, each with a least holding, for the least variance at a given return.
set A := 1..30;
param gain {i in A} := 0.04 + ((17 * i) mod 29) / 300;
var share {A} >= 0, <= 1;
var holds {A} binary;
minimize variance: 100 * (sum {f in 1..4} (sum {i in A} (0.05 + 0.2 * sin(i * f + f)) * share[i])^2
    + sum {i in A} (0.01 + 3 * gain[i]^2) * share[i]^2);
s.t. whole: sum {i in A} share[i] = 1;
s.t. income: sum {i in A} gain[i] * share[i] >= 0.1;
s.t. few: sum {i in A} holds[i] <= 5;
s.t. most {i in A}: share[i] <= holds[i];
s.t. least {i in A}: share[i] >= 0.1 * holds[i];
