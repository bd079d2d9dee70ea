package org.adde.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.adde.core.ConstraintValue;
import org.adde.core.Evaluation;
import org.adde.core.Failure;
import org.adde.core.Result;

/** Results as lines of JSON. */
final class JsonReport {
    // Jackson's own writer of doubles gives the same digits on every JDK.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    /** Writes the fields of an object. */
    interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private JsonReport() {}

    /** One object and a newline. */
    static String line(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    static String of(Evaluation evaluation, List<String> warnings) {
        return line(json -> {
            write(evaluation, json);
            write(evaluation.constraints(), k -> none -> {}, json);
            write(warnings.stream(), json);
        });
    }

    /** Leaves out the discarded evaluations, so that a seed gives the same line with any number of workers. */
    static String of(Result result, List<String> pluginWarnings) {
        return line(json -> {
            json.writeStringField("problem", result.problem());
            json.writeStringField("algorithm", result.algorithm());
            json.writeNumberField("seed", result.seed());
            write(result.best(), json);
            write(result.best().constraints(), k -> multiplier(result, k), json);
            write("standardError", result.standardError().orElse(Double.NaN), json);
            json.writeNumberField("evaluations", result.evaluations());
            json.writeNumberField("derivativeEvaluations", result.derivativeEvaluations());
            json.writeStringField("stopReason", result.stopReason().key());
            write("firstFeasible", result.firstFeasible(), json);
            write("bestFoundAt", result.bestFoundAt(), json);
            json.writeNumberField(
                    "failedEvaluations",
                    result.failures().stream().mapToLong(Failure::count).sum());
            write(Stream.concat(pluginWarnings.stream(), result.warnings().stream()), json);
        });
    }

    private static Fields multiplier(Result result, int k) {
        double value = result.multipliers().isEmpty()
                ? Double.NaN
                : result.multipliers().get(k);
        return json -> write("multiplier", value, json);
    }

    private static void write(Stream<String> warnings, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("warnings");
        for (String warning : warnings.toList()) {
            json.writeString(warning);
        }
        json.writeEndArray();
    }

    private static void write(Evaluation evaluation, JsonGenerator json) throws IOException {
        json.writeBooleanField("feasible", evaluation.feasible());
        write("objective", evaluation.objective(), json);
        write("violation", evaluation.violation(), json);
        json.writeObjectFieldStart("variables");
        for (Map.Entry<String, Double> variable : evaluation.variables().entrySet()) {
            String choice = evaluation.choices().get(variable.getKey());
            if (choice == null) {
                write(variable.getKey(), variable.getValue(), json);
            } else {
                json.writeStringField(variable.getKey(), choice);
            }
        }
        json.writeEndObject();
    }

    private static void write(List<ConstraintValue> constraints, IntFunction<Fields> more, JsonGenerator json)
            throws IOException {
        json.writeArrayFieldStart("constraints");
        for (int k = 0; k < constraints.size(); k++) {
            ConstraintValue constraint = constraints.get(k);
            json.writeStartObject();
            json.writeStringField("name", constraint.constraint().name());
            write("value", constraint.value(), json);
            write("violation", constraint.violation(), json);
            more.apply(k).writeTo(json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void write(String key, OptionalLong number, JsonGenerator json) throws IOException {
        if (number.isPresent()) {
            json.writeNumberField(key, number.getAsLong());
        } else {
            json.writeNullField(key);
        }
    }

    private static void write(String key, double number, JsonGenerator json) throws IOException {
        if (Double.isFinite(number)) {
            json.writeNumberField(key, number);
        } else {
            json.writeNullField(key);
        }
    }
}
