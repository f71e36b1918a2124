package org.groundnote.io.internal.table;

import java.io.Serializable;
import org.groundnote.geo.Place;

/** An entry of a catalogue file. NaN and the empty text stand for what it does not give. */
public record EventRow(
    Place epicentre,
    EventDate date,
    double depthKm,
    double magnitude,
    String magnitudeType,
    double epicentreErrorKm,
    double magnitudeError)
    implements Serializable {}
