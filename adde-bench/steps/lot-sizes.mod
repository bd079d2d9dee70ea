# Each started batch of 30 is paid in full. The optimum comes from dynamic programming over the stock.
param d {1..6};
var x {1..6} >= 0, <= 100;
var s {0..6} >= 0, <= 200;
minimize f: sum {t in 1..6} (50 * ceil(x[t] / 30) + s[t]);
subject to first: s[0] = 0;
subject to bal {t in 1..6}: s[t] = s[t-1] + x[t] - d[t];
data; param d := 1 22 2 35 3 11 4 47 5 8 6 26;
