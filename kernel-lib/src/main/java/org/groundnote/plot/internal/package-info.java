/** Parts of figures that several methods share. Not public API. */
@NullMarked
package org.groundnote.plot.internal;

import org.jspecify.annotations.NullMarked;
