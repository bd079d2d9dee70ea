package org.adde.numerics.internal.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.adde.api.search.Batch;

/**
 * A computation that is suspended whenever it needs evaluations, which numerical libraries call reverse communication.
 * No method calls the evaluator: its driver does, and so may cache, merge or trace what is proposed.
 *
 * <pre>{@code
 * while (!coroutine.isDone()) {
 *     evaluate(coroutine.proposal().batch());
 *     coroutine = coroutine.resume();
 * }
 * }</pre>
 *
 * <p>A loop is a method that ends with {@code step().then(result -> loop())}. That uses no stack across suspensions.
 */
public abstract sealed class Coroutine<T> {

    /** One that needs no evaluation. */
    public static <T> Coroutine<T> done(T result) {
        return new Done<>(result);
    }

    /** Waits for the values of a proposal, and returns its batch. */
    public static Coroutine<Batch> evaluate(Proposal proposal) {
        return new Suspended<>(proposal, () -> done(proposal.batch()));
    }

    /** One coroutine for each item, in turn, and all their results. */
    public static <S, T> Coroutine<List<T>> each(List<S> items, Function<S, Coroutine<T>> method) {
        return each(items, method, new ArrayList<>());
    }

    private static <S, T> Coroutine<List<T>> each(List<S> items, Function<S, Coroutine<T>> method, List<T> results) {
        if (results.size() == items.size()) {
            return done(results);
        }
        return method.apply(items.get(results.size())).then(result -> {
            results.add(result);
            return each(items, method, results);
        });
    }

    public final boolean isDone() {
        return this instanceof Done;
    }

    /** What a suspended coroutine waits for. */
    public Proposal proposal() {
        throw new IllegalStateException("the coroutine is done");
    }

    /** Runs on to the next suspension or the end. To be called once, when the proposal has its values. */
    public Coroutine<T> resume() {
        throw new IllegalStateException("the coroutine is done");
    }

    /** What a coroutine that is done has returned. */
    public T result() {
        throw new IllegalStateException("the coroutine is suspended");
    }

    /** This coroutine, and then one that is made from its result. */
    public final <U> Coroutine<U> then(Function<T, Coroutine<U>> next) {
        return isDone() ? next.apply(result()) : new Suspended<>(proposal(), () -> resume().then(next));
    }

    /** This coroutine, with a function applied to its result. */
    public final <U> Coroutine<U> map(Function<T, U> function) {
        return then(result -> done(function.apply(result)));
    }

    /** This coroutine, with a function applied to its result and the number of points that it has proposed. */
    public final <U> Coroutine<U> counted(BiFunction<T, Long, U> function) {
        return counted(0, function);
    }

    /** This coroutine, with the integer variables of its points evaluated as they are, and not rounded. */
    public final Coroutine<T> relaxed() {
        return isDone() ? this : new Suspended<>(proposal().withoutRounding(), () -> resume().relaxed());
    }

    private <U> Coroutine<U> counted(long before, BiFunction<T, Long, U> function) {
        if (isDone()) {
            return done(function.apply(result(), before));
        }
        long after = before + proposal().batch().size();
        return new Suspended<>(proposal(), () -> resume().counted(after, function));
    }

    private static final class Done<T> extends Coroutine<T> {
        private final T result;

        Done(T result) {
            this.result = result;
        }

        @Override
        public T result() {
            return result;
        }
    }

    private static final class Suspended<T> extends Coroutine<T> {
        private final Proposal proposal;
        private final Supplier<Coroutine<T>> continuation;

        Suspended(Proposal proposal, Supplier<Coroutine<T>> continuation) {
            this.proposal = proposal;
            this.continuation = continuation;
        }

        @Override
        public Proposal proposal() {
            return proposal;
        }

        @Override
        public Coroutine<T> resume() {
            return continuation.get();
        }
    }
}
