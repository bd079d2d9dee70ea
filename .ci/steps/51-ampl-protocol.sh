# The AMPL Solver Library reads the .sol files that "adde STUB -AMPL" writes, under each kind of header.
# Then Pyomo calls adde, as docs/pyomo.md shows for each kind of status, and for dual values.
if [ ! -f /usr/include/ampl-netlib-solvers/asl.h ] || ! command -v gcc >/dev/null; then
  apt-get -o DPkg::Lock::Timeout=300 update -qq
  apt-get -o DPkg::Lock::Timeout=300 install -y -qq gcc libc6-dev libamplsolver-dev >/dev/null
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
gcc -I/usr/include/ampl-netlib-solvers .ci/asl/read-sol.c -o "$work/read-sol" -lamplsolver -lm -ldl

for header in 'g3 1 1 0' 'g9 0 1 0 3 20170614 0 4 0 240' 'g3 1 3 0 1e-8' 'g0'; do
  sed "1s/.*/$header/" adde-model/src/test/resources/disc.nl >"$work/disc.nl"
  rm -f "$work/disc.sol"
  adde_options='seed=1 algorithm=a-dde' ./adde "$work/disc" -AMPL max_evaluations=20000 >/dev/null
  read -r code objective violation _ < <("$work/read-sol" "$work/disc")
  echo "$header: code $code, objective $objective, violation $violation"
  [ "$code" = 400 ]
  awk -v f="$objective" -v v="$violation" 'BEGIN { exit !(f > -2.0001 && f < -1.9999 && v <= 1.001e-6) }'

  ./adde "$work/disc" -AMPL seed=1 >/dev/null
  read -r code objective _ dual < <("$work/read-sol" "$work/disc")
  echo "$header: code $code, objective $objective, dual $dual"
  [ "$code" = 0 ]
  # The least objective is -sqrt(2 b), whose slope at the bound b = 2 is -1/2.
  awk -v f="$objective" -v y="$dual" 'BEGIN { exit !(f > -2.0001 && f < -1.9999 && y + 0 > -0.5001 && y + 0 < -0.4999) }'
done

# Debian has no Pyomo.
if ! command -v micromamba >/dev/null && [ -z "${CI:-}" ]; then
  echo "skipped: Pyomo is installed by micromamba, which is not on the PATH"
  exit 0
fi
micromamba create -y -q -p "$work/pyomo" -c conda-forge 'pyomo=6.10'
export PATH=$PWD:$PATH
"$work/pyomo/bin/python" .ci/pyomo/check_statuses.py
awk '/^```/ { inside = $0 == "```python"; next } inside' docs/pyomo.md >"$work/can.py"
read -r radius height dual < <("$work/pyomo/bin/python" "$work/can.py")
echo "Pyomo: the can of the manual has radius $radius, height $height and dual $dual"
# The least area is at a radius of (10 / (2 pi))^(1/3) = 1.1675, and twice that height.
awk -v r="$radius" -v h="$height" 'BEGIN { exit !(r > 1.165 && r < 1.17 && h > 2.33 && h < 2.34) }'
# That area grows as the volume to the power 2/3, so its slope is 2 / radius.
awk -v y="$dual" 'BEGIN { exit !(y > 1.712 && y < 1.714) }'
