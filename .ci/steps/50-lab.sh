# Holds a study's statistics to SciPy, tries the pages of studies and runs in headless Chromium, and runs 10,000 runs in a small heap.
packages=(chromium chromium-driver python3-selenium python3-scipy)
if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
  apt-get -o DPkg::Lock::Timeout=300 -qq update
  DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300 -qq install -y --no-install-recommends \
    "${packages[@]}" >/dev/null
fi
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

hostile='<img src=x onerror=alert(1)>'
./adde study --problems g01,g05,g06,g13 --algorithms "a-dde,dde,$hostile=jde" --runs 12 --max-evaluations 20000 \
  --out "$scratch/study" >/dev/null
/usr/bin/python3 .ci/lab/check_statistics.py "$scratch/study"

./adde reproduce --runs 1 --out "$scratch/paper" >/dev/null
/usr/bin/python3 .ci/lab/check_pages.py "$hostile" "$scratch/study/report.html" "$scratch/paper/report.html"

# The pages of solve: a resumed simulator, a long infeasible run in a small heap, several runs, and no values at all.
page() { ./adde solve --seed 1 --report "$scratch/$1.html" "${@:2}" >/dev/null || [ $? -eq 3 ]; }
for budget in 100 200; do
  page bracket .ci/lab/bracket.toml --algorithm de --set population=20 --max-evaluations $budget \
    --journal "$scratch/bracket.journal"
done
ADDE_JAVA_OPTS=-Xmx32m page long g20 --algorithm a-dde --max-evaluations 1e6
echo 'var x >= 0; var y; maximize gain: sqrt(x - y) - x^2 - y^2;' >"$scratch/open.mod"
page runs "$scratch/open.mod" --runs 3 --max-evaluations 500
echo 'var x >= 0, <= 1; minimize loss: sqrt(-1 - x);' >"$scratch/void.mod"
page void "$scratch/void.mod" --max-evaluations 50
/usr/bin/python3 -B .ci/lab/check_run_pages.py "$scratch"/{bracket.html,bracket.journal,long.html,runs.html,void.html}

ADDE_JAVA_OPTS=-Xmx32m ./adde study --problems g08 --algorithms a-dde,de --runs 5000 --max-evaluations 1000 \
  --out "$scratch/many" >/dev/null
[ "$(wc -l <"$scratch/many/runs.csv")" -eq 10001 ]
