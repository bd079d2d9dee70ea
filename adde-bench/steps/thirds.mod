# The edges are no short decimals. The optimum comes from enumerating the cells that the ellipsoid reaches.
var x {1..4} >= 0, <= 5;
maximize f: 5 * floor(3 * x[1]) + 4 * floor(x[2] * sqrt(7)) + 9 * floor(x[3]^2) + 3 * floor(7 * x[4]);
subject to ellipsoid: x[1]^2 + 2 * x[2]^2 + 3 * x[3]^2 + x[4]^2 = 17;
