package org.groundnote.noise;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.core.internal.Work;
import org.groundnote.io.internal.archive.ArchiveIndex;
import org.groundnote.io.internal.archive.Stretch;
import org.groundnote.noise.internal.PsdOfArchive;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.Channel;
import org.jspecify.annotations.Nullable;

/** Lays the segments of {@link Psd} over a whole archive, and computes them day by day. */
final class ArchivePsd implements PsdOfArchive {
  @Override
  public PsdResult compute(ArchiveIndex archive, @Nullable Inventory responses, PsdSettings given) {
    PsdSettings settings =
        Psd.fitted(
            given,
            archive.channels().values().stream()
                .flatMap(List::stream)
                .mapToDouble(Stretch::seconds)
                .max()
                .orElseThrow());
    var warnings = new LinkedHashSet<>(archive.warnings());
    var refusals = new ArrayList<String>();
    var spectra = new LinkedHashMap<String, ChannelSpectra>();
    var days = new ArrayList<PsdDay>();
    archive
        .channels()
        .forEach(
            (id, stretches) -> {
              try {
                var plan = new Plan(stretches.get(0).head(), responses, settings, warnings);
                stretches.forEach(plan::add);
                plan.reportRefused();
                spectra.put(id, plan.spectra);
                days.addAll(plan.days);
              } catch (GroundnoteException e) {
                refusals.add(String.valueOf(e.getMessage()));
                warnings.add(id + " was left out. " + e.getMessage());
              }
            });
    if (spectra.isEmpty()) {
      throw Require.error("%s", refusals.get(0));
    }
    List<PsdDay.Levels> levels =
        Work.resumed(
                "Spectra of the archive",
                days.stream().map(PsdDay::key).toList(),
                PsdDay.Levels.class,
                0,
                day -> day.failures().isEmpty(),
                i -> days.get(i).compute())
            .results();
    for (int d = 0; d < days.size(); d++) {
      PsdDay day = days.get(d);
      ChannelSpectra channel = Objects.requireNonNull(spectra.get(day.id()));
      for (int i = 0; i < day.segments().size(); i++) {
        channel.add(day.segments().get(i).start(), levels.get(d).segments().get(i));
      }
      warnings.addAll(levels.get(d).failures());
    }
    return PsdResult.of(
        List.copyOf(spectra.values()),
        Psd.provenance(archive.provenance(), responses, settings),
        List.copyOf(warnings));
  }

  /** Where the segments of one channel lie. */
  private static final class Plan {
    final ChannelSpectra spectra;
    final List<PsdDay> days = new ArrayList<>();
    private final @Nullable Inventory responses;
    private final PsdSettings settings;
    private final Set<String> warnings;
    private final double rateHz;
    private final Welch welch;
    private final Map<Object, PsdDay.Factors> factors = new HashMap<>();
    private @Nullable Stretch rest;
    private Instant day = Instant.MIN;
    private int refused;
    private String firstRefusal = "";

    Plan(Trace head, @Nullable Inventory responses, PsdSettings settings, Set<String> warnings) {
      this.responses = responses;
      this.settings = settings;
      this.warnings = warnings;
      rateHz = head.sampleRateHz();
      welch = new Welch(settings, rateHz);
      spectra =
          new ChannelSpectra(
              head.id(),
              welch.frequenciesHz,
              welch.segmentLength / rateHz,
              welch.segmentStep / rateHz);
    }

    /** As in {@link Psd}, segments run on over a short overlap, with the earlier samples. */
    void add(Stretch stretch) {
      if (!Channel.sameRate(rateHz, stretch.rateHz())) {
        warnings.add(Psd.otherRate(stretch.head(), rateHz));
        return;
      }
      spectra.cover(stretch.start(), stretch.end());
      Stretch earlier = rest;
      long next = 0;
      if (earlier != null) {
        long repeated = Math.round(Times.secondsBetween(stretch.start(), earlier.end()) * rateHz);
        if (repeated >= 0 && repeated <= earlier.size() && repeated < stretch.size()) {
          Stretch fresh =
              stretch.part(repeated, Math.min(stretch.size() - repeated, welch.segmentLength));
          next = addSegments(earlier.followedBy(fresh), 0, earlier.size()) - earlier.size();
          if (next < 0) {
            return;
          }
          next += repeated;
        }
      }
      addSegments(stretch, next, stretch.size());
    }

    /** Adds the segments that start in a range of samples, and gives the start of the next. */
    private long addSegments(Stretch stretch, long from, long before) {
      long next = from;
      for (;
          next < before && next + welch.segmentLength <= stretch.size();
          next += welch.segmentStep) {
        Parallel.checkInterrupt();
        try {
          addSegment(stretch.part(next, welch.segmentLength));
        } catch (GroundnoteException noResponse) {
          firstRefusal = refused++ == 0 ? String.valueOf(noResponse.getMessage()) : firstRefusal;
        }
      }
      rest = next < stretch.size() ? stretch.part(next, stretch.size() - next) : null;
      return next;
    }

    private void addSegment(Stretch samples) {
      Trace head = samples.head();
      InstrumentResponse response = Correction.responseOf(head, head.start(), responses);
      PsdDay.Factors scale =
          factors.computeIfAbsent(
              responses == null ? head.unit() : response,
              key -> {
                String doubt =
                    responses == null ? "" : responses.epoch(head.id(), head.start()).doubt();
                if (!doubt.isEmpty()) {
                  warnings.add(head.id() + ": " + doubt);
                }
                return PsdDay.Factors.of(welch.factors(response));
              });
      if (!day.equals(head.start().truncatedTo(ChronoUnit.DAYS))) {
        day = head.start().truncatedTo(ChronoUnit.DAYS);
        days.add(new PsdDay(settings, head.id(), rateHz, new ArrayList<>()));
      }
      days.get(days.size() - 1)
          .segments()
          .add(new PsdDay.Segment(head.start(), head.unit(), samples.slices(), scale));
    }

    /** Warns of segments without a response, and refuses a channel that has no others. */
    void reportRefused() {
      if (refused > 0) {
        Require.that(!days.isEmpty(), firstRefusal);
        warnings.add(
            spectra.id + ": " + Text.count(refused, "segment") + " left out. " + firstRefusal);
      }
    }
  }
}
