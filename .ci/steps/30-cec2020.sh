# Checks the outputs, sizes, bounds and budgets of rc01 to rc57 against reference tables. It reads ../shared, and is
# skipped where that is absent.
reference=../shared/cec2020
if [ ! -f "$reference/points.tsv" ]; then
  echo "skipped: $reference/points.tsv is absent"
  exit 0
fi
mvn -B -q -pl adde-problems-cec2020 -am test -Dtest=ReferenceTablesTest -Dsurefire.failIfNoSpecifiedTests=false \
  -Dcec2020.reference="$(realpath "$reference")"
