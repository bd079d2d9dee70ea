# Tries what "mvn verify" packaged: the libraries' jars, and the archive unpacked read-only into a path with spaces.
. .ci/release.sh
archive=$root/adde-cli/target/adde-$version
installed="$scratch/my tools/adde-$version"
export XDG_CACHE_HOME="$scratch/my cache"

check_libraries() {
  local library jar
  for library in api numerics control problems-cec2006 problems-cec2020 core model baselines lab; do
    jar=$root/adde-$library/target/adde-$library-$version
    unzip -p "$jar.jar" META-INF/MANIFEST.MF | grep "^Automatic-Module-Name: org.adde.${library//-/.}.$" >/dev/null ||
      fail "adde-$library has lost its module name"
    unzip -Z1 "$jar-sources.jar" '*.java' >/dev/null || fail "adde-$library has no sources"
    unzip -Z1 "$jar-javadoc.jar" index.html >/dev/null || fail "adde-$library has no Javadoc"
    if unzip -Z1 "$jar-javadoc.jar" | grep /internal/; then fail "the Javadoc of adde-$library shows internals"; fi
    grep -q ">adde-$library<" "$root/adde-bom/pom.xml" || fail "the BOM lacks adde-$library"
  done
  [ "$(find "$root/examples/plugin/target" -name '*.jar' | wc -l)" = 1 ] || fail "the example plugin is not one jar"
}

unpack() {
  mkdir "my tools" zip bin elsewhere
  tar -xzf "$archive.tar.gz" -C "my tools"
  unzip -q "$archive.zip" -d zip
  diff -r "my tools" zip || fail "the two archives differ"
  [ -x "zip/adde-$version/bin/adde" ] || fail "the zip's launcher is not executable"
  chmod -R a-w "my tools"
  ln -s "../my tools/adde-$version/bin/adde" bin/adde
  PATH=$scratch/bin:$PATH
  cd elsewhere
}

check_licences() {
  local jar name
  for jar in "$installed"/lib/*.jar; do
    name=$(basename "$jar" | sed 's/-[0-9].*//')
    [[ $name == adde-* ]] || grep -qF "\`$name\`" "$installed/licenses/README.md" ||
      fail "adde-cli/src/dist/licenses/README.md does not name $name"
  done
  [ -s "$installed/licenses/guice/META-INF/NOTICE" ] || fail "the libraries' notices are missing"
}

solve() {
  quietly "$1" adde solve "$installed/examples/models/welded-beam.mod" --seed 1 --json
  grep -q '"feasible":true,"objective":1.72485' "$scratch/$1" || fail "the welded beam is not solved"
}

check_solving() {
  local jdk
  for jdk in "${jdks[@]}"; do
    JAVA_HOME=$jdk solve solved
  done
  # Not the installed copy: from a path with a space, Java 17 shares only its own classes.
  PATH=$scratch/zip/adde-$version/bin:$PATH JAVA_OPTS=-Xlog:class+load:file=loaded.txt solve shared
  grep -q 'org.adde.core.Solver source: shared' loaded.txt || fail "the archive of classes is not used"
  XDG_CACHE_HOME=/dev/null solve uncached
  adde study --problems g08 --algorithms a-dde --runs 2 --max-evaluations 1000 --out study >study.log 2>&1 || fail "$(cat study.log)"
  grep -q echarts study/report.html || fail "a study has no report"
  [ "$(JAVA_HOME=/nowhere adde -v)" = "$(java -jar "$installed/adde-cli.jar" -v)" ] || fail "-v is wrong, or needs a JVM"
  diff -r "$scratch/my tools" "$scratch/zip" || fail "adde wrote into its own folder"
}

check_spark_is_refused() {
  local status=0
  adde solve g06 --spark local 2>spark.err || status=$?
  [ $status = 2 ] || fail "--spark without its jar ended with status $status"
  grep -q 'needs .*adde-spark.jar' spark.err || fail "--spark without its jar said: $(cat spark.err)"
}

# completes EXPECTED WORD...
completes() {
  local expected=$1
  shift
  COMP_WORDS=(adde "$@") COMP_CWORD=$#
  _adde
  [ "${COMPREPLY[*]}" = "$expected" ] || fail "'adde $*' completes to '${COMPREPLY[*]}', not '$expected'"
}

check_completion() {
  # shellcheck source=/dev/null
  . "$installed/completion/adde.bash"
  completes solve so
  completes '--max-evaluations --max-time' solve g06 --max
  completes a-dde solve g06 --algorithm = a-d
  completes g01,g24 study --problems g01,g24
  completes '' report st
}

cd "$scratch"
check_libraries
unpack
check_licences
check_solving
check_spark_is_refused
check_completion
