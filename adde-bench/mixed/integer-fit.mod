# Least squares in twenty whole numbers, with columns that are far from orthogonal.
set J := 1..20;
var k {J} integer >= -50, <= 50;
minimize error: sum {i in 1..24} (sum {j in J} (sin(i * j * j + i) + 0.8 * cos(i)) * (k[j] - 9 * sin(3 * j)))^2;
s.t. total: sum {j in J} k[j] <= 3;
