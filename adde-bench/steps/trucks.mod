# Four carriers charge by the truck and by the tonne. The optimum comes from enumerating the trucks.
var x {1..4} >= 0, <= 40;
minimize cost: 90 * ceil(x[1] / 2.5) + 130 * ceil(x[2] / 4) + 235 * ceil(x[3] / 7.5) + 50 * ceil(x[4] / 1.2)
  + 3 * x[1] + 5 * x[2] + 6 * x[3] + x[4];
subject to demand: sum {i in 1..4} x[i] >= 47.5;
