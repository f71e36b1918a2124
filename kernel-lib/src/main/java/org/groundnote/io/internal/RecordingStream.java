package org.groundnote.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.InputFile;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Saves;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.internal.formats.WaveformFormats;
import org.groundnote.waveform.Trace;

/** Reads waveform files one after another, so that only a little is in memory at a time. */
public final class RecordingStream {
  /** A miniSEED file above this size is read in pieces of it, a multiple of every record length. */
  private static final int PIECE_BYTES = 1 << 23;

  private final Consumer<List<Trace>> sink;
  private final List<InputFile> inputs = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> accounts = new ArrayList<>();
  private final LeapSeconds leaps = new LeapSeconds();
  private boolean found;

  private RecordingStream(Consumer<List<Trace>> sink) {
    this.sink = sink;
  }

  /** Hands the traces of each file to {@code sink}. The batch that it gives holds no traces. */
  public static Batch<Trace> read(List<FileSearch.Found> files, Consumer<List<Trace>> sink) {
    var stream = new RecordingStream(sink);
    Parallel.inTurn("Reading", files.size(), i -> stream.read(files.get(i)));
    var all = new Batch<Trace>(List.of(), stream.warnings, stream.inputs, stream.accounts);
    return stream.found
        ? all
        : all.requireSome(
            "waveform", Text.list(files.stream().map(FileSearch.Found::path).toList(), 3));
  }

  private void read(FileSearch.Found file) {
    try {
      if (splitsIntoRecords(file.path())) {
        readInPieces(file.path());
        return;
      }
    } catch (IOException e) {
      throw new GroundnoteException(
          "Cannot read " + file.path() + ": " + UserFiles.reason(e) + ".", e);
    }
    Batch<Trace> whole = Batch.read(file, WaveformFormats::read);
    inputs.addAll(whole.inputs());
    accounts.addAll(whole.accounts());
    pass(whole.items(), whole.warnings());
  }

  private static boolean splitsIntoRecords(Path path) throws IOException {
    if (path.toFile().length() <= PIECE_BYTES || !Files.isReadable(path)) {
      return false;
    }
    try (FileChannel file = FileChannel.open(path)) {
      for (long at = 0; at < file.size(); at += PIECE_BYTES) {
        ByteBuffer head = ByteBuffer.allocate(64);
        file.read(head, at);
        if (!WaveformFormats.startsWithSeedRecord(head.array())) {
          return false;
        }
      }
    }
    return true;
  }

  private void readInPieces(Path path) throws IOException {
    Saves.noteInput(path);
    MessageDigest hash = UserFiles.newSha256();
    try (InputStream in = Files.newInputStream(path)) {
      long size = Files.size(path);
      for (long at = 0; at < size; at += PIECE_BYTES) {
        byte[] bytes = UserFiles.readUpTo(in, (int) Math.min(size - at, PIECE_BYTES));
        CompletableFuture<MessageDigest> hashed =
            Parallel.meanwhile(
                () -> {
                  hash.update(bytes);
                  return hash;
                });
        var piece = new Source(path.toString(), bytes);
        List<Trace> traces = List.of();
        try {
          traces = WaveformFormats.readSeedPiece(piece, at);
        } catch (GroundnoteException e) {
          piece.skipped(e);
        }
        pass(traces, piece.warnings());
        hashed.join();
      }
    }
    inputs.add(new InputFile(path.toString(), HexFormat.of().formatHex(hash.digest())));
  }

  private void pass(List<Trace> traces, List<String> notes) {
    warnings.addAll(notes);
    found |= !traces.isEmpty();
    sink.accept(leaps.bridged(traces, warnings::add));
  }
}
