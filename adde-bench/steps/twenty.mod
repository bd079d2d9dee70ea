# The ceilings must sum to 47, and the cheapest 47 increments of the convex terms give the optimum.
var x {1..20} >= 0, <= 10;
minimize f: sum {i in 1..20} (i + 4) * ceil(x[i])^2;
subject to total: sum {i in 1..20} x[i] = 47;
