# The optimum comes from enumerating n and the ceilings, with the overtime t making up the rest.
var n integer >= 0, <= 10;
var x >= 0, <= 20;
var y >= 0, <= 20;
var t >= 0, <= 10;
minimize cost: 17 * n + 11 * ceil(x / 2) + 8 * ceil(y / 1.5) + 4 * t^2 + 0.3 * n^2 + 0.1 * x^2 + 0.15 * y^2;
subject to output: 3 * n + x + y + t = 23.4;
