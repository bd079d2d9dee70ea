package org.adde.model.internal.printout;

/** Finds the last line that is not blank. */
final class LastLine implements Finder {
    private final NumberPicker picker;
    private String last = "";

    LastLine(NumberPicker picker) {
        this.picker = picker;
    }

    @Override
    public void accept(String line) {
        last = line.isBlank() ? last : line;
    }

    @Override
    public Reading finish() {
        return last.isEmpty() ? Reading.failed("it is empty", "") : picker.pick(last, last);
    }
}
