package org.groundnote.io.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.InputFile;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.table.TextDecoder;
import org.jspecify.annotations.Nullable;

/** The bytes of one file, under the name that messages use. */
public final class Source {
  private static final int HEAD_BYTES = 1 << 14;

  private final String name;
  private final byte[] bytes;
  private final List<String> warnings;
  private final List<String> doubts;
  private final List<String> accounts;
  private final List<String> notes = new ArrayList<>();
  private String callStart = "";
  private @Nullable String head;
  private @Nullable String text;

  public Source(String name, byte[] bytes) {
    this(name, bytes, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  private Source(
      String name,
      byte[] bytes,
      List<String> warnings,
      List<String> doubts,
      List<String> accounts) {
    this.name = name;
    this.bytes = bytes;
    this.warnings = warnings;
    this.doubts = doubts;
    this.accounts = accounts;
  }

  public static Source of(Path path, long limitBytes) {
    return new Source(path.toString(), UserFiles.read(path, limitBytes));
  }

  /** A file inside this one, whose warnings are this one's. */
  public Source member(String name, byte[] bytes) {
    var member = new Source(name, bytes, warnings, doubts, accounts);
    member.callStart = callStart;
    member.notes.addAll(notes);
    return member;
  }

  /** The lines of the text, in a list that may be changed. */
  public List<String> lines() {
    return new ArrayList<>(text().lines().toList());
  }

  /** The same file with other lines, as when a program's format is turned into a table. */
  public Source withLines(List<String> lines) {
    return member(name, String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
  }

  /** Records, for the account of a table, a part of the file that is left out as a rule. */
  public void note(String unused) {
    notes.add(unused);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Records which column became what, for a result that is made of many files. */
  public void account(String account) {
    accounts.add(account);
  }

  List<String> accounts() {
    return List.copyOf(accounts);
  }

  /** The same file, with advice in terms of the function that the user called on it. */
  public Source readBy(String function) {
    Source same = member(name, bytes);
    same.callStart = function + "(" + literal(name) + ", ";
    return same;
  }

  /** What to type to read this file with these settings. */
  public String call(TableSettings settings) {
    return callStart.isEmpty() ? settings.toString() : callStart + settings + ")";
  }

  /** A text as it is typed in Java. */
  public static String literal(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  public String name() {
    return name;
  }

  /** The file's own name, without folders and extensions. */
  public String stem() {
    return name.replaceAll(".*[/\\\\]", "").replaceAll("\\..*", "");
  }

  /** The content itself, not a copy. */
  public byte[] bytes() {
    return bytes;
  }

  public ByteBuffer buffer(ByteOrder order) {
    return ByteBuffer.wrap(bytes).order(order);
  }

  /** Whether the first bytes are these, given as ISO 8859-1 characters. */
  public boolean startsWith(String magic) {
    return new String(bytes, 0, Math.min(bytes.length, magic.length()), StandardCharsets.ISO_8859_1)
        .equals(magic);
  }

  /** The start of the content as text, to recognise a format by; empty for binary content. */
  public String head() {
    if (head == null) {
      String start =
          TextDecoder.textOrEmpty(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES)));
      head = start.replace('\u00A0', ' ').stripLeading();
    }
    return head;
  }

  /** The content as text, with every line ending in a line feed alone. */
  public String text() {
    if (text == null) {
      Limits.checkMemory("Reading " + name + " as text", 6L * bytes.length);
      text =
          TextDecoder.decode(bytes, this::warn)
              .replace("\r\n", "\n")
              .replace('\r', '\n')
              .replace('\u00A0', ' ');
    }
    return text;
  }

  /** Notes something that the user should know about this file. */
  public void warn(String message) {
    warnings.add(name + ": " + message);
  }

  /** Warns of something left out or guessed, which the user must see even if no result is shown. */
  public void doubt(String message) {
    warn(message);
    doubts.add(name + ": " + message);
  }

  /** Shows the doubts that were not shown yet. */
  public void announce() {
    doubts.forEach(Notices::show);
    doubts.clear();
  }

  /** Notes that a file inside this one was skipped, with the error that names it. */
  void skipped(GroundnoteException error) {
    warnings.add(skipNote(error));
  }

  public static String skipNote(GroundnoteException error) {
    return "Skipped: " + withoutFormats(error);
  }

  /** The error's first sentence; the list of formats that follows it would drown the warnings. */
  public static String withoutFormats(GroundnoteException error) {
    return String.valueOf(error.getMessage()).replaceAll(" Groundnote reads .*", "");
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public InputFile asInput() {
    return new InputFile(name, UserFiles.sha256(bytes));
  }
}
