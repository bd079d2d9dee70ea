package org.adde.api.internal;

import java.util.Optional;

/** A problem whose author may have given the objective a name, such as {@code power}. */
public interface NamedObjective {

    Optional<String> objectiveName();
}
