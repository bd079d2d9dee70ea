# The ceilings (5, 3, 2) are cheapest by enumeration, and only their corner has the volume. No variable has an upper bound.
var x {1..3} >= 0;
minimize f: 6 * ceil(x[1]) + 10 * ceil(x[2]) + 15 * ceil(x[3]);
subject to volume: x[1] * x[2] * x[3] = 30;
