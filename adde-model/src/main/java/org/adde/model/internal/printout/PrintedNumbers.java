package org.adde.model.internal.printout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as C, Fortran and their runtimes print them. It refuses a comma that could mean two things. */
final class PrintedNumbers {
    private static final String LETTER = "[\\p{L}\\p{N}_]";

    /** Fortran drops the letter of an exponent that has three digits. */
    private static final String FINITE = "[-+]?(?>(?:\\d+[.]\\d*|(?<![.])[.]\\d+)[-+]\\d{3}(?![.\\d])"
            + "|(?:\\d+[.]?\\d*|(?<![.])[.]\\d+)(?:[edq][-+]?\\d+)?)";

    private static final String NOT_FINITE =
            "[-+]?(?>inf(?:inity)?|[qs]?nan[qs]?(?:\\(\\w*\\))?|1[.,]#[a-z]+\\d*(?:e[-+]\\d+)?|∞)";

    /** Fortran fills a field that is too narrow with asterisks. Those that open a line of words are an ornament. */
    private static final String OVERFLOW = "(?<overflow>\\*{3,})";

    private static final String ORNAMENT = "^\\s*\\*++(?=\\s*+(?!nan|inf)\\p{L})";

    /** Takes the digits of {@code x1}, {@code 3D}, {@code 1.2.3}, {@code case-2} and {@code v(2)} out of the way. */
    private static final String WORD = LETTER + "++(?:[.]" + LETTER + "++)*+(?:-\\d++(?![.]\\d)|[(\\[]\\d+[)\\]])?";

    /** What programs and spreadsheets print for a number that they do not have. */
    private static final String MISSING =
            "n/a|n[.]a[.]?|na|null|none|nil|undef(?:ined)?|missing|#(?:n/a|div/0!|value!|num!|ref!|name[?])";

    /** Dashes stand for a number too, unless they punctuate words, as in {@code step 3 - loss 0.5}. */
    private static final String DASHES = "(?:(?<=[=:]\\s{0,40})[-–—?]++"
            + "|(?<![^\\s,;|])(?:[-–—?]{2,}+|(?<!\\p{L}\\s{1,40})[-–—?])"
            + "(?!\\s++(?!(?:" + NOT_FINITE + "|" + MISSING + ")(?!" + LETTER + "))\\p{L}))(?![^\\s,;|])";

    private static final String EMPTY_CELL = "(?<=[,;])\\s*+(?=[,;])";

    /** What clings to a number, as in {@code 12.5mm2}. {@code 2nd}, {@code 3D} and {@code 0xFF} are words. */
    private static final String UNIT = "(?<unit>(?!(?:st|nd|rd|th|d)(?!\\p{L})|(?<=0)x)\\p{L}++[23²³]?)?";

    /** No two are of one quantity, and none is a multiplier, so a program cannot change its scale among them. */
    private static final Pattern PLAIN_UNIT =
            Pattern.compile("mm[23²³]?|kg|s|sec|N|Nm|Pa|J|W|V|A|Hz|[Oo]hms?|Ω|dB|deg|rpm");

    /** Ends a number with any other unit. */
    private static final String SCALED = "~";

    private static final Pattern TOKEN = Pattern.compile(
            ORNAMENT + "|" + OVERFLOW + "|(?<gap>" + DASHES + "|" + EMPTY_CELL + ")|(?:(?<special>" + NOT_FINITE + "|"
                    + MISSING + ")|(?<finite>" + FINITE + ")" + UNIT + ")(?!" + LETTER + "|[.]\\d)|" + WORD,
            Pattern.CASE_INSENSITIVE);

    private static final List<String> VALUE_GROUPS = List.of("finite", "special", "overflow", "gap");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?i)[-+]?\\d+,\\d+([edq][-+]?\\d+)?" + SCALED + "?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+([.]\\d*)?");

    /** What follows this comma hardly is a whole number of its own. */
    private static final Pattern FRACTION = Pattern.compile("(?i).*,(0\\d|\\d{4}|\\d+[edq]).*");

    private static final String AMBIGUOUS = "a comma may be a decimal sign or a separator; print decimal points";

    private enum Comma {
        SEPARATOR,
        DECIMAL_SIGN,
        UNCLEAR
    }

    private PrintedNumbers() {}

    static boolean isNumber(String text) {
        return clusters(text).equals(List.of(text));
    }

    /** Whether a cell is a number, or stands for one. */
    static boolean isValue(String cell) {
        Matcher token = TOKEN.matcher(cell);
        return isNumber(cell) || (token.lookingAt() && isValue(token));
    }

    private static boolean isValue(Matcher token) {
        return VALUE_GROUPS.stream().anyMatch(group -> token.start(group) >= 0);
    }

    /** The one number of a text. With {@code commaIsDecimal}, {@code 1,234} does not group thousands. */
    static Reading only(String text, String excerpt, boolean commaIsDecimal) {
        List<String> clusters = clusters(text);
        if (clusters.isEmpty()) {
            return Reading.failed("the text is not a number", excerpt);
        }
        String number = clusters.get(0);
        if (clusters.size() == 1 && THOUSANDS.matcher(number).matches() && !(commaIsDecimal && isDecimal(number))) {
            return Reading.failed(AMBIGUOUS, excerpt);
        }
        return clusters.size() > 1 || (number.contains(",") && !isDecimal(number))
                ? Reading.failed("the text holds several numbers; choose one with 'field'", excerpt)
                : read(number, excerpt);
    }

    /** One number of a text, counted from 1. {@code expected} is the highest field that anyone asks of this text. */
    static Reading field(String text, String excerpt, int field, int expected) {
        List<String> clusters = clusters(text);
        Comma comma = meaningOfCommas(clusters, text.contains(";"), expected);
        List<String> numbers = new ArrayList<>();
        for (String cluster : clusters) {
            if (comma == Comma.UNCLEAR && cluster.contains(",") && numbers.size() < field) {
                return Reading.failed(AMBIGUOUS, excerpt);
            }
            numbers.addAll(List.of(comma == Comma.SEPARATOR ? cluster.split(",") : new String[] {cluster}));
        }
        return field <= numbers.size()
                ? read(numbers.get(field - 1), excerpt)
                : Reading.failed(
                        field == 1 ? "the line has no number" : "the line has fewer than " + field + " numbers",
                        excerpt);
    }

    private static Comma meaningOfCommas(List<String> clusters, boolean hasSemicolon, int expected) {
        List<String> joined =
                clusters.stream().filter(cluster -> cluster.contains(",")).toList();
        boolean mayBeDecimal = joined.stream().allMatch(PrintedNumbers::isDecimal);
        boolean mayBeThousands = joined.stream().allMatch(THOUSANDS.asMatchPredicate());
        if (clusters.size() == 1) {
            if (!mayBeDecimal || expected > 1) {
                return Comma.SEPARATOR;
            }
            return FRACTION.matcher(clusters.get(0)).matches() && !mayBeThousands ? Comma.DECIMAL_SIGN : Comma.UNCLEAR;
        }
        if (!mayBeDecimal) {
            return mayBeThousands ? Comma.UNCLEAR : Comma.SEPARATOR;
        }
        boolean hasPoint = clusters.stream().anyMatch(cluster -> cluster.contains("."));
        return hasPoint || (mayBeThousands && !hasSemicolon) ? Comma.UNCLEAR : Comma.DECIMAL_SIGN;
    }

    private static boolean isDecimal(String cluster) {
        return DECIMAL_COMMA.matcher(cluster).matches();
    }

    /** The numbers of a text. Those with nothing but a comma between them stay together. */
    private static List<String> clusters(String printed) {
        String text = printed.replace('\u2212', '-');
        List<StringBuilder> clusters = new ArrayList<>();
        int end = -1;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (isValue(token)) {
                String unit = token.group("unit");
                String number = Objects.requireNonNullElse(token.group("finite"), "NaN")
                        + (unit == null || PLAIN_UNIT.matcher(unit).matches() ? "" : SCALED);
                if (end > 0 && token.start() == end + 1 && text.charAt(end) == ',') {
                    clusters.get(clusters.size() - 1).append(',').append(number);
                } else {
                    clusters.add(new StringBuilder(number));
                }
                end = unit == null ? token.end() : -1; // No decimal comma follows a unit.
            }
        }
        return clusters.stream().map(StringBuilder::toString).toList();
    }

    private static Reading read(String number, String excerpt) {
        return number.endsWith(SCALED)
                ? Reading.failed(
                        "the number's unit may be a multiplier, as in 5k; if it never changes, leave it out of a group"
                                + " in 'match'",
                        excerpt)
                : Reading.of(parse(number), excerpt);
    }

    private static double parse(String number) {
        return Double.parseDouble(
                number.replace(',', '.').replaceFirst("[dDqQ]", "e").replaceFirst("(?<=[\\d.])(?=[-+])", "e"));
    }
}
