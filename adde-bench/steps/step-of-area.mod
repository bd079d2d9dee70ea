# On the edge x y = 9 the nearest point to (3.2, 3.2) is (3, 3).
var x >= 0, <= 10;
var y >= 0, <= 10;
minimize f: 7 * ceil(x * y / 3) + 30 * ((x - 3.2)^2 + (y - 3.2)^2);
