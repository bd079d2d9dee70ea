# The Python package: ruff and mypy, each way to install it, and its tests against SciPy, all outside the checkout.
if ! command -v micromamba >/dev/null && [ -z "${CI:-}" ]; then
  echo "skipped: Python and its tools are installed by micromamba, which is not on the PATH"
  exit 0
fi
. .ci/release.sh
package=$root/adde-python
micromamba create -y -q -p "$scratch/env" -c conda-forge \
  'python=3.13' pip 'scipy=1.18' mypy ruff pytest pytest-xdist psutil
export PATH=$scratch/env/bin:$PATH PIP_NO_INDEX=1 PIP_QUIET=1 PIP_ROOT_USER_ACTION=ignore

lint() {
  cd "$package"
  ruff format --no-cache --check . ../examples/python --config pyproject.toml
  ruff check --no-cache . ../examples/python --config pyproject.toml
  mypy --cache-dir "$scratch/mypy"
}

# pip clones the last commit, so Maven starts from nothing.
install_from_git() {
  pip install --no-deps --target "$scratch/from-git" "git+file://$root#subdirectory=adde-python"
  PYTHONPATH=$scratch/from-git python -c "
import adde
assert adde.__file__.startswith('$scratch/from-git') and adde.__version__ == '${version/-SNAPSHOT/.dev0}'
assert abs(adde.minimize(lambda x: (x[0] - 2) ** 2, [(0, 5)], seed=1, max_evaluations=50).x[0] - 2) < 1e-5"
}

# "python -m build" goes by way of a source distribution, which must give the same wheel.
install_wheel() {
  (cd "$package" && python -B -c 'import build_backend, sys; build_backend.build_sdist(sys.argv[1])' "$scratch")
  pip wheel --no-deps --no-build-isolation --wheel-dir from-sdist adde-*.tar.gz
  pip wheel --no-deps --wheel-dir dist "$package"
  cmp from-sdist/*.whl dist/*.whl
  pip install dist/adde-*-py3-none-any.whl
}

cd "$scratch"
(
  (lint)
  install_from_git
) >beside.log 2>&1 &
beside=$!
(
  install_wheel
  python -B -m pytest -q -n 2 -p no:cacheprovider "$package/tests"
) &
status=0
wait $! || status=$?
wait $beside || status=$?
cat beside.log
[ $status = 0 ] || exit $status

python "$root/examples/python/damper.py" | tee damper.txt
# A grid over all four variables finds the same.
grep -q '^200 kg .* oil dashpot' damper.txt || fail "the example has not found its damper"
python "$package/benchmark.py" --evaluations 100 --rounds 1 --only '2 variables' # The time is not judged.
