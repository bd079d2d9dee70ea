package org.adde.model.internal.simulator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.adde.api.FailedEvaluationException;
import org.jspecify.annotations.Nullable;

/** Keeps the folders of some failed points, beyond the end of the solver. Thread-safe. */
final class FailedFolders {
    private static final int MOST = 20;

    /** The rest of the room is for new reasons, since a run's summary shows the first failure of each. */
    private static final int MOST_FOR_ANY_REASON = 10;

    private final Set<String> reasons = new HashSet<>();
    private @Nullable Path home;
    private int count;

    /** Returns the failure with a second line that names its folder. The first, by which failures are grouped, stays. */
    synchronized FailedEvaluationException keep(PointFolders folders, FailedEvaluationException failure) {
        String message = String.valueOf(failure.getMessage());
        String reason = message.lines().findFirst().orElse("");
        boolean hasRoom = count < MOST && (reasons.add(reason) || count < MOST_FOR_ANY_REASON);
        String note = hasRoom ? move(folders) : "its folder is not kept, as " + count + " others are, in " + home;
        return new FailedEvaluationException(reason + "\n  " + note + message.substring(reason.length()));
    }

    private String move(PointFolders folders) {
        try {
            if (home == null) {
                home = Files.createTempDirectory("adde-failed-").toAbsolutePath();
            }
            return "its folder is kept: " + folders.moveTo(home.resolve("point-" + ++count));
        } catch (IOException e) {
            return "its folder could not be kept: " + e.getMessage();
        }
    }
}
