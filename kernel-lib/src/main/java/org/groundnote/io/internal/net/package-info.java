/** Requests to web servers, through the proxy that the environment names. */
@NullMarked
package org.groundnote.io.internal.net;

import org.jspecify.annotations.NullMarked;
