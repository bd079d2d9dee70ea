# The whole order is cheaper from a break on. The optimum comes from enumerating the vertices of each choice of prices.
var x {1..3} >= 0, <= 600;
minimize cost: (if x[1] >= 400 then 8.2 else 10) * x[1] + (if x[2] >= 250 then 8.5 else 9.6) * x[2]
  + (if x[3] >= 120 then 8.9 else 9.3) * x[3];
subject to demand: x[1] + x[2] + x[3] = 770;
