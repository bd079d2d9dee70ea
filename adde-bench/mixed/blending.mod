# Six crudes reach five products through three pools, and every link has a fixed cost. Bilinear.
set I := 1..6;
set P := 1..3;
set J := 1..5;
param impurity {i in I, q in 1..2} := 0.5 + ((7 * i * q + 3 * q) mod 11) / 4;
var feed {I, P} >= 0, <= 200;
var sale {P, J} >= 0, <= 200;
var grade {P, 1..2} >= 0.5, <= 3;
var feeds {I, P} binary;
var sells {P, J} binary;
maximize profit: sum {p in P, j in J} ((10 + (5 * j) mod 7) * sale[p, j] - 60 * sells[p, j])
    - sum {i in I, p in P} ((17 - 2 * impurity[i, 1] - 2 * impurity[i, 2]) * feed[i, p] + (40 + 10 * p) * feeds[i, p]);
s.t. pool {p in P}: sum {i in I} feed[i, p] = sum {j in J} sale[p, j];
s.t. mix {p in P, q in 1..2}: sum {i in I} impurity[i, q] * feed[i, p] = grade[p, q] * sum {j in J} sale[p, j];
s.t. supply {i in I}: sum {p in P} feed[i, p] <= 120 + 10 * i;
s.t. market {j in J}: sum {p in P} sale[p, j] <= 80 + 20 * j;
s.t. pure {j in J, q in 1..2}: sum {p in P} (grade[p, q] - 2.4 + ((5 * j + q) mod 7) / 6) * sale[p, j] <= 0;
s.t. in_link {i in I, p in P}: feed[i, p] <= 200 * feeds[i, p];
s.t. out_link {p in P, j in J}: sale[p, j] <= 200 * sells[p, j];
