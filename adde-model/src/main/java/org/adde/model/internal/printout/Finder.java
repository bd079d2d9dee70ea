package org.adde.model.internal.printout;

/** Looks for one output, a line at a time. */
interface Finder {

    void accept(String line);

    /** What it has found in all the lines. */
    Reading finish();

    /** Turns a text into a number; {@code excerpt} is the line to show for it. */
    interface NumberPicker {
        Reading pick(String text, String excerpt);
    }
}
