# Tiles of 0.3 by 0.7 are cut from a sheet. The optimum comes from enumerating rows and columns.
var w >= 0, <= 8;
var h >= 0, <= 8;
maximize tiles: floor(w / 0.3) * floor(h / 0.7);
subject to rim: w + h <= 8.5;
