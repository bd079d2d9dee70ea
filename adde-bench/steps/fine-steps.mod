# Each variable has 1,000 steps. The optimum comes from enumerating the ceilings of two of them.
var x {1..3} >= 0, <= 100;
minimize f: 7 * ceil(10 * x[1]) + 11 * ceil(10 * x[2]) + 5 * ceil(10 * x[3]);
subject to volume: x[1] * x[2] * x[3] >= 700.01;
