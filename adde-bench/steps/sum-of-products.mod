# The variables act together neither as a sum nor as a product. The optimum comes from enumerating the ceilings.
var x {1..5} >= 0, <= 8;
minimize f: sum {i in 1..5} (2 * i + 3) * ceil(x[i]);
subject to v: x[1] * x[2] + 2 * x[3] * x[4] + x[5] * x[1] * x[3] >= 77;
