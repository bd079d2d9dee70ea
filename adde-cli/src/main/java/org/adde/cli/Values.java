package org.adde.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Function;
import org.adde.model.internal.text.Durations;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Values {
    /** Not a lambda: Java 17 crashes when it archives one for an interface with bytecode as old as picocli's. */
    private record Converter<T>(Function<String, T> reader) implements ITypeConverter<T> {
        @Override
        public T convert(String text) {
            return reader.apply(text);
        }
    }

    private Values() {}

    /** Makes a parser, and the commands that it has so far, read numbers, times and switches this way. */
    static void teach(CommandLine parser) {
        Converter<Integer> counts = new Converter<>(Values::count);
        Converter<Long> wholes = new Converter<>(Values::whole);
        Converter<Double> numbers = new Converter<>(Values::number);
        Converter<Boolean> switches = new Converter<>(Values::isOn);
        parser.registerConverter(Integer.class, counts)
                .registerConverter(int.class, counts)
                .registerConverter(Long.class, wholes)
                .registerConverter(long.class, wholes)
                .registerConverter(Double.class, numbers)
                .registerConverter(double.class, numbers)
                .registerConverter(boolean.class, switches)
                .registerConverter(Duration.class, new Converter<>(Values::duration));
    }

    /** Also reads {@code 1e6}, {@code 180,000} and {@code 180_000}. */
    static long whole(String text) {
        String digits = text.strip();
        if (digits.matches("[1-9]\\d{0,2}([,_]\\d{3}){1,6}")) {
            digits = digits.replaceAll("[,_]", "");
        } else if (digits.matches("[1-9]\\d{0,2}\\.000")) {
            throw new TypeConversionException("'" + text + "' is ambiguous; write it without the point");
        }
        try {
            return new BigDecimal(digits).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new TypeConversionException("'" + text + "' is not a whole number, or is too large");
        }
    }

    static int count(String text) {
        long value = whole(text);
        if (value != (int) value) {
            throw new TypeConversionException("'" + text + "' is too large");
        }
        return (int) value;
    }

    static double number(String text) {
        try {
            // BigDecimal refuses what parseDouble lets through: "1f", "0x1p0", "NaN".
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a number such as 0.5 or 1e-6");
        }
    }

    /** AMPL's users write 1, and Python writes True. */
    static boolean isOn(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "1", "true", "yes" -> true;
            case "0", "false", "no" -> false;
            default -> throw new TypeConversionException("'" + text + "' is not 1, 0, true or false");
        };
    }

    static Duration duration(String text) {
        return Durations.parse(text)
                .orElseThrow(() -> new TypeConversionException("'" + text + "' is not a time such as 90s, 10m or 2h"));
    }
}
