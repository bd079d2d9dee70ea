package org.adde.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.adde.api.BestKnown;
import org.adde.api.Problem;
import org.adde.api.plugin.ProblemProvider;
import org.adde.core.Catalog;
import org.adde.core.internal.plugins.Suites;

/** What problems declare. Making one may be costly, so {@code list} does it only for those that are named. */
final class ProblemListing {
    private record Row(String name, int variables, int constraints, Optional<Double> bestKnown, OptionalLong budget) {
        void write(JsonGenerator json) throws IOException {
            json.writeStringField("kind", "problem");
            json.writeStringField("name", name);
            json.writeNumberField("variables", variables);
            json.writeNumberField("constraints", constraints);
            json.writeObjectField("bestKnown", bestKnown.orElse(null));
            json.writeObjectField("recommendedBudget", budget.isPresent() ? budget.getAsLong() : null);
        }
    }

    private final List<Row> rows = new ArrayList<>();

    ProblemListing(Catalog catalog, List<String> problemsOrSuites) {
        for (String given : problemsOrSuites) {
            List<String> suite = Suites.problemNames(given, catalog.plugins(ProblemProvider.class));
            for (String name : suite.isEmpty() ? List.of(given) : suite) {
                try (Problem problem = catalog.problem(name)) {
                    rows.add(new Row(
                            problem.name(),
                            problem.variables().size(),
                            problem.constraints().size(),
                            problem.bestKnown().map(BestKnown::objective),
                            problem.recommendedBudget()));
                }
            }
        }
    }

    String json() {
        return rows.stream().map(row -> JsonReport.line(row::write)).collect(Collectors.joining());
    }

    String plain() {
        Table table = new Table("").row("problem", "variables", "constraints", "best known", "recommended budget");
        for (Row row : rows) {
            table.row(
                    row.name,
                    count(row.variables),
                    count(row.constraints),
                    row.bestKnown.map(Text::number).orElse("-"),
                    row.budget.isPresent() ? count(row.budget.getAsLong()) : "-");
        }
        return table.toString();
    }

    private static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
