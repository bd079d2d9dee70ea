# Only whole units count, so the optimum lies on whole numbers, and comes from enumerating them.
var x {1..5} >= 0, <= 9;
minimize f: sum {i in 1..5} (x[i]^2 + (6 - i) * x[i]);
subject to yield: sum {i in 1..5} (i + 2) * floor(x[i]) >= 71;
