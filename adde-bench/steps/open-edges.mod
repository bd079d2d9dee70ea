# A floor's cell does not hold its upper edge, so the floors must sum to at least 15, and not 14.
var x {1..6} >= -10, <= 10;
minimize f: sum {i in 1..6} (10 + i) * floor(x[i])^2;
subject to total: sum {i in 1..6} x[i] >= 20;
