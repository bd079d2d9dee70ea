# Sourced by the adde script in a checkout: builds the command line if it is missing or older than its sources.
# shellcheck shell=sh disable=SC2034,SC2154 # The variables are shared with that script.

root=$here
modules='adde-api adde-numerics adde-control adde-problems-cec2006 adde-problems-cec2020 adde-core adde-model adde-baselines adde-lab adde-cli'
cache=$root/adde-cli/target
jar=$cache/adde-cli.jar
stamp=$cache/libraries.txt # Packaging writes it after the jars.
lock=$root/target/build.lock
began=$root/target/build.began

print_version() {
  while read -r line; do
    case $line in '<version>'*)
      line=${line#*>}
      echo "adde ${line%%<*}"
      return
      ;;
    esac
  done <"$root/pom.xml"
}

# Folders are compared too: deleting a source changes its folder.
is_current() {
  [ -f "$jar" ] && [ -f "$stamp" ] || return 1
  set -- "$root/pom.xml"
  for module in $modules; do
    set -- "$@" "$root/$module/pom.xml" "$root/$module/src/main"
  done
  [ -z "$(find "$@" -newer "$stamp" 2>/dev/null)" ]
}

# The lock is a link to its owner's process id, so a build that was killed blocks nobody.
take_lock() {
  { mkdir -p "$root/target" && [ -w "$root/target" ]; } 2>/dev/null || fail "cannot build in $root: it is not writable"
  until ln -s $$ "$lock" 2>/dev/null; do
    if drop_dead_lock; then
      continue
    elif [ -L "$lock" ]; then
      sleep 1
    else
      # Another start may take the lock just now, which is no cause for a message.
      cause=$(ln -s $$ "$lock" 2>&1) && break
      [ -L "$lock" ] || fail "cannot build in $root: cannot make $lock: $cause"
    fi
  done
}

build() {
  command -v mvn >/dev/null || fail "Maven is needed to build adde, and mvn is not on the PATH"
  echo "adde: building..." >&2
  rm -rf "$stamp" "$root/adde-cli/target/lib"
  for module in $modules; do
    # Maven would keep a deleted file in these.
    rm -f "$root/$module/target/$module"*.jar
    find "$root/$module/target/classes" -type f ! -name '*.class' -exec rm -f {} + 2>/dev/null
  done
  touch "$began"
  if ! log=$(cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip=true -pl adde-cli -am package 2>&1 </dev/null); then
    printf '%s\n' "$log" >&2
    fail "the build failed"
  fi
  touch -r "$began" "$stamp" # What was edited during the build is still stale.
}

prepare() {
  is_current && return
  take_lock
  trap 'rm -f "$lock"' EXIT
  trap 'exit 130' INT TERM HUP
  is_current || build
  rm -f "$lock"
  trap - EXIT INT TERM HUP
}

prepare_spark() {
  # shellcheck source=/dev/null
  . "$root/adde-spark/launcher.sh"
}
