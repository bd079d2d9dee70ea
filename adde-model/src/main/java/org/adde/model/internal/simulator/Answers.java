package org.adde.model.internal.simulator;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.adde.api.internal.Suggestions;

/** Tells the program's answers from its log, and reads them. Thread-safe. */
final class Answers {
    private static final String ERROR = "error";

    /** Also takes numbers as C, Fortran and Python print them. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final Outputs outputs;
    private final Set<String> wanted;

    Answers(Outputs outputs) {
        this.outputs = outputs;
        wanted = outputs.wanted();
    }

    /** Reads a line of stdout; empty if it belongs to the log. */
    Optional<Answer> read(String line) {
        String text = (line.startsWith("\uFEFF") ? line.substring(1) : line).strip();
        if (!text.startsWith("{")) {
            return Optional.empty();
        }
        try (JsonParser parser = JSON.createParser(text)) {
            return read(parser);
        } catch (IOException e) {
            boolean meant = wanted.stream().anyMatch(name -> text.contains(Requests.quoted(name)));
            return meant ? Optional.of(Answer.failed("the answer is not valid JSON", false)) : Optional.empty();
        }
    }

    /** The names of the objective and the constraints that the program computes. */
    Set<String> names() {
        return wanted;
    }

    static boolean isJson(String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            parser.skipChildren();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Says what was looked for in vain. */
    String describe() {
        return "a line of JSON with " + Requests.quoted(wanted.iterator().next());
    }

    private Optional<Answer> read(JsonParser parser) throws IOException {
        Map<String, Double> values = new HashMap<>();
        Set<String> others = new LinkedHashSet<>();
        String error = null;
        parser.nextToken();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken token = parser.nextToken();
            if (wanted.contains(name)) {
                values.put(name, token.isNumeric() ? parser.getDoubleValue() : Double.NaN);
            } else {
                others.add(name);
                error = name.equals(ERROR) && token == JsonToken.VALUE_STRING ? parser.getText() : error;
            }
            parser.skipChildren();
        }
        if (!values.isEmpty() || others.isEmpty()) {
            return Optional.of(validate(values, others));
        }
        return error != null && others.size() == 1
                ? Optional.of(Answer.failed("the simulator gave up: " + Output.shortened(error), true))
                : Optional.empty();
    }

    private Answer validate(Map<String, Double> values, Set<String> others) {
        for (String name : wanted) {
            Double value = values.get(name);
            if (value == null) {
                String near = String.join("', '", Suggestions.nearest(name, others));
                return Answer.failed(
                        "the answer lacks '" + name + "'" + (near.isEmpty() ? "" : ", though it has '" + near + "'"),
                        false);
            }
            Optional<String> fault = outputs.fault(name, value);
            if (fault.isPresent()) {
                return Answer.failed("the answer's '" + name + "' " + fault.get(), values.size() == wanted.size());
            }
        }
        return new Answer(values, null, true);
    }
}
