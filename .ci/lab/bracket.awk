BEGIN {
  area = ARGV[1]; wall = ARGV[2]; alloy = ARGV[3]; span = ARGV[4]
  if (span + 0 > 8) {
    print "{\"error\": \"the <img src=x> mesh is tangled\"}"
    exit
  }
  density = alloy == "steel" ? 7.8 : 2.7
  strength = alloy == "6061" ? 270 : 500
  printf "{\"mass\": %.17g, \"load\": %.17g}\n", density * area * span * (1 + wall), strength * area * wall
}
