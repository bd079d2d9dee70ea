# auto against the bars in adde-bench's Bar.java: CEC 2006, part of CEC 2020, 100 variables, the public and the rough models.
# The models are read from ../shared, and that part is skipped where it is absent.
adde-bench/bench quality cec
adde-bench/bench quality cec2020 --quick
adde-bench/bench quality large 1
if [[ -d ../shared/models && -d ../shared/rough ]]; then
  adde-bench/bench quality models ../shared/models
  adde-bench/bench quality rough ../shared/rough
else
  echo "skipped: ../shared is absent"
fi
