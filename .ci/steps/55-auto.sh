# auto against the bars in adde-bench's Bar.java: CEC 2006, part of CEC 2020, 100 variables, steps, declarations, noise, integers,
# and the public, the rough and the MINLPLib models. Those last three are read from ../shared, and that part is skipped where it is absent.
adde-bench/bench quality cec
adde-bench/bench quality cec2020 --quick
adde-bench/bench quality large 1
adde-bench/bench quality steps
adde-bench/bench quality declarations --no-ablation
adde-bench/bench quality imperfect --seeds 1 --only SIX_DIGITS,NOISE --at-least 19
adde-bench/bench quality minlp adde-bench/mixed --only 'assign|heat|queues|unit' --evaluations 1000 --no-black-box --at-least 4
if [[ -d ../shared/models && -d ../shared/rough && -d ../shared/minlp ]]; then
  adde-bench/bench quality models ../shared/models
  adde-bench/bench quality rough ../shared/rough
  adde-bench/bench quality minlp ../shared/minlp --only '^[a-h]' --evaluations 500 --no-black-box --at-least 17
  adde-bench/bench quality minlp ../shared/minlp --only '^(alan|batch_|clay|ethanol|fac|flay04m|tls)' --evaluations 5000 \
    --no-structure --at-least 6
else
  echo "skipped: ../shared is absent"
fi
