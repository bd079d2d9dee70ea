# Each term is least at the last whole number below its centre: x = 1, 2, ..., 6, where the coupling is 0.
var x {1..6} >= -10, <= 10;
minimize f: sum {i in 1..6} (3 * ceil(x[i]) + 4 * (x[i] - i - 0.4)^2) + sum {i in 1..5} (x[i + 1] - x[i] - 1)^2;
