# Runs the sh and python blocks of the README, CONTRIBUTING.md and docs, each page in a scratch copy of the built project.
#
# A python block is run. An sh block is run, whole and with "set -euo pipefail", if it calls ./adde or begins with cat,
# printf, echo, mkdir, cp or cd; any other must have a mark, or this step fails. The blocks of a page share their files,
# and each starts at the root. Calls of mvn do nothing: the build is done. Marks stand on the lines just above a block:
#
#   <!-- test: replace "--runs 30" with "--runs 2" -->   run it at a reduced size; may repeat
#   <!-- test: status 3 -->                              the block ends with this exit status
#   <!-- test: run -->                                   run it though it does not call ./adde
#   <!-- test: covered by .ci/steps/NN-name.sh -->       that step, which must exist, runs it instead
#   <!-- test: not run, as REASON -->                    the last resort; the log says so
#
# To try some pages only, name them: bash -euo pipefail .ci/steps/40-docs.sh docs/plugins.md
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
./adde list >/dev/null
python=/usr/bin/python3
if ! $python -c 'import pandas, scipy' 2>/dev/null; then
  apt-get -o DPkg::Lock::Timeout=300 -qq update
  DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300 -qq install -y --no-install-recommends \
    python3-pandas python3-scipy >/dev/null
fi
# An unpacked wheel is as good as an installed one.
(cd adde-python && $python -B -c 'import build_backend, sys; build_backend.build_wheel(sys.argv[1])' "$scratch")
$python -m zipfile -e "$scratch"/adde-*.whl "$scratch/packages"
export PYTHONPATH=$scratch/packages

fail() {
  echo "$place: $1" >&2
  exit 1
}

run_block() {
  local code=$1 expected=0 wanted=false status=0 mark
  local replace='^replace "(.+)" with "(.*)"$' writes='^(cat|printf|echo|mkdir|cp|cd) '
  shift
  if [[ $language == python || $code == *'./adde '* || $code =~ $writes ]]; then wanted=true; fi
  for mark in "$@"; do
    if [[ $mark =~ $replace ]]; then
      [[ $code == *"${BASH_REMATCH[1]}"* ]] || fail "nothing to $mark"
      code=${code//"${BASH_REMATCH[1]}"/"${BASH_REMATCH[2]}"}
    elif [[ $mark == 'status '* ]]; then
      expected=${mark#status }
    elif [[ $mark == run ]]; then
      wanted=true
    elif [[ $mark == 'covered by '* ]]; then
      [ -f "${mark#covered by }" ] || fail "there is no ${mark#covered by }"
      echo "$place: $mark"
      return
    elif [[ $mark == 'not run, as '* ]]; then
      echo "$place: NOT RUN${mark#not run}"
      return
    else
      fail "unknown mark '$mark'"
    fi
  done
  $wanted || fail "nothing runs this block; give it a mark"
  local command=(bash -euo pipefail -c "mvn() { :; }; $code")
  if [ "$language" = python ]; then command=(env "PATH=$scratch/copy:$PATH" "$python" -c "$code"); fi
  (cd "$scratch/copy" && timeout 600 "${command[@]}") </dev/null >"$scratch/log" 2>&1 || status=$?
  if [ "$status" != "$expected" ]; then
    tail -n 40 "$scratch/log" >&2
    fail "the block ended with status $status, not $expected"
  fi
  echo "$place: ok"
}

run_page() {
  local line number=0 inside=false indent='' code='' marks=()
  local opening='^( *)```(sh|python) *$' closing='^ *``` *$' mark='^ *<!-- test: (.*) --> *$'
  while IFS= read -r line || [ -n "$line" ]; do
    number=$((number + 1))
    if $inside && [[ $line =~ $closing ]]; then
      run_block "$code" "${marks[@]}"
      inside=false marks=()
    elif $inside; then
      code+=${line#"$indent"}$'\n'
    elif [[ $line =~ $opening ]]; then
      inside=true indent=${BASH_REMATCH[1]} language=${BASH_REMATCH[2]} code='' place=$1:$number
    elif [[ $line =~ $mark ]]; then
      marks+=("${BASH_REMATCH[1]}")
    elif [ -n "$line" ]; then
      marks=()
    fi
  done <"$1"
}

[ $# -gt 0 ] || set -- README.md CONTRIBUTING.md docs/*.md
for page in "$@"; do
  rm -rf "$scratch/copy"
  mkdir "$scratch/copy"
  cp -a ./* .mvn .ci "$scratch/copy"
  run_page "$page"
done
