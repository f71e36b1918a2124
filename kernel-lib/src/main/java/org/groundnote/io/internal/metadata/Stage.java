package org.groundnote.io.internal.metadata;

import java.util.ArrayList;
import java.util.List;
import org.groundnote.core.internal.Require;
import org.groundnote.waveform.InstrumentResponse.Transfer;
import org.groundnote.waveform.internal.Stages;

/** One stage of a response as StationXML and SEED describe it, filled in while it is read. */
final class Stage {
  final int number;

  /** One as a rule, or none for a plain gain. */
  final List<Filter> filters = new ArrayList<>();

  double rateHz = Double.NaN;
  double decimation = 1;
  double correctionSeconds;
  double gain = Double.NaN;
  double gainHz;
  String doubt = "";

  /** Number 0 stands for the sensitivity of the whole. */
  Stage(int number) {
    this.number = number;
  }

  Transfer transfer(double sensitivityHz) {
    List<Transfer> shapes = filters.stream().map(f -> f.transfer(this, sensitivityHz)).toList();
    Require.that(Double.isFinite(gain) && gain != 0, "Its stage " + number + " has no gain.");
    return Stages.chain(shapes, gain);
  }
}
