/**
 * Runs a cell's statements in JJava's JShell so that a mistake in one changes nothing else.
 *
 * <p>Start at {@link org.groundnote.notebook.internal.cell.CellRunner}. It reads each statement
 * ({@code Statement}, {@code Code}), adds the calls of {@code CellChecks}, runs it where it can be
 * stopped ({@code CellThread}), and keeps or restores the {@code Variables}. {@code Explanation}
 * and {@code PythonHints} put a failure into words.
 */
@NullMarked
package org.groundnote.notebook.internal.cell;

import org.jspecify.annotations.NullMarked;
