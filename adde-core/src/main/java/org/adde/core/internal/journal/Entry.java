package org.adde.core.internal.journal;

import org.adde.core.internal.evaluation.Outcome;

/** One evaluation, by its number in the run. */
public record Entry(long number, Outcome outcome) {}
