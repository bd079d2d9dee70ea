# The optimum comes from enumerating the sources in use, which share the total at equal marginal costs.
var x {1..5} >= 0, <= 10;
minimize f: sum {i in 1..5} ((if x[i] > 0 then 30 - 4 * i else 0) + 0.3 * i * x[i]^2);
subject to total: sum {i in 1..5} x[i] = 14;
