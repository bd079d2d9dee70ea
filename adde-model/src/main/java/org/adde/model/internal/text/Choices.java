package org.adde.model.internal.text;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adde.api.InputException;
import org.adde.api.Variable;

/** Finds the choice that a cell names, also after a spreadsheet has turned 0012 into 12 or true into TRUE. */
final class Choices {
    private final List<Variable> variables;
    private final int[] withChoices;

    Choices(List<Variable> variables) {
        this.variables = variables;
        withChoices = IntStream.range(0, variables.size()).filter(this::has).toArray();
    }

    boolean any() {
        return withChoices.length > 0;
    }

    /** False past the last variable, where a table has its outputs. */
    boolean has(int variable) {
        return variable < variables.size() && !variables.get(variable).choices().isEmpty();
    }

    /** Whether a line without a header has a choice in its variable's place, which makes it a point. */
    boolean occurIn(Row row) {
        return Stream.of(row.fields(), row.cells(), List.of(row.text()))
                .filter(cells -> cells.size() == variables.size())
                .anyMatch(cells -> IntStream.of(withChoices)
                        .anyMatch(j -> find(j, cells.get(j)).isPresent()));
    }

    /** The index of the choice. A looser likeness counts only if exactly one choice has it. */
    OptionalInt find(int variable, String cell) {
        List<String> choices = variables.get(variable).choices();
        int exact = choices.indexOf(cell);
        if (exact >= 0) {
            return OptionalInt.of(exact);
        }
        String text = bare(cell);
        OptionalDouble number = Notation.plain(text);
        return Stream.<Predicate<String>>of(
                        text::equals,
                        text::equalsIgnoreCase,
                        choice -> number.isPresent() && number.equals(Notation.plain(choice)))
                .map(isLike -> IntStream.range(0, choices.size())
                        .filter(i -> isLike.test(bare(choices.get(i))))
                        .toArray())
                .filter(found -> found.length == 1)
                .mapToInt(found -> found[0])
                .findFirst();
    }

    /** The same, or a refusal that begins with the subject. */
    int read(int variable, String cell, String subject) {
        return find(variable, cell).orElseThrow(() -> new InputException(subject + unknown(variable, cell)));
    }

    /** Ends a sentence about a cell that names no choice. */
    String unknown(int variable, String cell) {
        return (cell.isEmpty() ? " is missing; its choices are " : ", '" + cell + "', is not among its choices: ")
                + ColumnNames.listed(variables.get(variable).choices());
    }

    /** Without {@code '0012} or {@code ="0012"}, the two ways to make a spreadsheet keep text. */
    private static String bare(String text) {
        return Row.plain(text).strip().replaceFirst("^'(.*)|^=\"(.*)\"$", "$1$2");
    }
}
