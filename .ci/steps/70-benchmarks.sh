# Runs every speed benchmark once, briefly, to keep it alive. The times mean nothing here, and none is judged.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
bench=adde-bench/bench

if ! dpkg -s g++ libpagmo-dev python3-scipy python3-nlopt >/dev/null 2>&1; then
  apt-get -qq -o DPkg::Lock::Timeout=300 update
  apt-get -qq -o DPkg::Lock::Timeout=300 install -y --no-install-recommends g++ libpagmo-dev python3-scipy python3-nlopt >/dev/null
fi

"$bench" peers --evaluations 300 --rounds 1 --warm-up 0 | tee "$scratch/peers.md"
for peer in 'MOEA Framework' jMetal pagmo SciPy; do
  grep -q "^| $peer " "$scratch/peers.md"
done

"$bench" jmh org.adde.bench.jmh -f 0 -wi 0 -i 1 -r 20ms -foe true -v SILENT -rf text -rff "$scratch/jmh.txt"
cat "$scratch/jmh.txt"
"$bench" scaling --evaluations 20000 --rounds 1
"$bench" startup --rounds 1
"$bench" cores --problems g06 --runs 2 --rounds 1
"$bench" auto --problems g06,g08 --runs 2

# SLSQP's driver finds the least x + y on a disc of radius sqrt(2), which is -2, in every run.
mkdir "$scratch/disc"
cp adde-model/src/test/resources/disc.nl "$scratch/disc"
printf 'model\tvariables\tconstraints\treference\tsuccesses\ndisc\t2\t1\t-2\t0\n' >"$scratch/disc/models.tsv"
"$bench" quality models "$scratch/disc" --slsqp | tee "$scratch/slsqp.md"
[ "$(grep -cE '\| 1 of 1 \| [0-9]{1,2}\.' "$scratch/slsqp.md")" = 2 ]

# Status 1 is a verdict on the times, which a busy machine or a change under review may well bring.
brief=(--only Steps.bounds --forks 2 --seeds 2)
if git rev-parse -q --verify HEAD >/dev/null 2>&1; then
  "$bench" compare HEAD "${brief[@]}" --save "$scratch/baseline.json" || [ $? = 1 ]
  "$bench" overhead HEAD --only 'rc41|chain-100$' --seconds 1
else
  "$bench" compare "${brief[@]}" --save "$scratch/baseline.json"
fi

# A baseline that no machine can match must fail.
sed -E 's/("Steps.bounds[^[]*\[)[^]]*/\1 0.001, 0.001 /' "$scratch/baseline.json" >"$scratch/unbeatable.json"
status=0
"$bench" compare --baseline "$scratch/unbeatable.json" --only Steps.bounds --forks 3 --seeds 2 || status=$?
[ $status = 1 ]
