# Only whole units have value. The optimum comes from enumerating them.
var x {1..8} >= 0, <= 4;
maximize value: 15 * floor(x[1]) + 22 * floor(x[2]) + 14 * floor(x[3]) + 30 * floor(x[4]) + 19 * floor(x[5])
  + 9 * floor(x[6]) + 26 * floor(x[7]) + 12 * floor(x[8]);
subject to weight: 7 * x[1] + 11 * x[2] + 5 * x[3] + 13 * x[4] + 9 * x[5] + 4 * x[6] + 14 * x[7] + 3 * x[8] <= 83;
subject to volume: 4 * x[1] + 3 * x[2] + 8 * x[3] + 9 * x[4] + 5 * x[5] + 3 * x[6] + 2 * x[7] + 8 * x[8] <= 57;
