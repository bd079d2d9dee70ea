# Solves the examples that run ngspice and CalculiX as they are, and checks the answers against the textbook's.
if ! command -v ngspice >/dev/null || ! command -v ccx >/dev/null || ! command -v python3 >/dev/null; then
  apt-get -o DPkg::Lock::Timeout=300 update -qq
  DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300 install -y -qq --no-install-recommends \
    ngspice calculix-ccx python3 >/dev/null
fi
./adde --version
# The gain is sqrt(2 kp W/L Id) / |1/R + jwC|, which here is 21.04 dB.
shown=$(./adde evaluate examples/ngspice/amp.toml --at 1e-5,5e4,40,plain 2>&1)
grep '^| Mamp .* plain W=40u' <<<"$shown"
grep '^= gain = 21\.04' <<<"$shown"
python3 -B .ci/program_examples.py
