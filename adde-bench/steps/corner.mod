# Of the ceilings whose product is at least 12, (4, 3) is cheapest, and only x = 4, y = 3 is feasible in that cell.
var x >= 0, <= 10;
var y >= 0, <= 10;
minimize f: 3 * ceil(x) + 4 * ceil(y);
subject to area: x * y >= 12;
