# The optimum comes from enumerating the ceilings, and only the corner (6, 5, 3, 2, 2, 2) of its cell is feasible.
var x {1..6} >= 0, <= 9;
minimize f: sum {i in 1..6} (i + 1) * ceil(x[i]);
subject to volume: prod {i in 1..6} x[i] >= 720;
