# Four trucks hold the demand only if it is met exactly, which x = 2, 3, 5 does at the least distance.
var x {1..3} >= 0, <= 10;
minimize f: 20 * ceil((x[1] + x[2] + x[3]) / 2.5) + (x[1] - 1)^2 + (x[2] - 2)^2 + (x[3] - 4)^2;
subject to demand: x[1] + x[2] + x[3] >= 10;
