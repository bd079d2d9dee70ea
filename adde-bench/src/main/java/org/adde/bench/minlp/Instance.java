package org.adde.bench.minlp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.Tolerances;
import org.adde.bench.common.TargetRun;

/** A model of the benchmark, and its best known objective. */
record Instance(String name, Path file, String group, Goal goal, double reference) {
    static final Tolerances TOLERANCES = new Tolerances(1e-6, 1e-6);

    /** Those of a folder's {@code models.tsv} whose names hold a pattern. */
    static List<Instance> listed(Path folder, Pattern only) throws IOException {
        Path table = folder.resolve("models.tsv");
        if (!Files.isRegularFile(table)) {
            throw new InputException(table + " is missing");
        }
        List<String> lines = Files.readAllLines(table);
        List<Instance> instances = new ArrayList<>();
        for (int line = 1; line < lines.size(); line++) {
            if (!lines.get(line).isBlank()) {
                Row row = new Row(table + ":" + (line + 1), cells(lines.get(0)), cells(lines.get(line)));
                instances.add(row.instance(folder));
            }
        }
        instances.removeIf(instance -> !only.matcher(instance.name).find());
        if (instances.isEmpty()) {
            throw new InputException("no model's name in " + table + " holds '" + only + "'");
        }
        for (Instance instance : instances) {
            if (!Files.isRegularFile(instance.file)) {
                throw new InputException(instance.file + " is missing");
            }
        }
        return instances;
    }

    private static List<String> cells(String line) {
        return List.of(line.split("\t", -1));
    }

    /** The worst objective that solves the model. */
    double target() {
        return reference + goal.minimized(margin());
    }

    boolean isSolvedBy(Outcome outcome) {
        return outcome.feasible() && goal.minimized(outcome.objective() - target()) <= 0;
    }

    boolean isNearReference(double objective) {
        return Math.abs(objective - reference) <= margin();
    }

    private double margin() {
        return TargetRun.ACCURACY * Math.max(1, Math.abs(reference));
    }

    private record Row(String place, List<String> headings, List<String> cells) {
        Instance instance(Path folder) {
            String name = cell("model");
            Goal goal = switch (cell("sense")) {
                case "min" -> Goal.MINIMIZE;
                case "max" -> Goal.MAXIMIZE;
                default -> throw new InputException(place + ": the sense must be min or max");
            };
            try {
                double reference = Double.parseDouble(cell("reference"));
                return new Instance(name, folder.resolve(name + ".mod"), cell("group"), goal, reference);
            } catch (NumberFormatException e) {
                throw new InputException(place + ": the reference '" + cell("reference") + "' is not a number", e);
            }
        }

        private String cell(String heading) {
            int column = headings.indexOf(heading);
            if (column < 0 || column >= cells.size()) {
                throw new InputException(place + ": there is no column '" + heading + "'");
            }
            return cells.get(column).strip();
        }
    }
}
