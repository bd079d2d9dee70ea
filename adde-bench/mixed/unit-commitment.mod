# Six generators over twelve periods, with quadratic fuel costs, starts and ramps.
set G := 1..6;
set T := 1..12;
param most {g in G} := 60 + 45 * g;
param load {t in T} := 640 + 380 * sin(t / 2);
var power {G, T} >= 0;
var on {G, T} binary;
var starts {G, 2..12} >= 0;
minimize cost: sum {g in G, t in T} ((150 + 70 * g) * on[g, t] + (24 - 1.5 * g) * power[g, t] + 0.03 / g * power[g, t]^2)
    + sum {g in G, t in 2..12} 180 * g * starts[g, t];
s.t. demand {t in T}: sum {g in G} power[g, t] = load[t];
s.t. reserve {t in T}: sum {g in G} most[g] * on[g, t] >= 1.15 * load[t];
s.t. top {g in G, t in T}: power[g, t] <= most[g] * on[g, t];
s.t. bottom {g in G, t in T}: power[g, t] >= 0.3 * most[g] * on[g, t];
s.t. ramp {g in G, t in 2..12}: -0.4 * most[g] <= power[g, t] - power[g, t - 1] <= 0.4 * most[g];
s.t. start {g in G, t in 2..12}: starts[g, t] >= on[g, t] - on[g, t - 1];
