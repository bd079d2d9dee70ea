# The centres sum to 10.8, so at the edge 10 each variable lies 0.2 below its own.
var x {1..4} >= 0, <= 10;
minimize f: 5 * ceil(sum {i in 1..4} x[i]) + 6 * sum {i in 1..4} (x[i] - i - 0.2)^2;
