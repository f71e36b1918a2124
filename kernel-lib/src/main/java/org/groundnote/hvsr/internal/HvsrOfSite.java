package org.groundnote.hvsr.internal;

import org.groundnote.hvsr.HvsrResult;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.waveform.Recording;

/** The way from a survey to H/V. The class behind it is hidden, so that it is no public API. */
public interface HvsrOfSite {
  /** H/V without the spectra of its components, unless an instrument's self-noise needs them. */
  HvsrResult compute(Recording recording, HvsrSettings settings);

  /** The search band in words; empty if there is none. */
  String searchBand(HvsrSettings settings);
}
