# With the first three summing to k, the least value is 9 k + (k - 6)^2 + (8 - k)^2, which is 55 at k = 5.
var x {1..6} >= 0, <= 10;
minimize f: 9 * ceil(x[1] + x[2] + x[3]) + 3 * sum {i in 1..6} (x[i] - i)^2;
subject to t: sum {i in 1..6} x[i] = 23;
